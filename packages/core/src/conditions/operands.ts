// What a condition can compare a field with, besides a plain value.
import { OPERAND, readMark } from '../support/marks';
import { isPlainObject, mustBe } from '../support/values';
import { type Comparison, type Condition, DAY, DECIMAL, joinConditions, negateCondition } from './condition';

/** What `field`, `decimal`, `day` and `known` return. Its property exists only in the type. */
export interface Operand<Kind> {
  readonly '~operand': Kind;
}

/** The mark of an operand: it gives the condition that a field compares so with it. */
export type CompareWith = (field: string, operator: Comparison | 'ne') => Condition;

/** A class, since an object literal in a condition would be read as a set of tests. */
class MarkedOperand {
  readonly [OPERAND]: CompareWith;

  constructor(compareWith: CompareWith) {
    this[OPERAND] = compareWith;
  }
}

export function comparerOf(operand: unknown): CompareWith | undefined {
  return typeof operand === 'object' ? readMark<CompareWith>(operand, OPERAND) : undefined;
}

/**
 * The value, if there is one. For `null` or `undefined` the test holds for no row, whatever its operator. It throws on
 * an object literal, which would be read as a set of tests.
 *
 * @example
 * const isInTeam = where<Post>()((user: User) => ({ teamId: known(user.teamId) }));
 */
export function known<T>(value: T): NonNullable<T> | Operand<'unknown'> {
  if (isPlainObject(value)) throw mustBe('The argument of known()', 'a value, null or undefined', value);
  return value ?? (new MarkedOperand((own) => ({ kind: 'in', field: own, values: [] })) as never);
}

/** For what `known` gives in place of a missing value: the condition, which no row meets. */
export function testOfUnknown(field: string, operand: unknown): Condition | undefined {
  const test = comparerOf(operand)?.(field, 'eq');
  return test?.kind === 'in' ? test : undefined;
}

/**
 * Another field of the same row. With a NULL on either side only `ne` can hold, and it does unless both are NULL.
 *
 * @example
 * const hasRoom = where<Course>()(() => ({ taken: { lt: field('seats') } }));
 */
export function field<Name extends string>(other: Name): Operand<{ field: Name }> {
  if (typeof other !== 'string') throw mustBe('The argument of field()', "a field's name", other);
  return new MarkedOperand((own, operator) => {
    if (operator !== 'ne') return { kind: 'fields', field: own, operator, other };
    const equal: Condition = { kind: 'fields', field: own, operator: 'eq', other };
    const bothNull = joinConditions(
      'and',
      [own, other].map((name) => ({ kind: 'null', field: name })),
    );
    return negateCondition(joinConditions('or', [equal, bothNull]));
  }) as never;
}

/**
 * An exact number, for a field that loads as a string or as an ORM's decimal. It throws on any other text.
 *
 * @example
 * const isSmall = where<Invoice>()(() => ({ total: { lte: decimal('10.50') } }));
 */
export function decimal(value: string): Operand<'decimal'> {
  if (typeof value !== 'string')
    throw mustBe('The argument of decimal()', "a string, such as '10.50'", value);
  if (!DECIMAL.test(value))
    throw new RangeError("The argument of decimal() must be digits, such as '-10.50'");
  return comparing('decimal', value);
}

/**
 * A day, for a date column that loads as `YYYY-MM-DD`. It throws on a day that does not exist.
 *
 * @example
 * const isCurrent = where<Contract>()((today: string) => ({ endsOn: { gte: day(today) } }));
 */
export function day(value: string): Operand<'day'> {
  if (typeof value !== 'string')
    throw mustBe('The argument of day()', "a string, such as '2026-01-31'", value);
  // A day that its month lacks is read as one of the next month.
  if (!DAY.test(value) || value < '0001' || new Date(value).getUTCDate() !== Number(value.slice(8)))
    throw new RangeError("The argument of day() must be a day that exists, such as '2026-01-31'");
  return comparing('day', value);
}

function comparing(kind: 'decimal' | 'day', value: string): never {
  return new MarkedOperand((own, operator) =>
    operator === 'ne'
      ? negateCondition({ kind, field: own, operator: 'eq', value })
      : { kind, field: own, operator, value },
  ) as never;
}
