// Comparing one value of a row, in memory.
import { mustBe } from '../support/values';
import { type Comparison, type ConditionOf, type Value, valueTypeOf } from './condition';
import { checkLoaded, type Row } from './rows';

/** A value in the form that it is compared in. Two dates are equal if their times are. */
type Key = Exclude<Value, Date>;

export const toKey = (value: Value): Key => (typeof value === 'object' ? value.valueOf() : value);

export const COMPARISONS: Record<Comparison, (actual: Key, wanted: Key) => boolean> = {
  eq: (actual, wanted) => actual === wanted,
  lt: (actual, wanted) => actual < wanted,
  lte: (actual, wanted) => actual <= wanted,
  gt: (actual, wanted) => actual > wanted,
  gte: (actual, wanted) => actual >= wanted,
};

export function compileComparison({ field, operator, value }: ConditionOf<'compare'>): (row: Row) => boolean {
  const [holds, wanted] = [COMPARISONS[operator], toKey(value)];
  return (row) => {
    const actual = readKey(row, field, value);
    return actual !== null && holds(actual, wanted);
  };
}

/** Up to this length, searching a list is as quick as asking a set. */
const SHORT_LIST = 8;

export function compileList({ field, values }: ConditionOf<'in'>): (row: Row) => boolean {
  const like = values[0];
  const keys = typeof like === 'object' ? values.map(toKey) : values;
  let set: Set<unknown> | undefined;
  let rows = 0;
  return (row) => {
    const actual = readKey(row, field, like);
    if (actual === null) return false;
    // A set is not worth making for one row.
    if (keys.length > SHORT_LIST && !set && ++rows > 1) set = new Set(keys);
    return set ? set.has(actual) : keys.includes(actual);
  };
}

/** The field's value, which must be null or of the same type as `like`. */
export function readKey(row: Row, field: string, like: Value | undefined): Key | null {
  const value = row[field];
  return isSameType(value, like) || value === null ? (value as Key | null) : checkKey(field, value, like);
}

/** A shortcut for the usual types. `checkKey` covers all of them. */
function isSameType(value: unknown, like: Value | undefined): boolean {
  if (typeof value === 'number') return typeof like === 'number' && !Number.isNaN(value);
  if (typeof value === 'string') return typeof like === 'string';
  return typeof value === 'boolean' && typeof like === 'boolean';
}

export function checkKey(field: string, value: unknown, like: Value | undefined): Key {
  checkLoaded(field, value);
  if (like !== undefined && valueTypeOf(value) !== valueTypeOf(like))
    throw mustBe(`The row's "${field}"`, `a ${valueTypeOf(like)}, like the value in the condition`, value);
  return toKey(value as Value);
}
