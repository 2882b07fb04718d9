// What each Drizzle column type holds, and how to bind a value so that SQL compares as JavaScript does.
import { type SqlColumn, toPostgresDate } from '@bouncer/core/adapter';
import { Column, entityKind, is, noopDecoder, type SQL, sql, type View } from 'drizzle-orm';

/** Types that load as strings, but that the database compares in its own way: 1.0 equals 1.00, 'a' equals 'a '. */
const UNSUPPORTED =
  /^(PgNumeric|PgChar|PgTime|PgTimestampString|PgDateString|PgInterval|PgInet|PgCidr|PgMacaddr8?|SQLiteNumeric|SQLiteBigInt)$/;
const INTEGER = /^Pg(Integer|SmallInt|BigInt53|Serial|SmallSerial|BigSerial53)$/;

export function describeColumn(column: Column, reference: SQL): SqlColumn<SQL> {
  const { columnType, enumValues } = column;
  if (!/^(Pg|SQLite)/.test(columnType))
    throw new TypeError('toDrizzle supports PostgreSQL and SQLite tables only');
  return {
    sql: reference,
    // A column declared NOCASE would otherwise take 'A' for 'a'.
    compared: columnType === 'SQLiteText' ? sql`${reference} collate binary` : undefined,
    type: typeOf(column),
    loadsAsNull: isJsonNull(columnType, reference),
    stepMs: stepOf(column),
    bind: (value) => bindTo(column, value),
    // PostgreSQL fails on a label that the enum lacks. As text, it simply matches no row.
    isOneOf: (values, bind) =>
      columnType.startsWith('PgEnum') && values.some((value) => !enumValues?.includes(value as string))
        ? sql`${reference}::text in (${sql.join(values.map(bind), sql`, `)})`
        : undefined,
  };
}

/** PostgreSQL reads a parameter as the column's type, and fails on a value that the type cannot hold. */
function bindTo(column: Column, value: unknown): SQL {
  const { columnType } = column;
  if (value instanceof Date && (columnType === 'PgTimestamp' || columnType === 'PgDate'))
    return sql`${toPostgresDate(value)}`;
  const param = sql`${sql.param(value, column)}`;
  if (INTEGER.test(columnType)) {
    if (Number.isInteger(value) && Math.abs(value as number) < 2 ** 15) return param;
    return Number.isSafeInteger(value) ? sql`${param}::bigint` : sql`${param}::numeric`;
  }
  const isOutOfRange =
    columnType === 'PgReal'
      ? value !== 0 && [0, Infinity].includes(Math.abs(Math.fround(value as number)))
      : /^PgBig(Int|Serial)64$/.test(columnType) && BigInt.asIntN(64, value as bigint) !== value;
  return isOutOfRange ? sql`${param}::numeric` : param;
}

function isJsonNull(columnType: string, reference: SQL): SQL | undefined {
  if (/^SQLite(Text|Blob)Json$/.test(columnType))
    return sql`trim(cast(${reference} as text), ' \t\r\n') = 'null'`;
  if (columnType !== 'PgJson' && columnType !== 'PgJsonb') return undefined;
  const kind = sql`${sql.raw(columnType === 'PgJson' ? 'json_typeof' : 'jsonb_typeof')}(${reference})`;
  // Drizzle parses a JSON string once more, so it loads the string "null" as null too.
  return sql`${kind} = 'null' or (${kind} = 'string' and trim(${reference} #>> '{}', ' \t\r\n') = 'null')`;
}

/**
 * A field of a view that is an SQL expression. Its type is known only from `mapWith(column)`. Without that,
 * only booleans and whole numbers are sure to compare alike in SQL and in memory.
 */
export function describeComputed(view: View, field: string, expression: SQL, reference: SQL): SqlColumn<SQL> {
  const { decoder } = expression as SQL & { decoder: { mapFromDriverValue: unknown } };
  if (is(decoder, Column)) return describeColumn(decoder, reference);
  const isAsLoaded = decoder === noopDecoder;
  const isPostgres = Object.getPrototypeOf(view).constructor[entityKind].startsWith('Pg');
  return {
    sql: reference,
    loadsAsNull: isPostgres && isAsLoaded ? sql`to_jsonb(${reference}) = 'null'` : undefined,
    bind(value) {
      if (isAsLoaded && typeof value === 'boolean') return sql.raw(`${value}`);
      if ((isAsLoaded || decoder.mapFromDriverValue === Number) && Number.isSafeInteger(value))
        return sql`cast(${value} as bigint)`;
      throw new TypeError(
        `Cannot filter on "${field}": the view computes it, so its type is unknown; give it .mapWith() a column of that type`,
      );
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
