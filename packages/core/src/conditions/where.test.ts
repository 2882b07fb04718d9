import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { where } from '../index';
import { parseWhere } from './parse-where';

const day = (n) => new Date(Date.UTC(2026, 0, n));
const row = {
  id: 5,
  big: 5n,
  title: 'a',
  on: true,
  at: day(2),
  none: null,
  tags: [{ n: 1 }, { n: 2 }],
  empty: [],
  author: { id: 1 },
  nan: Number.NaN,
  never: new Date(Number.NaN),
  holes: [null],
};
const holds = (condition, on = row) => where(() => condition)(on);

it('takes a literal with no prototype, or from another realm', () => {
  expect(holds(Object.assign(Object.create(null), { id: 5 }))).toBe(true);
  expect(holds(runInNewContext('({ id: { gt: 4 } })'))).toBe(true);
});

it.each([
  [{ id: 5, title: 'a', on: true, big: 5n, at: day(2), none: null }, true],
  [{ id: 5, title: 'A' }, false],
  [{ id: null }, false],
  [{ id: { eq: 5 }, none: { eq: null } }, true],
  [{ id: { eq: 6 } }, false],
  [{ at: day(3) }, false],
  [{ at: { in: [day(3)] } }, false],
  [{ id: 5, title: 'b', on: true, big: 5n }, false],
  [{ id: { ne: null }, title: { ne: 'b' } }, true],
  [{ id: { ne: 5 } }, false],
  [{ id: { gt: 4, gte: 5, lte: 5, lt: 6 }, at: { gt: day(1) }, big: { lt: 6n } }, true],
  ...[{ gt: 5 }, { lt: 5 }, { gte: 6 }, { lte: 4 }].map((test) => [{ id: test }, false]),
  [{ id: { in: [4, 5] }, at: { in: [day(2)] }, none: { in: [1, null] } }, true],
  [{ id: { in: [4, null] } }, false],
  [{ id: { in: [] } }, false],
  [{ id: { notIn: [] }, none: { notIn: [1], ne: 0 } }, true],
  [{ id: { notIn: [5] } }, false],
  [{ none: { notIn: [null] } }, false],
  ...[0, { lt: 1 }, { lte: 0 }, { gt: -1 }, { gte: 0 }, { in: [0] }].map((test) => [{ none: test }, false]),
  [{ tags: { some: { n: 2 }, every: { n: { gt: 0 } }, none: { n: 3 } } }, true],
  ...[{ some: { n: 3 } }, { every: { n: 1 } }, { none: { n: 1 } }].map((test) => [{ tags: test }, false]),
  [{ empty: { every: { n: 1 }, none: { n: 1 } } }, true],
  [{ empty: { some: { n: 1 } } }, false],
  [{ author: { is: { id: 1 } }, none: { is: null } }, true],
  [{ author: { is: { id: 2 } } }, false],
  [{ author: { is: null } }, false],
  [{ none: { is: { id: { ne: 1 } } } }, false],
])('finds %o to be %s', (condition, expected) => {
  expect(holds(condition)).toBe(expected);
});

const cyclic = {};
cyclic.author = { is: cyclic };

it.each([
  [{ id: undefined }, /value for "id"/],
  [{ id: { ne: undefined } }, /value for "id"/],
  [{ id: { notIn: [undefined] } }, /value for "id"/],
  [{ id: { notIn: Array(1) } }, /value for "id"/],
  ...[Number.NaN, Infinity, -Infinity, new Date(Number.NaN), [5], new Map()].map((value) => [
    { none: { ne: value } },
    /value for "none"/,
  ]),
  [{ id: { notIn: '5' } }, /must be an array/],
  [{ id: { notIn: [1, '5'] } }, /mixes types/],
  ...[undefined, null, true, 'id', [{ id: 5 }]].map((condition) => [condition, /object literal/]),
  ...[{}, { id: {} }, { tags: { every: {} } }].map((condition) => [condition, /is empty/]),
  [{ id: 5, [Symbol('or')]: [] }, /symbol/],
  [{ user: { email: 'a' } }, /write { user: { is: { email: ... } } }/],
  [{ id: { notin: [1] } }, /Did you mean "notIn"/],
  ...['b', true, null].map((value) => [{ none: { lt: value } }, /a number, a bigint or a date/]),
  [cyclic, /contains itself/],
  ...['missing', 'constructor', '__proto__'].map((field) => [{ [field]: { ne: null } }, /load it/]),
  [{ id: 4, missing: 1 }, /no "missing"/],
  [{ missing: { none: { n: 1 } } }, /no "missing"/],
  [{ id: { ne: '5' } }, /"id" must be a string/],
  [{ id: { notIn: ['5'] } }, /"id" must be a string/],
  [{ big: { gt: 4 } }, /"big" must be a number/],
  [{ nan: { ne: 1 } }, /"nan" must be a number/],
  [{ never: { ne: day(1) } }, /"never" must be a date/],
  [{ none: { every: { n: 1 } } }, /as an array/],
  [{ holes: { none: { n: 1 } } }, /A row must be an object/],
  [{ tags: { is: null } }, /as a row or null/],
])('refuses a bad condition or row (%#)', (condition, message) => {
  expect(() => holds(condition)).toThrow(message);
});

it.each(['some', 'every', 'none', 'is'])('refuses 64 levels of %s', (test) => {
  const nested = (depth) =>
    depth === 0 ? { id: 5 } : { [test === 'is' ? 'none' : 'empty']: { [test]: nested(depth - 1) } };
  expect(holds(nested(63))).toBe(test === 'every' || test === 'none');
  expect(() => holds(nested(64))).toThrow(/deeper than 64/);
});

it('refuses a missing row, and a builder that is no function', () => {
  expect(() => holds({ id: { ne: 1 } }, null)).toThrow(/A row must be an object/);
  expect(() => where({ id: 1 })).toThrow(/must be a function/);
});

it('makes the same assertions after the row type is fixed', () => {
  const hasId = where()((id) => ({ id }));
  expect([hasId(row, 5), hasId(row, 6)]).toEqual([true, false]);
  for (const make of [() => where(undefined), () => where()()]) expect(make).toThrow(/must be a function/);
});

it("refuses every value of another type than the condition's", () => {
  const values = [0, 1, '', '1', true, false, 1n, day(1)];
  for (const actual of [...values, {}, []]) {
    for (const value of values.filter((other) => other.constructor !== actual.constructor))
      expect(() => holds({ field: { ne: value } }, { field: actual })).toThrow(
        /like the value in the condition/,
      );
  }
});

it("reads only a condition's own keys", () => {
  const inherits = Object.create(Object.assign(Object.create(null), { id: 5 }));
  expect(() => holds(inherits)).toThrow(/A condition is empty/);
  expect(() => holds({ id: {} })).toThrow(/The test of "id" is empty/);
});

it('copies a date, and says of a relation that it is to one row', () => {
  const at = day(1);
  const condition = parseWhere({ at, a: { is: null }, b: { is: { id: null } } });
  at.setTime(0);
  expect(condition.conditions).toMatchObject([
    { value: day(1) },
    { condition: { to: 'one' } },
    { to: 'one' },
  ]);
});
