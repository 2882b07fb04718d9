// `viaAncestors` over a relation to many rows, and with `until`.
import { expect, it } from 'vitest';
import { readSnapshot } from '../client';
import { anyRow, createSnapshot, viaAncestors, where } from '../index';
import { bouncerWith, user } from '../policy.fixture';
import { trackCoverage } from '../testing';

const bouncer = bouncerWith({ is: where((condition) => condition) });
const is = (condition) => (row) => ['is', row, condition];
const planOf = (rule) => bouncer.plan('run', { user, rule, row: anyRow });

/** The answer of a check, which a snapshot must give too. */
async function isAllowed(row, ...rest) {
  const allowed = await bouncer.canPerformActivity('run', { user, rule: viaAncestors(row, ...rest) });
  const snapshot = await createSnapshot(bouncer, user, {
    run: { rule: viaAncestors(anyRow, ...rest), row: anyRow },
  });
  expect(readSnapshot(snapshot).can('run', row)).toBe(allowed);
  return allowed;
}

it('visits each row once, in 5,000 levels of diamonds that lead back to the start', async () => {
  let reads = 0;
  const groups = Array.from({ length: 10_000 }, (_, id) => ({
    id,
    get groups() {
      reads++;
      const next = (id - (id % 2) + 2) % 10_000;
      return [groups[next], groups[next + 1]];
    },
  }));
  let tests = 0;
  const rule = viaAncestors(groups[0], 'groups', () => tests++ < 0);
  expect(await bouncer.canPerformActivity('run', { user, rule })).toBe(false);
  expect(tests).toBe(9999);
  expect(reads).toBeLessThanOrEqual(20_000);
  expect(await isAllowed(groups[0], 'groups', is({ id: 1 }))).toBe(true);
  expect(await isAllowed(groups[0], 'groups', is({ id: 0 }))).toBe(false);
});

it('knows the copies that an ORM makes of the rows in a cycle, in any order', async () => {
  const LINKS = { 1: [2, 3], 2: [1], 3: [2] };
  const load = (id, depth) => ({
    id,
    ...(depth > 0 && {
      groups: LINKS[id].map((next) => load(next, depth - 1)).sort(() => (depth < 4 ? -1 : 1)),
    }),
  });
  for (const depth of [2, 3, 4]) {
    expect(await isAllowed(load(1, depth), 'groups', is({ id: 1 }))).toBe(false);
    expect(await isAllowed(load(1, depth), 'groups', is({ id: 3 }))).toBe(true);
  }
});

it.each([
  ['a number', (n) => n],
  ['null', () => null],
  ['a Buffer', (n) => Buffer.from([n])],
  ['an object', (value) => ({ value })],
])('ends a cycle of fresh entities that read the clock, where an id is %s', async (_, toId) => {
  let clock = 0;
  const load = (n) => ({
    id: toId(n),
    n,
    get age() {
      return clock++;
    },
    get parent() {
      return load(3 - n);
    },
  });
  expect(await isAllowed(load(1), 'parent', is({ n: 1 }))).toBe(false);
});

it('fails, and does not loop, on copies that differ each time', async () => {
  let serial = 0;
  const load = () => ({
    id: 1,
    serial: serial++,
    get parent() {
      return load();
    },
  });
  const { error } = await bouncer.check('run', { user, rule: viaAncestors(load(), 'parent', () => false) });
  expect(error.message).toMatch('cannot be told apart');
});

it('tells apart two rows with one id, if they lead to other rows', async () => {
  const twins = [[], [{ id: 3, groups: [] }]].map((groups) => ({ id: 2, groups }));
  expect(await isAllowed({ id: 1, groups: twins }, 'groups', is({ id: 3 }))).toBe(true);
});

it('fails on a row with the id and the parents of the one in hand, which may or may not be the same', async () => {
  const all = { org: 1, id: 'all', groups: [] };
  const [ours, theirs] = [1, 2].map((org) => ({ org, id: 'staff', groups: [all] }));
  all.groups.push(theirs);
  const { error } = await bouncer.check('run', { user, rule: viaAncestors(ours, 'groups', is({ org: 2 })) });
  expect(error.message).toMatch('cannot be told apart');
  theirs.groups = [];
  expect(await isAllowed(ours, 'groups', is({ org: 2 }))).toBe(true);
});

it('does not count the stored row as above a changed copy of it', async () => {
  const stored = { id: 1, isOpen: true, groups: [] };
  stored.groups.push({ id: 2, isOpen: false, groups: [stored] });
  expect(await isAllowed({ ...stored, isOpen: false }, 'groups', is({ isOpen: true }))).toBe(false);
});

it.each([[[{ id: 2 }]], [[2]], [[null]], [new Set()]])(
  'fails on links that were not loaded: %o',
  async (groups) => {
    const rule = ['NOT', viaAncestors({ id: 1, groups }, 'groups', is({ id: 9 }))];
    expect((await bouncer.check('run', { user, rule })).outcome).toBe('error');
  },
);

it('tests an ancestor that meets until, and goes round it but not past it', async () => {
  const top = { id: 4, groups: [] };
  const closed = { id: 2, groups: [top] };
  const until = is({ id: 2 });
  expect(await isAllowed({ id: 1, groups: [closed] }, 'groups', is({ id: 2 }), { until })).toBe(true);
  expect(await isAllowed({ id: 1, groups: [closed] }, 'groups', is({ id: 4 }), { until })).toBe(false);
  expect(await isAllowed(closed, 'groups', is({ id: 4 }), { until })).toBe(true);
  const around = { id: 1, groups: [closed, { id: 3, groups: [top] }] };
  expect(await isAllowed(around, 'groups', is({ id: 4 }), { until })).toBe(true);
  // What lies past it need not be loaded.
  expect(await isAllowed({ id: 1, parent: { id: 2 } }, 'parent', is({ id: 4 }), { until })).toBe(false);
});

it('plans an until that never holds as none, so that the snapshot stays at version 1', async () => {
  const versionWith = async (until) => {
    const rule = viaAncestors(anyRow, 'parent', is({ id: 1 }), { until });
    return (await createSnapshot(bouncer, user, { run: { rule, row: anyRow } })).version;
  };
  expect(
    await Promise.all([() => false, is({ OR: [] }), () => true, is({ id: 2 })].map(versionWith)),
  ).toEqual([1, 1, 2, 2]);
});

it('refuses to plan an until that tests anyRow above a loaded row', async () => {
  const rule = viaAncestors({ parent: { parent: null } }, 'parent', () => false, {
    until: () => is({ id: 1 })(anyRow),
  });
  await expect(planOf(rule)).rejects.toHaveProperty('cause.message', expect.stringContaining('tests anyRow'));
});

it('shows until in explain and in coverage, and takes no reason from it', async () => {
  const coverage = trackCoverage(bouncer);
  const rule = viaAncestors({ parent: { parent: null } }, 'parent', () => ['no'], {
    until: () => ['yesLater'],
  });
  const explanation = await bouncer.explain('run', { user, rule });
  coverage.stop();
  expect(String(explanation)).toBe(
    `run: denied
└─ viaAncestors parent: denied
   ├─ no: denied
   └─ until: allowed
      └─ yesLater: allowed`,
  );
  expect(explanation.reasons).toEqual([{ assertion: 'no' }]);
  expect(coverage.report().neverDenied).toEqual([{ activity: 'run', assertion: 'yesLater' }]);
});

it('refuses an option that is misspelt or not a function', () => {
  expect(() => viaAncestors({}, 'parent', () => true, { untill: () => true })).toThrow(
    'Did you mean "until"?',
  );
  expect(() => viaAncestors({}, 'parent', () => true, { until: ['no'] })).toThrow('must be a function');
  expect(() =>
    viaAncestors(
      {},
      'parent',
      () => true,
      () => true,
    ),
  ).toThrow('must be an object');
});
