// What a column holds. Drizzle 1.0 spells its types differently from 0.45, and has no class for an array.
import type { Dialect, SqlColumn } from '@bouncer/core/sql';
import type { Column } from 'drizzle-orm';

type Type = SqlColumn<unknown>['type'];

const TYPES: [RegExp, Type][] = [
  [/^PgUUID$/, 'uuid'],
  [/^(PgNumeric|MySqlDecimal|SQLiteNumeric)$/, 'decimal'],
  [/^(Pg|MySql)DateString$/, 'day'],
  // These load as strings or bigints, but the database compares them in its own way: 'a' equals 'a ' in a char(n).
  [/^Pg(Char|Time|TimestampString|Interval|Inet|Cidr|Macaddr8?|BigIntString)$/, 'unsupported'],
  [
    /^(MySql(Time|DateTimeString|TimestampString|Binary|VarBinary|BigIntString|StringBlob)|SQLiteBigInt)$/,
    'unsupported',
  ],
  [/Jsonb?$/, 'json'],
];

export function dialectOf({ columnType }: Column): Dialect {
  if (columnType.startsWith('Pg')) return 'postgres';
  if (columnType.startsWith('SQLite')) return 'sqlite';
  if (columnType.startsWith('MySql')) return 'mysql';
  throw new TypeError('toDrizzle supports PostgreSQL, SQLite and MySQL tables only');
}

/** For an array, the type of its items. Undefined for a custom type, since only its author knows what that loads as. */
export function scalarTypeOf({ columnType, dataType }: Column): Type {
  if (dataType === 'custom') return undefined;
  const loaded = dataType.replace(/^object /, '').split(' ')[0];
  return (
    TYPES.find(([names]) => names.test(columnType))?.[1] ??
    (['string', 'number', 'bigint', 'boolean', 'date'] as const).find((type) => type === loaded) ??
    'unsupported'
  );
}

/** For an array, the column that describes its items, and how many levels it has. */
export function arrayOf(
  column: Column & { baseColumn?: Column; dimensions?: number },
): { item: Column; levels: number } | undefined {
  const { baseColumn: item, dimensions = 0, columnType } = column;
  if (item) return { item, levels: item.columnType === 'PgArray' ? 2 : 1 };
  // A vector has dimensions too.
  return dimensions > 0 && !/Vector$/.test(columnType) ? { item: column, levels: dimensions } : undefined;
}
