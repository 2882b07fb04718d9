// A test of one column, in SQL that agrees with the test in memory.
import {
  type Comparison,
  type Condition,
  type Value,
  type ValueType,
  valueTypeOf,
} from '../conditions/condition';
import { joinSql, type SqlParts } from './parts';

/** What a query builder knows of one column. */
export interface SqlColumn<Sql> {
  readonly sql: Sql;
  /** The column as it is compared with a value, where that differs: with a collation, say. */
  readonly compared?: Sql;
  /** The type that a loaded row has here. A value of another type is refused, as it is in memory. */
  readonly type?: ValueType | 'uuid' | 'unsupported';
  /** Only where no outer join can make it NULL either. */
  readonly notNull?: boolean;
  /** A test for another stored value that loads as `null`, such as JSON's. */
  readonly loadsAsNull?: Sql;
  /** For dates, the step between two that the column can tell apart. The default is 1 ms. */
  readonly stepMs?: number;
  /** A value as a bound parameter. */
  bind(value: Value): Sql;
  /** The test that the column equals one of the values, or undefined where `=` and `in` are exact for them. */
  isOneOf?(values: readonly Value[], bind: (value: Value) => Sql): Sql | undefined;
  /** The column's own test for `sign` and a value, or undefined. A date comes only with `>=` and `<`. */
  compare?(sign: Sign, value: Value, bind: (value: Value) => Sql): Sql | undefined;
}

type Test = Extract<Condition, { field: string }>;

type Sign = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** Each comparison's sign, and the sign of its negation. */
const SIGNS = {
  eq: ['=', '<>'],
  lt: ['<', '>='],
  lte: ['<=', '>'],
  gt: ['>', '<='],
  gte: ['>=', '<'],
} as const;

export function testColumn<Sql>(column: SqlColumn<Sql>, test: Test, negated: boolean): SqlParts<Sql> {
  if (test.kind === 'null') {
    const tests: SqlParts<Sql>[] = [[column.sql, negated ? ' is not null' : ' is null']];
    if (column.loadsAsNull) tests.push(group(column.loadsAsNull, negated));
    return joinSql(negated ? 'and' : 'or', tests);
  }
  const values = test.kind === 'in' ? test.values : [test.value];
  for (const value of values) checkValue(column, test.field, value);
  const isEquality = values.length > 0 && (test.kind === 'in' || test.operator === 'eq');
  const own = isEquality ? column.isOneOf?.(values, column.bind) : undefined;
  const tests = [
    own
      ? group(own, negated)
      : test.kind === 'in'
        ? isIn(column, values, negated)
        : compare(column, test.operator, test.value, negated),
  ];
  // Stated beside the test, and not with COALESCE around it, so that the index is still used.
  if (!column.notNull) tests.push([column.sql, negated ? ' is null' : ' is not null']);
  return joinSql(negated ? 'or' : 'and', tests);
}

function group<Sql>(test: Sql, negated: boolean): SqlParts<Sql> {
  return [negated ? 'not (' : '(', test, ')'];
}

function isIn<Sql>(column: SqlColumn<Sql>, values: readonly Value[], negated: boolean): SqlParts<Sql> {
  if (values.length === 0 || values[0] instanceof Date) {
    return joinSql(
      negated ? 'and' : 'or',
      values.map((value) => compare(column, 'eq', value, negated)),
    );
  }
  const list = values.flatMap((value) => [', ', column.bind(value)]).slice(1);
  return [column.compared ?? column.sql, negated ? ' not in (' : ' in (', ...list, ')'];
}

function compare<Sql>(
  column: SqlColumn<Sql>,
  operator: Comparison,
  value: Value,
  negated: boolean,
): SqlParts<Sql> {
  if (!(value instanceof Date)) return compareBySign(column, SIGNS[operator][negated ? 1 : 0], value);

  // A loaded date has lost its microseconds, so a date stands for its whole millisecond.
  const start = value.getTime();
  if (operator === 'eq') {
    return joinSql(negated ? 'or' : 'and', [
      isAtOrAfter(column, start, negated),
      isAtOrAfter(column, start + 1, !negated),
    ]);
  }
  const time = operator === 'lte' || operator === 'gt' ? start + 1 : start;
  return isAtOrAfter(column, time, (operator === 'lt' || operator === 'lte') !== negated);
}

function isAtOrAfter<Sql>(column: SqlColumn<Sql>, time: number, negated: boolean): SqlParts<Sql> {
  // Rounding up to the column's step keeps the test exact where it stores seconds or days.
  const step = column.stepMs ?? 1;
  const date = new Date(Math.ceil(time / step) * step);
  // No loaded date is later than the last that a Date can hold.
  if (Number.isNaN(date.getTime())) return joinSql(negated ? 'and' : 'or', []);
  return compareBySign(column, negated ? '<' : '>=', date);
}

function compareBySign<Sql>(column: SqlColumn<Sql>, sign: Sign, value: Value): SqlParts<Sql> {
  const own = column.compare?.(sign, value, column.bind);
  return own ? group(own, false) : [column.compared ?? column.sql, ` ${sign} `, column.bind(value)];
}

/** A database would coerce these values, and so find rows that a single check does not allow. */
function checkValue({ type }: SqlColumn<unknown>, field: string, value: Value): void {
  const refuse = (problem: string) => new TypeError(`Cannot filter on "${field}": ${problem}`);
  const given = valueTypeOf(value);
  if (!given)
    throw refuse(
      'the value is no string, number, bigint, boolean or date; pass the result of plan() unchanged',
    );
  if (type === 'unsupported')
    throw refuse('the database compares its type differently from JavaScript; only a test for null is safe');
  if (type && given !== (type === 'uuid' ? 'string' : type))
    throw refuse(`it holds a ${type}, and the value is a ${given}; convert the value`);
  if (typeof value !== 'string') return;
  if (type === 'uuid' && !/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value)) {
    throw refuse('the value must be a UUID in lower case with hyphens, as the database returns it');
  }
  if (value.includes('\0') || /\p{Surrogate}/u.test(value)) {
    throw refuse('the value holds a NUL or half a surrogate pair, which a database does not keep');
  }
}
