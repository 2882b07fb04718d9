import { describe, expect, it, vi } from 'vitest';
import { allowGuests, anyRow, can, createBouncer, createSnapshot, via, viaAncestors, where } from '../index';
import { assertions, nest, user } from '../policy.fixture';
import { trackCoverage } from '../testing';

const run = ({ rule }) => rule;
const create = (own = {}, options = {}) =>
  createBouncer({
    assertions: { ...assertions, is: where((n) => ({ n })) },
    activities: { outer: allowGuests(run), inner: run, open: allowGuests(run), ...own },
    ...options,
  });
const check = (rule, own, who = user) => create(own).check('outer', { user: who, rule });
const causeOf = (pending) =>
  pending.then(
    () => 'no error',
    ({ cause }) => cause.message,
  );

it('runs as the user who is asking, whom the params may repeat', async () => {
  const spy = vi.fn(() => true);
  await check(['AND', can('spy', { n: 1 }), can('spy', { user }), can('spy')], { spy });
  expect(spy.mock.calls).toEqual([[{ user, n: 1 }], [{ user }], [{ user }]]);
  expect(spy.mock.calls.map(([params]) => params.user === user)).not.toContain(false);
});

it.each([
  [user, { ...user }],
  [user, undefined],
  [user, null],
  [null, user],
])('fails where %j asks and the params hold %j, under NOT too', async (who, other) => {
  for (const rule of [true, false]) {
    const named = can('open', { user: other, rule });
    for (const outer of [named, ['NOT', named]])
      expect((await check(outer, {}, who)).error.message).toMatch(/another "user"/);
  }
});

it('denies a guest an activity that takes none, and does not call it', async () => {
  const spy = vi.fn(() => true);
  expect((await check(can('spy'), { spy }, null)).outcome).toBe('unauthenticated');
  expect((await check(['NOT', can('spy')], { spy }, null)).outcome).toBe('allowed');
  expect((await check(can('open', { user: undefined, rule: true }), {}, null)).outcome).toBe('allowed');
  expect(spy).not.toHaveBeenCalled();
});

it.each([
  [can('iner'), /Unknown activity "iner". Did you mean "inner"/],
  [can('inner', null), /The params must be an object/],
  [can('inner', Promise.resolve({})), /is an await missing/],
  [can('inner', new (class {})()), /must be an object literal/],
  [can('inner', {}), /A rule must be/],
  [can('throws'), /hunter2/],
])('fails on a bad name, bad params or a bad rule, and lets an OR go on (%#)', async (rule, message) => {
  const own = { throws: assertions.throws };
  expect(await check(['NOT', rule], own)).toMatchObject({ outcome: 'error' });
  expect((await check(rule, own)).error.message).toMatch(message);
  expect((await check(['OR', rule, true], own)).outcome).toBe('allowed');
  const plan = (outer) => create(own).plan('outer', { user, rule: outer, row: anyRow });
  expect(await causeOf(plan(['NOT', rule]))).toMatch(message);
  expect(await plan(['OR', rule, true])).toEqual({ kind: 'all' });
});

it('throws on a name that is no string', () => {
  expect(() => can(undefined)).toThrow("The first argument of can() must be an activity's name");
});

it('gives its reasons to the outer decision, which is the only one that onDecision hears', async () => {
  const onDecision = vi.fn();
  const rule = can('inner', { rule: ['denies', 'Gone', { status: 404 }] });
  await expect(create({}, { onDecision }).authorize('outer', { user, rule })).rejects.toMatchObject({
    activity: 'outer',
    status: 404,
    message: 'Gone',
  });
  expect(onDecision).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ activity: 'outer' }), {
    user,
    rule,
  });
});

it('counts as one level of depth', async () => {
  const plan = (rule) => create().plan('outer', { user, rule, row: anyRow });
  const [fits, ...tooDeep] = [
    nest('AND', 63, can('inner', { rule: true })),
    nest('AND', 64, can('inner', { rule: true })),
    nest('AND', 63, can('inner', { rule: ['AND', true] })),
  ];
  expect([(await check(fits)).outcome, await plan(fits)]).toEqual(['allowed', { kind: 'all' }]);
  for (const rule of tooDeep) {
    expect((await check(rule)).error.message).toMatch(/deeper than 64/);
    expect(await causeOf(plan(rule))).toMatch(/deeper than 64/);
  }
});

describe('an activity that reaches itself', () => {
  const { check, plan } = create({
    start: ({ row }) => ['OR', can('view', { row }), true],
    view: ({ row }) => ['OR', ['is', row, 1], via(row, 'parent', (above) => can('read', { row: above }))],
    read: ({ row }) => can('view', { row }),
  });

  it('works in a check, and fails on a cycle in the data, even in an OR', async () => {
    const row = { n: 0, parent: { n: 0, parent: { n: 1, parent: null } } };
    expect((await check('view', { user, row })).outcome).toBe('allowed');
    row.parent.parent = row;
    expect((await check('start', { user, row })).error.message).toMatch(/deeper than 64/);
  });

  it.each(['view', 'start'])('is refused by a plan for %s, which names the cycle', async (name) => {
    expect(await causeOf(plan(name, { user, row: anyRow }))).toMatch(
      /itself: view -> read -> view\. .*viaAncestors/,
    );
  });
});

describe('an activity that is reached in many ways', () => {
  it.each(['denies', 'noLater'])(
    'is evaluated once in a check for the same params, with %s',
    async (name) => {
      const view = vi.fn(({ folder }) => [
        'OR',
        [name, 'Not here'],
        viaAncestors(folder, 'parent', (above) => can('view', { folder: above })),
      ]);
      let folder = null;
      for (let depth = 0; depth < 21; depth++) folder = { parent: folder };
      const bouncer = create({ view });
      for (const ask of [bouncer.check, bouncer.explain, bouncer.forUser(user).check]) {
        view.mockClear();
        const { outcome, reasons } = await ask('view', { user, folder });
        expect([outcome, view.mock.calls.length]).toEqual(['denied', 21]);
        expect(reasons.length).toBeLessThan(3000);
      }
    },
  );

  it.each([
    [() => ({ roles: ['viewer'], at: new Date(0) }), /no error/],
    [() => ({ options: {} }), /"view" has reached itself over 100000 times/],
  ])('takes a new list or date for the same, and has a limit for the rest (%#)', async (extra, message) => {
    const view = ({ folder }) =>
      viaAncestors(folder, 'parent', (above) => can('view', { folder: above, ...extra() }));
    let folder = null;
    for (let depth = 0; depth < 21; depth++) folder = { parent: folder };
    expect(await causeOf(create({ view }).canPerformActivity('view', { user, folder }))).toMatch(message);
  });

  it('gives the same verdict and reasons each time, and tells params and checks apart', async () => {
    const gone = can('inner', { rule: ['denies', 'Gone'] });
    expect((await check(['AND', ['OR', gone, true], gone])).reasons).toEqual([
      { assertion: 'denies', message: 'Gone' },
    ]);
    const yes = can('inner', { rule: ['yes'] });
    expect((await check(['AND', yes, ['NOT', yes]])).reasons).toEqual([{ assertion: 'yes' }]);
    const broken = can('inner', { rule: ['throws'] });
    expect((await check(['AND', ['OR', broken, true], broken])).outcome).toBe('error');

    const own = { first: ({ a }) => a === 1, second: () => false, list: ({ a }) => a[0] === 1 };
    class Params {
      #a;
      user = user;
      constructor(a) {
        this.#a = a;
      }
      get a() {
        return this.#a;
      }
    }
    const hidden = (value) => Object.defineProperty({}, 'a', { value });
    for (const [allowed, denied] of [
      [can('first', { a: 1 }), can('first', { a: 2 })],
      [can('first', { a: 1 }), can('first', { b: 1 })],
      [can('list', { a: [1] }), can('list', { a: [2] })],
      [can('first', { a: 1 }), can('first', { a: new Date(1) })],
      [can('first', { a: 1 }), can('second', { a: 1 })],
      [can('first', new Params(1)), can('first', new Params(2))],
      [can('first', hidden(1)), can('first', hidden(2))],
    ])
      expect((await check(['AND', allowed, denied], own)).outcome).toBe('denied');
  });

  const diamonds = (count, last) =>
    create({
      [`a${count}`]: last,
      ...Object.fromEntries(
        Array.from({ length: count }, (_, n) => [
          `a${n}`,
          ({ row }) => ['OR', can(`a${n + 1}`, { row }), can(`a${n + 1}`, { row })],
        ]),
      ),
    });

  it.each([16, 30])('is refused by a plan and a snapshot past a size, with %i diamonds', async (count) => {
    const bouncer = diamonds(count, ({ row }) => ['is', row, 1]);
    expect(await bouncer.canPerformActivity('a0', { user, row: { n: 2 } })).toBe(false);
    expect(await causeOf(bouncer.plan('a0', { user, row: anyRow }))).toMatch(/too large.*100000.*a0 -> a1/);
    expect(await causeOf(createSnapshot(bouncer, user, { a0: { row: anyRow } }))).toMatch(/too large/);
  });

  it('counts the values of its lists towards that size', async () => {
    const ids = Array.from({ length: 10_000 }, (_, n) => n);
    const plan = (count) =>
      diamonds(count, ({ row }) => ['is', row, { in: ids }]).plan('a0', { user, row: anyRow });
    expect([await causeOf(plan(3)), await causeOf(plan(4))]).toEqual([
      'no error',
      expect.stringMatching(/too large/),
    ]);
  });
});

it('is put in place in a plan, as often as it is named', async () => {
  const bouncer = create({ has: ({ row, n }) => ['is', row, n] });
  const rule = ['OR', can('has', { row: anyRow, n: 1 }), can('has', { row: anyRow, n: 2 })];
  expect(await bouncer.plan('outer', { user, rule })).toEqual(
    await bouncer.plan('outer', { user, rule: ['OR', ['is', anyRow, 1], ['is', anyRow, 2]] }),
  );
});

it('is refused by a plan where its activity reads the row and hides the error', async () => {
  function sneaky({ row }) {
    try {
      return row.isPublic;
    } catch {
      return true;
    }
  }
  const rule = can('sneaky', { row: anyRow });
  expect(await causeOf(create({ sneaky }).plan('outer', { user, rule }))).toMatch(/"isPublic" of anyRow/);
});

it('is named by explain, and counts in the coverage of its own activity', async () => {
  const bouncer = create();
  const coverage = trackCoverage(bouncer);
  const rule = ['OR', can('inner', { rule: ['AND', ['yesLater'], ['denies', 'No']] }), ['yes'], can('open')];
  expect(String(await bouncer.explain('outer', { user, rule })).split('\n')).toEqual([
    'outer: allowed',
    '└─ OR: allowed',
    '   ├─ can inner: denied',
    '   │  └─ AND: denied',
    '   │     ├─ yesLater: allowed',
    '   │     └─ denies: denied (No)',
    '   ├─ yes: allowed',
    '   └─ can open: skipped',
  ]);
  expect(coverage.report()).toMatchObject({
    neverAsked: ['open'],
    neverDenied: [
      { activity: 'outer', assertion: 'yes' },
      { activity: 'inner', assertion: 'yesLater' },
    ],
  });
});

it('takes no proxy that has every property for a rule', async () => {
  const proxy = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : () => 0) });
  expect((await check(proxy)).outcome).toBe('error');
});
