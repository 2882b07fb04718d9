// What each Drizzle column type holds, and how to bind a value so that SQL compares as JavaScript does.
import type { SqlColumn } from '@bouncer/core/adapter';
import { type Column, type SQL, sql } from 'drizzle-orm';

/** Types that load as strings, but that the database compares in its own way: 1.0 equals 1.00, 'a' equals 'a '. */
const UNSUPPORTED =
  /^(PgNumeric|PgChar|PgTime|PgTimestampString|PgDateString|PgInterval|PgInet|PgCidr|PgMacaddr8?|SQLiteNumeric|SQLiteBigInt)$/;
const INTEGER = /^Pg(Integer|SmallInt|BigInt53|Serial|SmallSerial|BigSerial53)$/;

export function describeColumn(column: Column, reference: SQL): SqlColumn<SQL> {
  const { columnType, notNull } = column;
  if (!/^(Pg|SQLite)/.test(columnType))
    throw new TypeError('toDrizzle supports PostgreSQL and SQLite tables only');
  const param = (value: unknown) => sql`${sql.param(value, column)}`;
  return {
    sql: reference,
    // A column declared NOCASE would otherwise take 'A' for 'a'.
    compared: columnType === 'SQLiteText' ? sql`${reference} collate binary` : undefined,
    type: typeOf(column),
    notNull,
    stepMs: stepOf(column),
    bind(value) {
      // PostgreSQL reads a parameter as the column's type, and fails on 1.5 or on a number too large for it.
      if (!INTEGER.test(columnType) || (Number.isInteger(value) && Math.abs(value as number) < 2 ** 15))
        return param(value);
      return Number.isSafeInteger(value) ? sql`${param(value)}::bigint` : sql`${param(value)}::numeric`;
    },
  };
}

function typeOf({ columnType, dataType }: Column): SqlColumn<SQL>['type'] {
  if (columnType === 'PgUUID') return 'uuid';
  if (UNSUPPORTED.test(columnType)) return 'unsupported';
  // Only its author knows what a custom type loads as.
  if (dataType === 'custom') return undefined;
  return (
    (['string', 'number', 'bigint', 'boolean', 'date'] as const).find((type) => type === dataType) ??
    'unsupported'
  );
}

function stepOf(column: Column & { mode?: string }): number {
  if (column.columnType === 'PgDate') return 86_400_000;
  return column.columnType === 'SQLiteTimestamp' && column.mode === 'timestamp' ? 1000 : 1;
}
