import { describe, expect, it } from 'vitest';
import { day, decimal, field, where } from '../index';
import { parseWhere } from './parse-where';

const holds = (test, value, other = null) => where(() => ({ value: test }))({ value, other });
const ormDecimal = (text) => Object.create({ toFixed: () => text });

describe.each([
  [
    'text',
    [
      [{ startsWith: 'a%', endsWith: '_c', contains: '%b' }, 'a%b_c', true],
      ...[
        { startsWith: 'b' },
        { startsWith: 'A' },
        { endsWith: 'b' },
        { contains: 'a_c' },
        { contains: 'd' },
      ].map((test) => [test, 'abc', false]),
      [{ contains: '' }, '', true],
      [{ contains: '' }, null, false],
    ],
  ],
  [
    'an array',
    [
      [{ has: 1, hasSome: [2, 3], hasEvery: [2, 1] }, [1, null, 2], true],
      [{ has: new Date(1) }, [new Date(1)], true],
      [{ hasEvery: [] }, [], true],
      ...[{ has: 3 }, { hasSome: [3, 4] }, { hasSome: [] }, { hasEvery: [1, 3] }].map((test) => [
        test,
        [1, 2],
        false,
      ]),
      ...[{ has: 1 }, { hasEvery: [] }].map((test) => [test, null, false]),
    ],
  ],
  [
    'JSON',
    [
      [{ path: ['a', 'b'], eq: 1, ne: '1', in: [true, 1], notIn: [null] }, { a: { b: 1 } }, true],
      ...[{ eq: true }, { eq: null }, { ne: 1 }, { in: [] }, { notIn: [1] }, { eq: 1, ne: 1 }].map((test) => [
        { path: ['a'], ...test },
        { a: 1 },
        false,
      ]),
      ...[null, {}, 'a{', 1, { 0: null }, { 0: undefined }, ['x'], Object.create({ 0: 'x' })].map((value) => [
        { path: ['0'], eq: null },
        value,
        true,
      ]),
      [{ path: ['a'], eq: null }, { a: {} }, false],
      [{ path: ['a'], eq: false }, { a: false }, true],
    ],
  ],
  [
    'a decimal',
    [
      ...['10.5', '010.500', ormDecimal('10.5')].map((value) => [decimal('10.50'), value, true]),
      [{ gt: decimal('0.1'), lt: decimal('0.11'), ne: decimal('0.1') }, '0.10000000000000000001', true],
      [{ lt: decimal('-0.25'), gte: decimal('-0.5'), lte: decimal('-0.5') }, '-0.5', true],
      [{ in: [decimal('1'), decimal('9007199254740993')] }, 9007199254740993n, true],
      [{ notIn: [decimal('1'), null] }, null, false],
      ...[{ gt: decimal('9') }, { lt: decimal('9') }, { ne: decimal('9.0') }, decimal('90')].map((test) => [
        test,
        '9',
        false,
      ]),
      [{ lte: decimal('1') }, null, false],
      [{ ne: decimal('1') }, null, true],
    ],
  ],
  [
    'a day',
    [
      [
        { eq: day('2024-02-29'), gt: day('2024-02-28'), lt: day('2024-10-01'), ne: day('0001-01-01') },
        '2024-02-29',
        true,
      ],
      [{ gt: day('2024-02-29') }, '2024-02-29', false],
      [{ lt: day('2024-02-29') }, null, false],
    ],
  ],
])('a test of %s', (_, cases) => {
  it.each(cases)('gives the right answer (%#)', (test, value, expected) =>
    expect(holds(test, value)).toBe(expected),
  );
});

it.each([
  [1, 2, ['ne', 'lt', 'lte']],
  [2n, 1n, ['ne', 'gt', 'gte']],
  [new Date(1), new Date(1), ['eq', 'lte', 'gte']],
  [ormDecimal('9'), ormDecimal('10.0'), ['ne', 'lt', 'lte']],
  ['9.50', '10', ['ne', 'lt', 'lte']],
  ['2026-10-01', '2026-09-30', ['ne', 'gt', 'gte']],
  [0, null, ['ne']],
  [null, 0, ['ne']],
  [null, null, []],
])('compares the fields %s and %s by %j', (value, other, expected) => {
  const operators = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'];
  expect(operators.filter((operator) => holds({ [operator]: field('other') }, value, other))).toEqual(
    expected,
  );
});

it('tests two strings or booleans for equality', () => {
  expect(
    [
      ['a', 'a'],
      ['a', 'A'],
      ['7', '007'],
      [true, true],
    ].map((pair) => holds(field('other'), ...pair)),
  ).toEqual([true, false, false, true]);
});

it('tests whether there is any related row', () => {
  expect([[], [{}]].flatMap((rows) => [holds({ some: true }, rows), holds({ none: true }, rows)])).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

it.each([
  [{ contains: 'a' }, ['a'], /must be a string/],
  [{ has: 'a' }, 'abc', /must be an array/],
  [{ has: 1 }, [1, '1'], /must be a number/],
  [{ has: 1 }, [[1]], /must be a number/],
  ...['{"a":1}', '  {"a":1}'].map((text) => [{ path: ['a'], ne: 1 }, text, /must be parsed JSON/]),
  ...[10.5, Object(10), '1e3', 'NaN', '', '1.', 'x1', {}, ormDecimal('Infinity')].map((value) => [
    { ne: decimal('1') },
    value,
    /an exact number/,
  ]),
  ...[new Date(0), '2026-01-31T00:00', '12026-01-31', ['2026-01-31']].map((value) => [
    { ne: day('2026-01-31') },
    value,
    /as YYYY-MM-DD/,
  ]),
  [{ ne: field('other') }, '1', /"other" must be a string/, 1],
  ...[
    ['b', 'a'],
    ['10', '2026-01-31'],
    [true, false],
    [Number.NaN, 1],
    [{}, {}],
    [ormDecimal('1'), 1],
  ].map(([value, other]) => [{ lt: field('other') }, value, /to compare it with "other"/, other]),
  [{ lt: field('missing') }, null, /no "missing"/],
  ...[
    { startsWith: 'a' },
    { hasEvery: [] },
    { path: ['a'], eq: null },
    decimal('1'),
    day('2026-01-31'),
    field('other'),
  ].map((test) => [test, undefined, /no "value"/]),
])('refuses a row that was loaded otherwise (%#)', (test, value, message, other = null) => {
  expect(() => holds(test, value, other)).toThrow(message);
});

it.each([
  [{ startsWith: undefined }, /given a string/],
  ...[{ has: null }, { hasEvery: [1, null] }, { has: decimal('1') }].map((test) => [
    test,
    /only for plain values/,
  ]),
  [{ has: undefined }, /value for "value"/],
  [{ hasSome: 'a' }, /must be an array/],
  ...[undefined, 'a', [], ['a', 0], Array(1)].map((path) => [{ path, eq: 1 }, /one key or more/]),
  [{ path: ['a'] }, /needs a test/],
  [{ path: ['a'], gt: 1 }, /Unknown operator for a path "gt"/],
  [{ path: ['a'], eq: 1, [Symbol('or')]: 1 }, /must be a string/],
  [{ path: ['a'], notIn: 'a' }, /must be an array/],
  ...[undefined, {}, [1], 1n, Number.NaN, new Date(0)].map((ne) => [
    { path: ['a'], ne },
    /a finite number, a boolean or null/,
  ]),
  [{ lt: '10.50' }, /decimal\(\) or day\(\)/],
  ...[{ some: false }, { every: true }].map((test) => [test, /object literal/]),
])('refuses a bad test (%#)', (test, message) => {
  expect(() => parseWhere({ value: test })).toThrow(message);
});

it.each([
  ...[10.5, '1e3', '', '.5', '1,5', ' 1', '1\n'].map((value) => [decimal, value]),
  ...[new Date(0), '2026-02-30', '2026-13-01', '2026-1-1', '2026-01', '0000-01-01'].map((value) => [
    day,
    value,
  ]),
  [field, undefined],
])('throws on a bad operand (%#)', (make, value) =>
  expect(() => make(value)).toThrow(`The argument of ${make.name}()`),
);
