// Comparing a column that is not NULL with plain values.
import type { Comparison, Value } from '../conditions/condition';
import { exactText } from './dialect';
import { groupSql, joinSql, listSql, type SqlParts } from './parts';
import type { Sign, SqlColumn } from './sql-column';

/** Each comparison's sign, and the sign of its negation. */
export const SIGNS = {
  eq: ['=', '<>'],
  lt: ['<', '>='],
  lte: ['<=', '>'],
  gt: ['>', '<='],
  gte: ['>=', '<'],
} as const;

/** Undefined where `=` and `in` are exact. */
export function isOneOf<Sql>(
  column: SqlColumn<Sql>,
  values: readonly Value[],
  negated: boolean,
): SqlParts<Sql> | undefined {
  if (values.length === 0) return undefined;
  const own = column.isOneOf?.(values, column.bind);
  if (own) return groupSql([own], negated);
  // MySQL's index takes 'A' for 'a', and rounds 1.5 to the column's scale.
  const isText = typeof values[0] === 'string';
  const hasFraction = values.some((value) => typeof value === 'number' && !Number.isInteger(value));
  if (column.dialect !== 'mysql' || !(isText || hasFraction)) return undefined;
  const exactly = (piece: Sql): SqlParts<Sql> => (isText ? exactText([piece], 'mysql') : [piece, ' + 0']);
  const exact = (): SqlParts<Sql> => [
    ...exactly(column.compared ?? column.sql),
    ' in (',
    ...listSql(values.map((value) => exactly(column.bind(value)))),
    ')',
  ];
  // The column's own comparison is looser, and is there for its index.
  return negated ? groupSql(exact(), true) : joinSql('and', [isIn(column, values, false), exact()]);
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
  // MySQL reads a date outside its years as NULL, and SQLite would compare its text.
  if (column.dialect === 'mysql' || (column.dialect === 'sqlite' && column.storage === 'utcTimestamp')) {
    const year = date.getUTCFullYear();
    if (year > 9999 || year < 1) return joinSql(year > 9999 === negated ? 'and' : 'or', []);
  }
  return compareBySign(column, negated ? '<' : '>=', date);
}

function compareBySign<Sql>(column: SqlColumn<Sql>, sign: Sign, value: Value): SqlParts<Sql> {
  const own = column.compare?.(sign, value, column.bind);
  return own ? groupSql([own], false) : [column.compared ?? column.sql, ` ${sign} `, column.bind(value)];
}
