import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { compileCondition } from '../conditions/compile';
import { anyRow, EvaluationError, NotAuthenticatedError, where } from '../index';
import { boom, bouncerWith, nest, user } from '../policy.fixture';

const isOdd = vi.fn((row) => row.n % 2 === 1);
const bouncer = bouncerWith({
  is: where((n) => ({ n })),
  isOdd,
  // A plain assertion can also fail on some rows only.
  isRisky: (row) => (row.n === 2 ? 'odd answer' : row.n === 1),
  rejects: () => Promise.reject(boom),
});
const plan = (rule) => bouncer.plan('run', { user, rule, row: anyRow });
const causeOf = (pending) =>
  pending.then(
    () => 'no error',
    (error) => (error instanceof EvaluationError ? error.cause.message : error),
  );
const is = (n) => ['is', anyRow, n];
const equals = (value) => ({ kind: 'compare', field: 'n', operator: 'eq', value });

it('allows exactly the rows that a check allows, and never hides an outage', async () => {
  const { rule: rules } = fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      { weight: 4, arbitrary: fc.nat(3).map((n) => ['is', 'ROW', n]) },
      { weight: 2, arbitrary: fc.constantFrom(true, false, ['yes'], ['noLater'], ['yesLater']) },
      {
        weight: 1,
        arbitrary: fc.constantFrom(['throws'], ['rejects'], ['doubts'], ['isOdd', 'ROW'], ['isRisky', 'ROW']),
      },
      { weight: 2, arbitrary: fc.tuple(fc.constant('NOT'), tie('rule')) },
      {
        weight: 5,
        arbitrary: fc
          .tuple(fc.constantFrom('AND', 'OR'), fc.array(tie('rule'), { minLength: 1, maxLength: 3 }))
          .map(([name, operands]) => [name, ...operands]),
      },
    ),
  }));
  const bind = (rule, row) =>
    Array.isArray(rule) ? rule.map((part) => bind(part, row)) : rule === 'ROW' ? row : rule;
  const seen = new Set();

  await fc.assert(
    fc.asyncProperty(rules, async (rule) => {
      const result = await plan(bind(rule, anyRow)).catch((error) => ({ kind: error.name }));
      seen.add(result.kind);
      if (result.kind === 'EvaluationError')
        return void expect(`${rule}`).toMatch(/throws|rejects|doubts|isOdd|isRisky/);
      for (const row of [0, 1, 2, 3, 4].map((n) => ({ n }))) {
        const decision = await bouncer.check('run', { user, rule: bind(rule, row) });
        expect(
          result.kind === 'some' ? compileCondition(result.condition).matches(row) : result.kind === 'all',
        ).toBe(decision.allowed);
        if (!`${rule}`.includes('isRisky')) expect(decision.outcome).not.toBe('error');
      }
    }),
    { seed: 7, numRuns: 3000 },
  );
  expect(seen.size).toBe(4);
});

it('evaluates at once what does not depend on the row, and gives plain data', async () => {
  expect(await plan(['OR', is(1), ['yesLater']])).toEqual({ kind: 'all' });
  expect(await plan(['AND', is(1), ['OR']])).toEqual({ kind: 'none' });
  expect(await plan(['AND', ['yes'], ['OR', ['noLater'], is(1), ['NOT', is(2)]]])).toStrictEqual({
    kind: 'some',
    condition: { kind: 'or', conditions: [equals(1), { kind: 'not', condition: equals(2) }] },
  });
  expect(await plan(['is', { n: 1 }, 1])).toEqual({ kind: 'all' });
});

describe('a test that can never hold', () => {
  const { plan } = bouncerWith({ is: where((condition) => condition) });
  const planOf = (condition, who = user) => plan('open', { user: who, rule: ['is', anyRow, condition] });
  const never = { team: { in: [] } };

  it.each([
    [never, 'none'],
    [{ ...never, n: 1 }, 'none'],
    [{ shares: { some: never } }, 'none'],
    [{ author: { is: { shares: { some: never } } } }, 'none'],
    [{ tags: { hasSome: [] } }, 'none'],
    [{ meta: { path: ['a'], in: [] } }, 'none'],
    [{ team: { notIn: [] } }, 'all'],
    [{ shares: { none: never } }, 'all'],
    [{ shares: { every: { team: { notIn: [] } } } }, 'all'],
    [{ shares: { every: never } }, 'some'],
    [{ shares: { some: { team: { notIn: [] } } } }, 'some'],
    [{ team: { in: [null] } }, 'some'],
    [{ tags: { hasEvery: [] } }, 'some'],
  ])('is folded: %j gives %s', async (condition, kind) => {
    expect((await planOf(condition)).kind).toBe(kind);
  });

  it('leaves the rest, and gives a guest a 401', async () => {
    expect((await planOf({ team: { notIn: [] }, n: 1 })).condition).toEqual(equals(1));
    await expect(planOf(never, null)).rejects.toThrow(NotAuthenticatedError);
  });
});

it('takes 100,000 operands', async () => {
  const { condition } = await plan(['OR', ...Array.from({ length: 100_000 }, (_, n) => is(n))]);
  expect(condition.conditions).toHaveLength(100_000);
});

describe('a plain assertion that is given anyRow', () => {
  it('is never called, and is named where the result depends on it', async () => {
    isOdd.mockClear();
    for (const rule of [
      ['isOdd', anyRow],
      ['OR', is(1), ['isOdd', { rows: [anyRow] }]],
      ['NOT', ['AND', ['isOdd', anyRow], false]],
    ]) {
      expect(await causeOf(plan(rule))).toMatch(/depends on "isOdd"/);
    }
    expect(await causeOf(plan(['is', anyRow, anyRow]))).toMatch(/depends on "is"/);
    expect(isOdd).not.toHaveBeenCalled();
  });

  it('does no harm where the result does not depend on it', async () => {
    expect(await plan(['OR', ['isOdd', anyRow], ['yes']])).toEqual({ kind: 'all' });
    expect(await plan(['AND', ['isOdd', anyRow], ['no']])).toEqual({ kind: 'none' });
  });
});

it.each([
  [(row) => row.ownerId === 1, /"ownerId" of anyRow/],
  [(row) => !('ownerId' in row), /"ownerId" of anyRow/],
  [(row) => !Object.hasOwn(row, 'ownerId'), /"ownerId" of anyRow/],
  [(row) => ({ ...row }).ownerId !== 1, /Cannot read anyRow/],
  [(row) => !(row instanceof Date), /Cannot read anyRow/],
  [
    (row) => {
      try {
        return row.isPublic;
      } catch {
        return true;
      }
    },
    /"isPublic" of anyRow/,
  ],
])('refuses an activity that reads anyRow (%#)', async (read, message) => {
  const own = bouncerWith({}, { activities: { view: ({ nested }) => read(nested.row) } });
  expect(await causeOf(own.plan('view', { user, nested: { row: anyRow } }))).toMatch(message);
});

it('refuses a bad rule, and gives the cause that counts', async () => {
  const cyclic = ['OR'];
  cyclic.push(cyclic, cyclic, true);
  expect(await causeOf(plan(cyclic))).toMatch(/contains itself/);
  for (const operator of ['AND', 'NOT'])
    expect(await causeOf(plan(nest(operator, 66, true)))).toMatch(/deeper than 64/);
  expect(await causeOf(plan(['OR', nest('AND', 63, ['AND']), true]))).toMatch(/deeper than 64/);
  expect(await causeOf(plan(['AND']))).toMatch(/needs an operand/);
  for (const rule of [['NOT'], ['NOT', false, true]])
    expect(await causeOf(plan(rule))).toMatch(/exactly one operand/);
  expect(await plan(['OR'])).toEqual({ kind: 'none' });
  expect(await causeOf(plan(['NOT', { 0: 'no', length: 1 }]))).toMatch(/A rule must be/);
  expect(await causeOf(plan(['NOT', is(undefined)]))).toMatch(/Argument 2/);
  expect(await causeOf(plan(['AND', ['OR', ['rejects'], true], ['answers', Promise.resolve(1)]]))).toMatch(
    /"answers"/,
  );
});

it('rejects a guest as authorize does', async () => {
  await expect(bouncer.plan('run', { rule: true, row: anyRow })).rejects.toThrow(NotAuthenticatedError);
  await expect(bouncer.plan('open', { rule: ['no'], row: anyRow })).rejects.toThrow(NotAuthenticatedError);
  expect(await bouncer.plan('open', { rule: is(1) })).toEqual({ kind: 'some', condition: equals(1) });
});

it('is an error in a single check', async () => {
  expect((await bouncer.check('run', { user, rule: ['NOT', is(1)] })).error.message).toMatch(/anyRow/);
});

describe('anyRow in two params', () => {
  const planOf = (view, params) =>
    bouncerWith({ is: where((n) => ({ n })) }, { activities: { view } }).plan('view', { user, ...params });
  const holder = { row: anyRow };
  const both = (a, b) => ['OR', ['AND', true, ['is', a, 1]], ['NOT', ['is', b, 2]]];

  it.each([
    [({ post, category }) => both(post, category), { post: anyRow, category: anyRow }],
    [({ post, deep }) => both(post, deep.in.category), { post: anyRow, deep: { in: { category: anyRow } } }],
    [({ pair }) => both(...pair), { pair: [anyRow, anyRow] }],
    [({ post, tagged }) => both(post, tagged[1]), { post: anyRow, tagged: ['category', anyRow] }],
    [({ a, b }) => both(a.row, b.row), { a: holder, b: holder }],
  ])('is refused where both are tested (%#)', async (view, params) => {
    expect(await causeOf(planOf(view, params))).toMatch(/"is" and "is" test different params/);
  });

  it('is taken where only one decides, and leaves the params as they are', async () => {
    const params = Object.freeze({ post: anyRow, deep: Object.freeze({ category: anyRow }) });
    const view = vi.fn(({ post, deep }) => [
      'OR',
      ['is', post, 1],
      ['AND', ['is', deep.category, 2], false],
      ['is', post, 3],
    ]);
    expect((await planOf(view, params)).condition).toEqual({
      kind: 'or',
      conditions: [equals(1), equals(3)],
    });
    expect(view.mock.calls[0][0].user).toBe(user);
    expect(await planOf(({ post, deep }) => ['OR', both(post, deep.category), true], params)).toEqual({
      kind: 'all',
    });
  });

  it('is one row where an object holds itself', async () => {
    const shared = { row: anyRow };
    shared.self = shared;
    const view = ({ a }) => both(a.row, a.self.row);
    expect((await planOf(view, { a: shared, other: anyRow })).kind).toBe('some');
  });
});

it('searches an argument for anyRow once, however many assertions are given it', async () => {
  const teamIds = vi.fn(() => [1]);
  const member = Object.defineProperty({}, 'teamIds', { get: teamIds, enumerable: true });
  const own = bouncerWith(
    { is: where((_, n) => ({ n })) },
    {
      activities: {
        view: ({ row }) => [
          'OR',
          ...[1, 2, 3].flatMap((n) => [
            ['is', row, member, n],
            ['no', member],
          ]),
        ],
      },
    },
  );
  expect((await own.plan('view', { user, row: anyRow })).condition.conditions).toHaveLength(3);
  expect(teamIds).toHaveBeenCalledOnce();
});
