import { isRecord, mustBe } from '../values';
import { type Comparison, type Condition, typeOf, type Value } from './condition';

/**
 * Tests a condition on a row in memory. Nothing is skipped once the result is known, so a field that
 * was not loaded is an error for every row, and not only for some.
 */
export function matches(condition: Condition, row: unknown): boolean {
  if (!isRecord(row)) throw mustBe('A row', 'an object', row);
  switch (condition.kind) {
    case 'and':
      return !condition.conditions.map((part) => matches(part, row)).includes(false);
    case 'or':
      return condition.conditions.map((part) => matches(part, row)).includes(true);
    case 'not':
      return !matches(condition.condition, row);
    case 'null':
      return loaded(row, condition.field) === null;
    case 'compare': {
      const actual = comparable(row, condition.field, condition.value);
      return actual !== null && compare(actual, condition.operator, condition.value);
    }
    case 'in': {
      const actual = comparable(row, condition.field, condition.values[0]);
      return actual !== null && condition.values.some((value) => compare(actual, 'eq', value));
    }
    case 'exists': {
      const inner = condition.condition;
      return relatedRows(row, condition.relation, condition.to)
        .map((related) => !inner || matches(inner, related))
        .includes(true);
    }
  }
}

function loaded(row: Record<string, unknown>, field: string): unknown {
  const value = row[field];
  if (value === undefined || typeof value === 'function' || value === Object.prototype) {
    throw new TypeError(`The row has no "${field}"; load it, and use null for none`);
  }
  return value;
}

function comparable(row: Record<string, unknown>, field: string, like: Value | undefined): Value | null {
  const value = loaded(row, field);
  if (value !== null && like !== undefined && typeOf(value) !== typeOf(like)) {
    throw mustBe(`The row's "${field}"`, `a ${typeOf(like)}, like the value in the condition`, value);
  }
  return value as Value | null;
}

function relatedRows(row: Record<string, unknown>, relation: string, to: 'one' | 'many'): unknown[] {
  const value = loaded(row, relation);
  if (to === 'many') {
    if (!Array.isArray(value)) throw mustBe(`The relation "${relation}"`, 'loaded as an array', value);
    return [...value];
  }
  if (value !== null && !isRecord(value))
    throw mustBe(`The relation "${relation}"`, 'loaded as a row or null', value);
  return value === null ? [] : [value];
}

function compare(actual: Value, operator: Comparison, value: Value): boolean {
  switch (operator) {
    case 'eq':
      return actual.valueOf() === value.valueOf();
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
