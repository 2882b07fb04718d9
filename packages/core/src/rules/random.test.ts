// Random rules of every kind, over rows with NULLs, missing parents, empty relations and cycles.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileCondition } from '../conditions/compile';
import { asEntity } from '../entity.fixture';
import {
  allowGuests,
  anyRow,
  around,
  batched,
  can,
  canAs,
  createBouncer,
  deny,
  via,
  viaAncestors,
  viaEvery,
  viaSome,
  where,
} from '../index';
import { assertions, boom, user } from '../policy.fixture';

/** A chain of three under a cycle of two, a row that is its own parent, and a root with and without children. */
const PARENTS = [1, 0, 1, 2, 3, 5, null, 6, 6, null];
/** Every other row keeps its fields behind getters, as an ORM's entity does. */
const rows = PARENTS.map((_, id) =>
  (id % 2 ? asEntity : Object)({ id, n: [0, 1, 2, null][id % 4], parent: null, children: [], groups: [] }),
);
for (const row of rows) row.parent = rows[PARENTS[row.id]] ?? null;
for (const row of rows) row.children = rows.filter(({ parent }) => parent === row);

/** A diamond, with a way back from its top. */
const GROUPS = { 0: [1, 2], 1: [3], 2: [3, 2], 3: [0, 4], 5: [0], 7: [8, 9] };
for (const row of rows) row.groups = (GROUPS[row.id] ?? []).map((id) => rows[id]);

const VIAS = { via, viaSome, viaEvery };
const CONSTANT = { yes: 'allowed', yesLater: 'allowed', no: 'denied', noLater: 'denied' };
const FAILING = { throws: 'error', rejects: 'error', doubts: 'doubted' };

// A rule is described as data. In a test of a row, the last number says how many levels out that row is.
const { rule: rules } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom('is', 'is', 'isLater'), fc.nat(2), fc.constant(0)) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom('is', 'isInBatch'), fc.nat(2), fc.nat(1)) },
    {
      weight: 2,
      arbitrary: fc.constantFrom(
        true,
        false,
        ['deny'],
        ['asksMember'],
        ...Object.keys(CONSTANT).map((name) => [name]),
      ),
    },
    { weight: 1, arbitrary: fc.constantFrom(...Object.keys(FAILING).map((name) => [name])) },
    { weight: 3, arbitrary: fc.tuple(fc.constant('NOT'), tie('rule')) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('can', 'canAsGuest', 'canNot'), tie('rule')) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('as'), tie('rule'), fc.nat(2)) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(VIAS), 'viaMine'), tie('rule')) },
    {
      weight: 3,
      arbitrary: fc.tuple(
        fc.constantFrom('above', 'above', 'aboveMine'),
        tie('rule'),
        fc.constantFrom('parent', 'children', 'groups'),
        fc.option(tie('rule'), { freq: 2, nil: undefined }),
      ),
    },
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('AND', 'OR'), tie('rule'), tie('rule')) },
  ),
}));
const member = asEntity({ id: 2 });
const USERS = [user, member, undefined];
const askers = fc.constantFrom(user, user, member, undefined);

/** `path` has the row in hand, and then those further out. */
function build(described, path, who) {
  if (typeof described === 'boolean') return described;
  const [name, first, second, until] = described;
  const ruleOf = (inner) => (related) => build(inner, [related, ...path], who);
  if (name === 'deny') return deny('No');
  if (name === 'asksMember') return who === member;
  if (name.startsWith('is')) return [name, path[second] ?? path[0], first];
  if (name.startsWith('can')) return can(name, { described: first, row: path[0] });
  if (name === 'as') return canAs(USERS[second], 'can', { described: first, row: path[0] });
  // These two follow a relation that is loaded in a plan too.
  if (name === 'viaMine')
    return viaSome(rows[6], 'children', (mine) => ['AND', ['is', mine, 0], build(first, path, who)]);
  if (name === 'aboveMine')
    return viaAncestors(rows[5], second, (mine) => ['AND', ['is', mine, 0], build(first, path, who)], {
      until: (mine) => ['is', mine, 1],
    });
  if (name === 'above')
    return viaAncestors(path[0], second, ruleOf(first), {
      until: until === undefined ? until : ruleOf(until),
    });
  if (name in VIAS) return VIAS[name](path[0], name === 'via' ? 'parent' : 'children', ruleOf(first));
  return [name, ...described.slice(1).map((operand) => build(operand, path, who))];
}

const run = ({ described, row, user: who }) => build(described, [row], who);
const policy = {
  assertions: {
    ...assertions,
    rejects: () => Promise.reject(boom),
    is: where((n) => ({ n })),
    isLater: where(async (n) => ({ n })),
    isInBatch: batched(async (calls) => calls.map(([row, n]) => row.n === n)),
  },
  activities: {
    can: run,
    canAsGuest: allowGuests(run),
    ...around({ canNot: allowGuests(run) }, (rule) => ['NOT', rule]),
  },
};
const bouncer = createBouncer(policy);

/** The manual, written plainly. `because` names the assertions that settled the result. */
function model(described, path, who) {
  if (typeof described === 'boolean') return { result: described ? 'allowed' : 'denied', because: [] };
  const [name, first, second, until = false] = described;
  const [row] = path;
  const inner = (operand, own = path) => model(operand, own, who);
  const overRows = (list) => list.map((related) => inner(first, [related, ...path]));
  const not = ({ result, because }) => ({
    result: { allowed: 'denied', denied: 'allowed' }[result] ?? 'error',
    because,
  });
  const all = (results) =>
    results.find(({ result }) => result !== 'allowed') ?? {
      result: 'allowed',
      because: results.flatMap(({ because }) => because),
    };
  const any = (results) =>
    results.find(({ result }) => result === 'allowed') ?? {
      result: ['error', 'doubted'].find((bad) => results.some(({ result }) => result === bad)) ?? 'denied',
      because: results.flatMap(({ because }) => because),
    };
  /** The results for each ancestor, nearest first, and an error for each `until` that has one. */
  function overAncestors(start, resultOf, untilOf) {
    const results = [];
    const reached = new Set([start[second] ?? []].flat());
    for (const above of reached) {
      if (above === start) continue;
      const { result } = not(untilOf(above));
      results.push(resultOf(above), ...(result === 'error' ? [{ result, because: [] }] : []));
      if (result === 'allowed') for (const next of [above[second] ?? []].flat()) reached.add(next);
    }
    return results;
  }
  const withMine = (mine) => all([inner(['is', 0, 0], [mine]), inner(first)]);
  const cases = {
    deny: () => ({ result: 'denied', because: ['deny'] }),
    asksMember: () => inner(who === member),
    as: () => model(USERS[second] ? first : false, [row], USERS[second]),
    AND: () => all([inner(first), inner(second)]),
    OR: () => any([inner(first), inner(second)]),
    NOT: () => not(inner(first)),
    can: () => inner(who ? first : false, [row]),
    canAsGuest: () => inner(first, [row]),
    canNot: () => not(inner(first, [row])),
    via: () => any(overRows(row.parent ? [row.parent] : [])),
    viaSome: () => any(overRows(row.children)),
    viaEvery: () => all(overRows(row.children)),
    viaMine: () => any(rows[6].children.map(withMine)),
    above: () =>
      any(
        overAncestors(
          row,
          (above) => inner(first, [above, ...path]),
          (above) => inner(until, [above, ...path]),
        ),
      ),
    aboveMine: () => any(overAncestors(rows[5], withMine, (mine) => inner(['is', 1, 0], [mine]))),
  };
  if (name in cases) return cases[name]();
  const holds = name.startsWith('is') && (path[second] ?? row).n === first;
  return { result: CONSTANT[name] ?? FAILING[name] ?? (holds ? 'allowed' : 'denied'), because: [name] };
}

const isInPlan = (plan, row) =>
  plan.kind === 'some' ? compileCondition(plan.condition).matches(row) : plan.kind === 'all';
const summary = ({ outcome, reasons }) => [outcome, reasons?.map(({ assertion }) => assertion)];

it('checks as a plain model does, through the bouncer and through a forUser object that is kept', async () => {
  const kept = new Map([user, member, undefined].map((who) => [who, bouncer.forUser(who)]));
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(rules, askers, async (described, who) => {
      const expected = rows.map((row) => {
        const { result, because } = model(described, [row], who);
        seen.add(result);
        if (result === 'allowed' || result === 'error') return [result, undefined];
        return who ? ['denied', because] : ['unauthenticated', undefined];
      });
      const askAll = async (ask, own) =>
        (await Promise.all(rows.map((row) => ask('canAsGuest', { ...own, described, row })))).map(summary);
      expect(await askAll(bouncer.check, { user: who })).toEqual(expected);
      expect(await askAll(bouncer.explain, { user: who })).toEqual(expected);
      const askWithEntity = (name, params) => bouncer.check(name, asEntity(params));
      expect(await askAll(askWithEntity, { user: who })).toEqual(expected);
      expect(await askAll(kept.get(who).check)).toEqual(expected);
      expect(await askAll(bouncer.forUser(who).check)).toEqual(expected);

      const allowed = expected.some(([outcome]) => outcome === 'error')
        ? 'EvaluationError'
        : rows.filter(({ id }) => expected[id][0] === 'allowed').map(({ id }) => id);
      for (const { filter } of [bouncer, bouncer.forUser(who)]) {
        const found = filter('canAsGuest', rows, (row) => ({ user: who, described, row }));
        expect(
          await found.then(
            (list) => list.map(({ id }) => id),
            ({ name }) => name,
          ),
        ).toEqual(allowed);
      }
    }),
    { seed: 12, numRuns: 1000 },
  );
  expect(seen.size).toBe(4);
});

it('plans exactly the rows that a check allows, and never hides an outage', async () => {
  const counts = {};
  await fc.assert(
    fc.asyncProperty(rules, askers, fc.boolean(), async (described, who, isForUser) => {
      const plan = await (isForUser ? bouncer.forUser(who) : bouncer)
        .plan('canAsGuest', { user: who, described, row: anyRow })
        .catch((error) => ({ kind: error.name, cause: error.cause }));
      counts[plan.kind] = (counts[plan.kind] ?? 0) + 1;
      if (plan.kind === 'EvaluationError') {
        const text = JSON.stringify(described);
        const isRecursive = /"canAsGuest"|"(can|as)".*"(can|as)"|"canNot".*"canNot"/.test(text);
        if (isRecursive && /reaches itself/.test(plan.cause.message)) return;
        return void expect(text).toMatch(/throws|rejects|doubts|isInBatch|"is",\d,1/);
      }
      for (const row of rows) {
        const { result } = model(described, [row], who);
        expect(isInPlan(plan, row)).toBe(result === 'allowed');
        expect(result).not.toBe('error');
      }
    }),
    { seed: 13, numRuns: 5000 },
  );
  expect(Object.keys(counts)).toHaveLength(5);
  expect(counts.some).toBeGreaterThan(1500);
});

it('allows, with a precondition, just what the policy allows without it and the precondition does too', async () => {
  let narrowed = 0;
  await fc.assert(
    fc.asyncProperty(rules, rules, askers, async (described, required, who) => {
      const narrow = createBouncer({
        ...policy,
        precondition: (_, params) => build(required, [params.row], params.user),
      });
      const plan = await narrow.plan('canAsGuest', { user: who, described, row: anyRow }).catch(() => {});
      for (const row of rows) {
        const params = { user: who, described, row };
        const { allowed: without } = await bouncer.check('canAsGuest', params);
        const expected = without && model(required, [row], who).result === 'allowed';
        if (without && !expected) narrowed++;
        expect((await narrow.check('canAsGuest', params)).allowed).toBe(expected);
        if (plan) expect(isInPlan(plan, row)).toBe(expected);
      }
    }),
    { seed: 14, numRuns: 1000 },
  );
  expect(narrowed).toBeGreaterThan(1000);
});
