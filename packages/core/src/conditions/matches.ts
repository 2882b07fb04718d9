// Testing a condition on a row in memory.
import { isRecord, mustBe } from '../support/values';
import { type Comparison, type Condition, type Value, valueTypeOf } from './condition';

type Row = Record<string, unknown>;

/** The values of long `in` lists, as sets. They are worth building where one condition tests many rows. */
export type SetCache = Map<readonly Value[], Set<unknown>>;

/** Up to this length, searching a list is quicker than finding its set. */
const SHORT_LIST = 8;

/**
 * Whether a row meets a condition. It does not short-circuit, so that a field that was not loaded is an
 * error for every row, and not only for some.
 */
export function matches(condition: Condition, row: unknown, sets?: SetCache): boolean {
  if (!isRecord(row)) throw mustBe('A row', 'an object', row);
  return testRow(condition, row, sets);
}

function testRow(condition: Condition, row: Row, sets: SetCache | undefined): boolean {
  switch (condition.kind) {
    case 'compare':
      return testComparison(row, condition.field, condition.operator, condition.value);
    case 'in': {
      const actual = readComparable(row, condition.field, condition.values[0]);
      return actual !== null && isInList(actual, condition.values, sets);
    }
    case 'exists':
      return testRelated(readRelation(row, condition.relation, condition.to), condition.condition, sets);
    case 'null':
      return readField(row, condition.field) === null;
    case 'not':
      return !testRow(condition.condition, row, sets);
    default: {
      let count = 0;
      for (const part of condition.conditions) if (testRow(part, row, sets)) count++;
      return condition.kind === 'and' ? count === condition.conditions.length : count > 0;
    }
  }
}

function testRelated(
  rows: readonly unknown[],
  condition: Condition | undefined,
  sets: SetCache | undefined,
): boolean {
  if (!condition) return rows.length > 0;
  let isFound = false;
  for (let index = 0; index < rows.length; index++) if (matches(condition, rows[index], sets)) isFound = true;
  return isFound;
}

function readField(row: Row, field: string): unknown {
  return checkLoaded(field, row[field]);
}

function checkLoaded(field: string, value: unknown): unknown {
  if (value === undefined || typeof value === 'function' || value === Object.prototype)
    throw notLoadedError(field);
  return value;
}

function notLoadedError(field: string): Error {
  return new TypeError(`The row has no "${field}"; load it, and use null for none`);
}

/** The field's value, which must be null or of the same type as `like`. */
function readComparable(row: Row, field: string, like: Value | undefined): Value | null {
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

function checkComparable(field: string, value: unknown, like: Value | undefined): Value {
  checkLoaded(field, value);
  if (like !== undefined && valueTypeOf(value) !== valueTypeOf(like))
    throw mustBe(`The row's "${field}"`, `a ${valueTypeOf(like)}, like the value in the condition`, value);
  return value as Value;
}

function testComparison(row: Row, field: string, operator: Comparison, value: Value): boolean {
  const actual = readComparable(row, field, value);
  if (operator === 'eq' && typeof value !== 'object') return actual === value;
  return actual !== null && compareValues(actual, operator, value);
}

function readRelation(row: Row, relation: string, to: 'one' | 'many'): readonly unknown[] {
  const value = readField(row, relation);
  if (to === 'many') {
    if (!Array.isArray(value)) throw mustBe(`The relation "${relation}"`, 'loaded as an array', value);
    return value;
  }
  if (value !== null && !isRecord(value))
    throw mustBe(`The relation "${relation}"`, 'loaded as a row or null', value);
  return value === null ? [] : [value];
}

/** Two dates are equal if their times are. */
const toKey = (value: Value): unknown => (typeof value === 'object' ? value.valueOf() : value);

function isInList(actual: Value, values: readonly Value[], sets: SetCache | undefined): boolean {
  if (!sets || values.length <= SHORT_LIST) {
    return typeof actual === 'object'
      ? values.some((value) => toKey(value) === toKey(actual))
      : values.includes(actual);
  }
  let set = sets.get(values);
  if (!set) {
    set = new Set(values.map(toKey));
    sets.set(values, set);
  }
  return set.has(toKey(actual));
}

function compareValues(actual: Value, operator: Comparison, value: Value): boolean {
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
