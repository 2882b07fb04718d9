// Comparing one value of a row, in memory.
import { mustBe } from '../support/values';
import { type Comparison, type ConditionOf, type Value, valueTypeOf } from './condition';
import { checkLoaded, type Row, type RowTest } from './rows';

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

export class Compares implements RowTest {
  private readonly wanted: Key;
  private readonly holds: (actual: Key, wanted: Key) => boolean;

  constructor(readonly condition: ConditionOf<'compare'>) {
    this.wanted = toKey(condition.value);
    this.holds = COMPARISONS[condition.operator];
  }

  matches(row: Row): boolean {
    const actual = readKey(row, this.condition.field, this.condition.value);
    return actual !== null && this.holds(actual, this.wanted);
  }
}

/** Up to this length, searching a list is as quick as asking a set. */
const SHORT_LIST = 8;

export class IsInList implements RowTest {
  private readonly like: Value | undefined;
  private readonly keys: readonly Value[];
  private set: Set<unknown> | undefined;
  private isUsed = false;

  constructor(readonly condition: ConditionOf<'in'>) {
    const { values } = condition;
    this.like = values[0];
    this.keys = typeof this.like === 'object' ? values.map(toKey) : values;
  }

  matches(row: Row): boolean {
    const actual = readKey(row, this.condition.field, this.like);
    if (actual === null) return false;
    // A set is not worth making for one row.
    if (this.keys.length > SHORT_LIST && this.isUsed) this.set ??= new Set(this.keys);
    this.isUsed = true;
    return this.set ? this.set.has(actual) : this.keys.includes(actual);
  }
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
