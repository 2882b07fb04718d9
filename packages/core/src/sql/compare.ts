// Comparing a column that is not NULL with plain values.
import type { Comparison, Value } from '../conditions/condition';
import { dialectOf } from './dialects';
import { groupSql, joinSql, listSql, type SqlParts } from './parts';
import type { Sign, SqlColumn } from './sql-column';

/** Each comparison's sign, and the sign of its negation. */
export const SIGNS: Record<Comparison, readonly [Sign, Sign]> = {
  eq: ['=', '<>'],
  lt: ['<', '>='],
  lte: ['<=', '>'],
  gt: ['>', '<='],
  gte: ['>=', '<'],
};

/**
 * A loaded date has lost its microseconds, so a date stands for its whole millisecond. Each comparison holds from one
 * time and before another, in milliseconds after the date.
 */
const DATE_RANGES: Record<Comparison, readonly [from: number | undefined, until: number | undefined]> = {
  eq: [0, 1],
  lt: [undefined, 0],
  lte: [undefined, 1],
  gt: [1, undefined],
  gte: [0, undefined],
};

/** Undefined where `=` and `in` are exact. */
export function isOneOf<Sql>(
  column: SqlColumn<Sql>,
  values: readonly Value[],
  negated: boolean,
): SqlParts<Sql> | undefined {
  if (values.length === 0) return undefined;
  const own = column.isOneOf?.(values, column.bind);
  if (own) return groupSql([own], negated);
  const { booleans } = column;
  if (booleans)
    return groupSql(
      joinSql(
        'or',
        [...new Set(values)].map((value) => [value ? booleans.true : booleans.false]),
      ),
      negated,
    );
  const exact = dialectOf(column).exactlyIn?.(column, values);
  if (!exact) return undefined;
  // The column's own comparison is looser, and is there for its index.
  return negated ? groupSql(exact, true) : joinSql('and', [isIn(column, values, false), exact]);
}

export function isIn<Sql>(column: SqlColumn<Sql>, values: readonly Value[], negated: boolean): SqlParts<Sql> {
  if (values.length === 0 || typeof values[0] === 'object') {
    return joinSql(
      negated ? 'and' : 'or',
      values.map((value) => compare(column, 'eq', value, negated)),
    );
  }
  const list = listSql(values.map((value) => [column.bind(value)]));
  return [column.compared ?? column.sql, negated ? ' not in (' : ' in (', ...list, ')'];
}

export function compare<Sql>(
  column: SqlColumn<Sql>,
  operator: Comparison,
  value: Value,
  negated: boolean,
): SqlParts<Sql> {
  if (typeof value !== 'object') return compareBySign(column, SIGNS[operator][negated ? 1 : 0], value);

  const [from, until] = DATE_RANGES[operator].map((offset) =>
    offset === undefined ? offset : value.getTime() + offset,
  );
  const tests = [
    ...(from === undefined ? [] : [isAtOrAfter(column, from, negated)]),
    ...(until === undefined ? [] : [isAtOrAfter(column, until, !negated)]),
  ];
  return tests.length === 1 ? (tests[0] as SqlParts<Sql>) : joinSql(negated ? 'or' : 'and', tests);
}

function isAtOrAfter<Sql>(column: SqlColumn<Sql>, time: number, negated: boolean): SqlParts<Sql> {
  // Rounding up to the column's step keeps the test exact where it stores seconds or days.
  const step = column.stepMs ?? 1;
  const date = new Date(Math.ceil(time / step) * step);
  // No loaded date is later than the last that a Date can hold.
  if (Number.isNaN(date.getTime())) return joinSql(negated ? 'and' : 'or', []);
  const year = date.getUTCFullYear();
  if (!dialectOf(column).holdsYear(year, column.storage))
    return joinSql(year > 9999 === negated ? 'and' : 'or', []);
  return compareBySign(column, negated ? '<' : '>=', date);
}

function compareBySign<Sql>(column: SqlColumn<Sql>, sign: Sign, value: Value): SqlParts<Sql> {
  const own = column.compare?.(sign, value, column.bind);
  return own ? groupSql([own], false) : [column.compared ?? column.sql, ` ${sign} `, column.bind(value)];
}
