import { describe, expect, it } from 'vitest';
import { anyRow, day, decimal, field, known, via, viaAncestors, where } from '../../index';
import { bouncerWith, user } from '../../policy.fixture';
import { assertOnly, assertWithin } from '../index';

const bouncer = bouncerWith({ is: where((condition) => condition) });
const is = (condition) => (row) => ['is', row, condition];
const toRule = (given) => (typeof given === 'function' ? given : is(given));
const planOf = (given) => bouncer.plan('run', { user, rule: toRule(given)(anyRow), row: anyRow });
const allows = (given, row) => bouncer.canPerformActivity('run', { user, rule: toRule(given)(row) });

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

/** 'proved', what could not be decided, or the example, which real checks must bear out. */
async function within(first, second, options) {
  const plans = [await planOf(first), await planOf(second)];
  const error = thrownBy(() => assertWithin(...plans, options));
  if (!error) return 'proved';
  if ('row' in error)
    expect([await allows(first, error.row), await allows(second, error.row)]).toEqual([true, false]);
  return error.message.split('\n')[1].replace('This row breaks that: ', '');
}

describe('assertOnly', () => {
  const view = { OR: [{ tenantId: 1, ownerId: 7 }, { shares: { some: { teamId: 3 } } }, { isPublic: true }] };

  it('gives the claim and the fields that matter, and a whole row to check', async () => {
    const plan = await planOf(view);
    const error = thrownBy(() => assertOnly(plan, { tenantId: 1 }));
    expect(error.message).toBe(
      'Expected that every row that the plan allows meets: tenantId = 1\nThis row breaks that: { tenantId: 2, isPublic: true }',
    );
    expect(error.row).toEqual({ tenantId: 2, ownerId: null, isPublic: true, shares: [] });
  });

  it('holds for a plan of no rows, and for one of all rows only if nothing else is possible', () => {
    expect(() => assertOnly({ kind: 'none' }, { tenantId: known(null) })).not.toThrow();
    expect(() => assertOnly({ kind: 'all' }, { a: { gt: 1 } })).toThrow('{ a: 1 }');
    expect(() => assertOnly({ kind: 'all' }, { OR: [{ a: null }, { a: { ne: null } }] })).not.toThrow();
  });

  it('writes out each kind of test in the claim', () => {
    const condition = {
      OR: [
        { a: { in: [1n], ne: null }, 'b c': { startsWith: 'x\n' } },
        { at: { lt: new Date(0), gte: field('from') } },
      ],
      json: { path: ['k'], eq: 1 },
      tags: { hasEvery: [...'abcdefghijkl'] },
      team: {
        is: { members: { count: { lte: field('seats') }, where: { on: true } }, guests: { count: 2 } },
      },
    };
    expect(
      thrownBy(() => assertOnly({ kind: 'all' }, condition)).message.split('\n')[0],
    ).toMatchInlineSnapshot(
      `"Expected that every row that the plan allows meets: (((a in [1n] and not (a is null)) and "b c" startsWith "x\\n") or (at < 1970-01-01T00:00:00.000Z and at >= from)) and json at ["k"] in [1] and tags hasEvery ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", and 2 more] and has team where (count of members where (on = true) <= seats and count of guests = 2)"`,
    );
  });

  it('refuses what would prove anything', async () => {
    expect(() => assertOnly(planOf(view), { a: 1 })).toThrow('is an await missing?');
    expect(() => assertOnly({ kind: 'none' }, { a: undefined })).toThrow('must be a string');
    expect(() => assertOnly({ kind: 'none' }, {})).toThrow('is empty');
    expect(() => assertOnly({ kind: 'all' }, { a: 1 }, { assume: { a: { gt: 1, lt: 1 } } })).toThrow(
      'assume less',
    );
    const mixed = { OR: [{ a: 1 }, { a: '1' }] };
    expect(() => assertOnly({ kind: 'none' }, { a: 1 }, { assume: mixed })).toThrow('could not decide "a"');
    expect(() => assertOnly({ kind: 'all' }, { a: 1 }, { asume: { a: 1 } })).toThrow(
      'Did you mean "assume"?',
    );
    expect(() => assertOnly({ kind: 'some', condition: { kind: 'like' } }, { a: 1 })).toThrow('unknown kind');
  });
});

const has = (condition) => ({ shares: { some: condition } });
const counted = (count, where) => ({ members: { count, ...(where && { where }) } });
const above =
  (condition, until, relation = 'parent') =>
  (row) =>
    viaAncestors(row, relation, toRule(condition), { until: until && toRule(until) });
const either =
  (...parts) =>
  (row) => ['OR', ...parts.map((part) => toRule(part)(row))];
const inherited = (condition, until) => either(condition, above(condition, until));
const ofParent = (inner) => (row) => via(row, 'parent', toRule(inner));
const [X, Y] = [{ x: true }, { y: true }];

it.each([
  [{ n: { gt: 1 } }, { n: { gte: 2 } }, '{ n: 1.5 }'],
  [{ n: { gt: 1n } }, { n: { gte: 2n } }, 'proved'],
  [{ n: { gt: 2 ** 53 } }, { n: { gt: 2 ** 53 + 2 } }, '{ n: 9007199254740994 }'],
  [{ on: { gt: day('2025-02-28') } }, { on: { gte: day('2025-03-01') } }, 'proved'],
  [{ p: { gt: decimal('0.1') } }, { p: { gte: decimal('0.2') } }, '{ p: "0.11" }'],
  [{ n: { ne: null } }, { n: { gt: new Date(0) } }, '{ n: 1970-01-01T00:00:00.000Z }'],
  [{ flag: { ne: true } }, { flag: false }, '{ flag: null }'],
  [{ path: { startsWith: '/a/b' } }, { path: { startsWith: '/a/' } }, 'proved'],
  [{ path: { startsWith: '/a' } }, { path: { startsWith: '/a/' } }, '{ path: "/a" }'],
  [{ s: { startsWith: 'a', endsWith: 'b' } }, { s: { contains: 'ab' } }, '{ s: "a-b" }'],
  [{ a: { lt: field('b') }, b: { lt: field('c') } }, { a: { lt: field('c') } }, 'proved'],
  [{ a: { lte: field('b'), gte: field('b') } }, { a: field('b') }, '{ a: "1", b: "1.0" }'],
  [
    { AND: [has(X), has(Y)] },
    has({ ...X, ...Y }),
    '{ shares: [{ x: true, y: false }, { x: false, y: true }] }',
  ],
  [{ AND: [has(X), has(Y)] }, { id: 1 }, '{ id: 2, shares: [{ x: true, y: true }] }'],
  [{ AND: [{ post: { is: X } }, { post: { is: Y } }] }, { post: { is: { ...X, ...Y } } }, 'proved'],
  [{ shares: { every: X } }, has(X), '{ shares: [] }'],
  [counted({ gte: 2 }, X), counted({ gte: 2 }), 'proved'],
  [counted({ gte: 500 }), counted({ gt: 500 }), '{ members: [500 × {}] }'],
  [{ AND: [counted({ gte: 2 }, X), counted({ gte: 2 }, { x: false })] }, counted({ gte: 4 }), 'proved'],
  [counted({ gte: 2 ** 40 }), X, 'Could not decide a count of "members" over 100000.'],
  [counted({ lt: field('seats') }), counted({ lte: field('seats') }, X), 'proved'],
  [counted({ lte: field('seats') }), counted({ lt: field('seats') }), '{ seats: 0, members: [] }'],
  [
    counted({ lt: field('seats') }),
    { seats: { gt: 0 } },
    'Could not decide the count of "members" against field("seats").',
  ],
  [
    { id: 1 },
    { OR: [counted({ lte: field('seats') }), counted({ gt: field('seats') })] },
    '{ id: 1, seats: null }',
  ],
  [{ ...counted({ gt: field('seats') }), seats: { gte: 7 } }, X, '{ x: false, seats: 7, members: [8 × {}] }'],
  [
    { y: null, a: { ne: field('b') }, b: { ne: field('c') }, c: { ne: field('a') } },
    { OR: [{ a: null }, { b: null }, { c: null }, Y] },
    expect.stringMatching(/^{ y: null/),
  ],
  [
    { a: { startsWith: 'x', eq: field('b') }, c: { startsWith: 'y', endsWith: 'z', eq: field('d') } },
    { b: field('c') },
    '{ a: "x", b: "x", c: "yz", d: "yz" }',
  ],
  [ofParent(X), above(X), '{ x: true, parent: (itself) }'],
  [ofParent(X), inherited(X), 'proved'],
  [ofParent(inherited(X)), inherited(X), 'proved'],
  [above(inherited(X)), inherited(X), 'proved'],
  [above(X), ofParent(X), '{ parent: { x: false, parent: { x: true, parent: null } } }'],
  [above(X), { NOT: [{ parent: { is: null } }] }, 'proved'],
  [inherited(has({ role: 'edit' }), Y), inherited(has({ role: { in: ['edit', 'view'] } })), 'proved'],
  [above(X), above(X, Y), '{ parent: { x: false, y: true, parent: { x: true, parent: null } } }'],
  [
    ofParent(ofParent(X)),
    either(above(X), ofParent(X)),
    '{ x: true, parent: { x: false, parent: (the row 1 back) } }',
  ],
  [
    { id: 1 },
    { id: '1' },
    'Could not decide "id", which is tested with values of the types number and string.',
  ],
  [
    { list: { has: 1 } },
    { list: { has: '1' } },
    expect.stringMatching(/^Could not decide the tests of "list"/),
  ],
  [
    { team: { is: X } },
    { team: { some: X } },
    expect.stringMatching(/^Could not decide "team", which .* to many/),
  ],
  [
    { team: { is: X } },
    { team: { ne: null } },
    expect.stringMatching(/^Could not decide "team", which .* field/),
  ],
])('assertWithin (%#): %o', async (first, second, expected) => {
  expect(await within(first, second)).toEqual(expected);
});

it('takes what the schema rules out', async () => {
  const assume = { flag: { ne: null } };
  expect(await within({ flag: { ne: true } }, { flag: false }, { assume })).toBe('proved');
  expect(await within({ n: 1 }, { flag: true }, { assume })).toBe('{ n: 1, flag: false }');
});

it('says which tree it could not decide', async () => {
  // Two nearest rows differ only if a row has two parents.
  const nearest = (condition) => above(condition, () => true);
  const both = (row) => ['AND', nearest(X)(row), nearest({ x: false })(row)];
  expect(await within(both, { id: 1 })).toMatch('parent: [{');
  const assume = { NOT: [{ parent: { is: null } }] };
  expect(await within(both, { id: 1 }, { assume })).toBe('Could not decide viaAncestors("parent").');
});

it('solves apart the parts that share no field', async () => {
  const independent = Array.from({ length: 200 }, (_, n) => ({ OR: [{ [`a${n}`]: 1 }, { [`b${n}`]: 1 }] }));
  const conflict = [
    {
      OR: [
        { z: 1, y: 1 },
        { z: 2, y: 2 },
      ],
    },
  ];
  expect(await within({ AND: [...independent, ...conflict] }, { z: field('y') })).toBe('proved');
});

it('takes a hundred grants', async () => {
  const grants = (more) => ({
    OR: Array.from({ length: 100 }, (_, n) => ({ orgId: n, teamId: 100 + n, ...more })),
  });
  expect(await within(grants({ locked: false }), grants())).toBe('proved');
  expect(await within(grants({ status: 'a' }), grants({ status: { in: ['a', 'b'] } }))).toBe('proved');
  expect(await within(grants(), grants({ locked: false }))).toBe('{ orgId: 0, teamId: 100, locked: true }');
});

it('follows a chain of fields that are compared', async () => {
  const chain = Object.fromEntries([...'abcde'].map((name, n) => [name, { lte: field('bcdef'[n]) }]));
  expect(await within({ AND: [chain, { a: { gt: decimal('0') } }] }, { f: { gt: decimal('0') } })).toBe(
    'proved',
  );
  expect(await within({ ...chain, f: field('g') }, { a: { lte: field('g') } })).toBe('proved');
});

it('proves nothing by the order of text, which depends on its form', async () => {
  const ordered = { code: { startsWith: '1', notIn: ['n/a', '-1.0'], gt: field('min') }, min: '5000' };
  expect(await within(ordered, { OR: [] })).toMatch('Could not decide');
  expect(await within(ordered, { code: { startsWith: '' } })).toBe('proved');
});

it('keeps apart two tables whose relations have one name', async () => {
  const file = (row) => ['AND', is({ status: 'a' })(row), ofParent(inherited({ status: 1 }))(row)];
  expect(await within(file, { status: 'a' })).toBe('proved');
});

it('gives the fewest related rows, and lets them share tests where there are many', async () => {
  const tests = [{ a: 1 }, { b: 2 }, { a: 1, b: 1 }, { a: 2, b: 2 }];
  expect(await within({ AND: tests.map(has) }, { OR: [] })).toBe(
    '{ shares: [{ a: 1, b: 1 }, { b: 2, a: 2 }] }',
  );
  const many = [...tests.slice(2), ...[...'cdefg'].map((name) => ({ [name]: 1 }))];
  expect((await within({ AND: many.map(has) }, { OR: [] })).match(/{ a/g)).toHaveLength(2);
});

it('takes lists as long as a plan does', async () => {
  const ids = Array.from({ length: 32_000 }, (_, n) => n);
  expect(await within({ id: { in: ids } }, { id: { in: [-1, ...ids] } })).toBe('proved');
  expect(await within({ id: { in: [...ids, -1] } }, { id: { in: ids } })).toBe('{ id: -1 }');
});

it('gives up past its bound, with no row', async () => {
  // Thirteen fields cannot all have different values among twelve, and only trying them all shows that.
  const names = [...'abcdefghijklm'];
  const values = names.slice(1).map((_, n) => n);
  const AND = names.flatMap((name, position) => [
    { [name]: { in: values } },
    ...names
      .slice(0, position)
      .flatMap((other) => values.map((value) => ({ NOT: [{ [name]: value, [other]: value }] }))),
  ]);
  expect(await within({ AND }, { OR: [] })).toMatch(/^Could not decide it within \d+ steps/);
});
