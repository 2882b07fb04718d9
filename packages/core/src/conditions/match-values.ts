// Comparing one value of a row, in memory.
import { mustBe } from '../support/values';
import { type Comparison, type Value, valueTypeOf } from './condition';
import { checkLoaded, type Row } from './rows';

/** Gives the values of a long `in` list as a set. That is worth building where one condition tests many rows. */
export type SetCache = (values: readonly Value[]) => Set<unknown>;

/** Up to this length, searching a list is quicker than finding its set. */
const SHORT_LIST = 8;

/** The field's value, which must be null or of the same type as `like`. */
export function readComparable(row: Row, field: string, like: Value | undefined): Value | null {
  const value = row[field];
  if (isSameType(value, like) || value === null) return value as Value | null;
  return checkComparable(field, value, like);
}

/** A shortcut for the usual types. `checkComparable` covers all of them. */
function isSameType(value: unknown, like: Value | undefined): boolean {
  if (typeof value === 'number') return typeof like === 'number' && !Number.isNaN(value);
  if (typeof value === 'string') return typeof like === 'string';
  return (value === true || value === false) && (like === true || like === false);
}

export function checkComparable(field: string, value: unknown, like: Value | undefined): Value {
  checkLoaded(field, value);
  if (like !== undefined && valueTypeOf(value) !== valueTypeOf(like))
    throw mustBe(`The row's "${field}"`, `a ${valueTypeOf(like)}, like the value in the condition`, value);
  return value as Value;
}

export function testComparison(row: Row, field: string, operator: Comparison, value: Value): boolean {
  const actual = readComparable(row, field, value);
  if (operator === 'eq' && typeof value !== 'object') return actual === value;
  return actual !== null && compareValues(actual, operator, value);
}

/** Two dates are equal if their times are. */
const toKey = (value: Value): unknown => (typeof value === 'object' ? value.valueOf() : value);

export function createSetCache(): SetCache {
  const sets = new WeakMap<readonly Value[], Set<unknown>>();
  return (values) => {
    let set = sets.get(values);
    if (!set) {
      set = new Set(values.map(toKey));
      sets.set(values, set);
    }
    return set;
  };
}

export function isInList(actual: Value, values: readonly Value[], sets?: SetCache): boolean {
  if (sets && values.length > SHORT_LIST) return sets(values).has(toKey(actual));
  return typeof actual === 'object'
    ? values.some((value) => toKey(value) === toKey(actual))
    : values.includes(actual);
}

export function compareValues(actual: Value, operator: Comparison, value: Value): boolean {
  switch (operator) {
    case 'eq':
      return toKey(actual) === toKey(value);
    case 'lt':
      return actual < value;
    case 'lte':
      return actual <= value;
    case 'gt':
      return actual > value;
    case 'gte':
      return actual >= value;
  }
}
