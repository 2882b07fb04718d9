import { expect, it } from 'vitest';
import { checkTest } from '../adapter';
import { parseWhere } from '../conditions/parse-where';
import { day, decimal, field } from '../index';

const check = (test, column, other) => () => checkTest(parseWhere({ value: test }), column, other);
const number = { type: 'number' };

it.each([
  ['1.0', { type: 'decimal' }, /compare it with decimal\(/],
  ['2026-01-31', { type: 'day' }, /compare it with day\(/],
  ['a', { type: 'json' }, /\{ path, eq \}/],
  ['a', { type: 'array' }, /has, hasSome or hasEvery/],
  [{ contains: '1' }, number, /holds a number/],
  [{ contains: '\0' }, {}, /NUL/],
  [{ has: 'a' }, { type: 'string' }, /needs a column of the type array/],
  [{ has: 'a' }, { dialect: 'mysql' }, /on mysql, keep the items in a related table/],
  [{ has: '1' }, { type: 'array', items: number }, /holds a number/],
  [{ has: new Date(0) }, {}, /dates in an array/],
  [{ path: ['a'], eq: 1 }, { type: 'string' }, /a path needs a column of the type json/],
  [{ path: ['\0'], eq: 1 }, {}, /NUL/],
  [day('2026-01-31'), { type: 'date' }, /loads as a Date/],
  [day('2026-01-31'), number, /day\(\) needs a column/],
  [decimal('1'), { type: 'string' }, /decimal\(\) needs a column/],
  [decimal('1'), { type: 'decimal', dialect: 'sqlite' }, /whole cents/],
  [decimal(`0.${'1'.repeat(31)}`), { type: 'decimal', dialect: 'mysql' }, /at most 35 digits/],
  [field('other'), number, /two columns of one type/, { type: 'bigint' }],
  [field('other'), number, /two columns of one type/, { ...number, storage: 'float' }],
  [field('other'), { type: 'json' }, /two columns of one type/, { type: 'json' }],
  [field('other'), {}, /Encoded/, { onlyValues: 'Encoded' }],
  [{ contains: 'a' }, { onlyValues: 'Encoded' }, /Encoded/],
  [{ path: ['-a'], eq: 1 }, { dialect: 'mysql' }, /starts with "-"/],
  [{ has: '1.5' }, { type: 'array', items: { type: 'decimal' } }, /related table/],
  [{ lt: field('other') }, {}, /two columns of one type/, { type: 'string' }],
])(
  'refuses what a database would do in its own way, and gives a way round (%#)',
  (test, column, message, other = undefined) => {
    expect(check(test, column, other)).toThrow(message);
  },
);

it.each([
  [{ startsWith: '0a' }, { type: 'uuid' }],
  [{ has: 1 }, { type: 'array', items: number, dialect: 'postgres' }],
  [{ path: ['a'], eq: null }, { type: 'json' }],
  [day('2026-01-31'), { type: 'string' }],
  [decimal('1'), { type: 'bigint', isExactNumber: true, dialect: 'sqlite' }],
  [field('other'), { type: 'uuid' }, { type: 'string' }],
  [{ lt: field('other') }, number, {}],
])('takes what it can do exactly (%#)', (test, column, other = undefined) => {
  expect(check(test, column, other)).not.toThrow();
});

it.each([
  { kind: 'text', operator: 'like', value: 'a' },
  { kind: 'decimal', operator: 'eq', value: '1e3' },
  { kind: 'day', operator: 'eq', value: 'today' },
])('refuses a condition that plan() did not make: %j', (test) => {
  expect(() => checkTest({ ...test, field: 'value' }, {})).toThrow('unchanged');
});
