// What each Drizzle column type holds, and how to bind a value so that SQL compares as JavaScript does.
import {
  type ColumnType,
  declareColumn,
  refuseField,
  type SqlColumn,
  toPostgresDate,
} from '@bouncer/core/sql';
import { Column, entityKind, is, noopDecoder, type SQL, sql, type View } from 'drizzle-orm';
import { arrayOf, dialectOf, scalarTypeOf } from './column-type';

type Value = Parameters<SqlColumn<SQL>['bind']>[0];

const BITS: Record<string, number> = {
  PgSmallInt: 16,
  PgInteger: 32,
  PgBigInt53: 64,
  PgBigInt64: 64,
  PgBigSerial64: 64,
};
const INTEGER = /^Pg(Integer|SmallInt|BigInt53|Serial|SmallSerial|BigSerial53)$/;

export function describeColumn(column: Column, reference: SQL): SqlColumn<SQL> {
  const { columnType } = column;
  const dialect = dialectOf(column);
  const common = {
    sql: reference,
    dialect,
    bind: (value: Value) => bindTo(column, value),
    bindText: (text: string) => sql`${text}`,
  };
  const array = arrayOf(column);
  if (array) {
    const type = array.levels === 1 ? (scalarTypeOf(array.item) ?? 'unsupported') : 'unsupported';
    return {
      ...common,
      type: 'array',
      items: { type, bits: BITS[array.item.columnType], canHold: (value) => hasLabel(array.item, value) },
    };
  }
  const type = scalarTypeOf(column);
  return {
    ...common,
    ...comparingExactly(column, reference),
    type,
    isExactNumber: type === 'bigint' || columnType.endsWith('BigIntString'),
    // Only whole numbers and doubles compare alike whatever their columns' types. A custom type may be anything.
    storage:
      type === 'date' || !type || /Real$|Float$|(Numeric|Decimal)Number$/.test(columnType)
        ? storageOf(column)
        : undefined,
    loadsAsNull: type === 'json' ? isJsonNull(column, reference) : undefined,
    stepMs: stepOf(column),
    onlyValues: hasOwnDecoding(column)
      ? 'its custom type loads other values than it stores, so compare it with plain values only'
      : undefined,
  };
}

export function joinParts(parts: (string | SQL)[]): SQL {
  return sql.join(parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)));
}

/** What core knows of a column of this type. Values are still bound by Drizzle, which encodes them. */
function declare(column: Column, reference: SQL, type: ColumnType): SqlColumn<SQL> {
  const writer = { dialect: dialectOf(column), join: joinParts, param: (value: unknown) => sql`${value}` };
  return declareColumn(writer, column.name, reference, type);
}

/** What a column of some types needs, where the database would compare other values than are loaded. */
function comparingExactly(column: Column, reference: SQL): Partial<SqlColumn<SQL>> {
  switch (column.columnType) {
    case 'SQLiteText':
      return { compared: declare(column, reference, 'string').compared };
    case 'MySqlYear':
      // MySQL would take 24 for 2024.
      return { compared: sql`(${reference} + 0)` };
    case 'MySqlFloat':
      // MySQL compares a float as the double that it stands for. Drizzle 0.45 loads six digits of it, and 1.0 all.
      return 'codec' in column
        ? { bind: (value) => (fitsReal(value) ? sql`cast(${value} as float)` : sql`${value}`) }
        : { compared: declare(column, reference, 'float').compared };
    case 'SQLiteBoolean':
    case 'MySqlBoolean':
      // Drizzle loads every number but 1 as false.
      return { booleans: { true: sql`${reference} = 1`, false: sql`${reference} <> 1` } };
    case 'PgTimestamp':
    case 'MySqlDateTime':
    case 'MySqlTimestamp':
      return { asLoaded: declare(column, reference, 'timestamp').asLoaded };
    case 'SQLiteBlobJson':
      return { asLoaded: sql`cast(${reference} as text)` };
    case 'PgJson':
    case 'PgJsonb':
      return parsesTwice(column)
        ? {
            asLoaded: sql`case when ${reference} #>> '{}' ~ '^\\s*\\{\\s*".*\\}\\s*$' then (${reference} #>> '{}')::jsonb else ${reference}::jsonb end`,
          }
        : {};
    case 'PgEnumColumn':
    case 'PgEnumObjectColumn':
      // PostgreSQL fails on a label that the enum lacks. As text, it simply matches no row.
      return {
        isOneOf: (values, bind) =>
          values.every((value) => hasLabel(column, value))
            ? undefined
            : sql`${reference}::text in (${sql.join(values.map(bind), sql`, `)})`,
      };
    default:
      return {};
  }
}

function hasOwnDecoding(column: Column): boolean {
  return !!(column as unknown as { config?: { customTypeParams?: { fromDriver?: unknown } } }).config
    ?.customTypeParams?.fromDriver;
}

function storageOf(column: Column & { mode?: string }): string | undefined {
  if (/^(SQLite|MySql)Real$/.test(column.columnType)) return undefined;
  return `${column.getSQLType().replace(/ ?\(.*\)/, '')} ${column.mode}`;
}

const fitsReal = (value: unknown) =>
  value === 0 || ![0, Infinity].includes(Math.abs(Math.fround(value as number)));

const hasLabel = ({ columnType, enumValues }: Column, value: unknown) =>
  !columnType.startsWith('PgEnum') || !!enumValues?.includes(value as string);

/** Drizzle 0.45 parses a JSON string once more, and so loads the string '{"a":1}' as an object. */
const parsesTwice = (column: Column) => column.mapFromDriverValue('null') === null;

/** PostgreSQL reads a parameter as the column's type, and fails on a value that the type cannot hold. */
function bindTo(column: Column, value: Value): SQL {
  const { columnType } = column;
  if (typeof value === 'object' && (columnType === 'PgTimestamp' || columnType === 'PgDate'))
    return sql`${toPostgresDate(value)}`;
  if (typeof value === 'object' && columnType.startsWith('MySql'))
    return sql`${value.toISOString().replace('T', ' ').slice(0, -1)}`;
  const param = sql`${sql.param(value, column)}`;
  if (INTEGER.test(columnType)) {
    if (Number.isInteger(value) && Math.abs(value as number) < 2 ** 15) return param;
    return Number.isSafeInteger(value) ? sql`${param}::bigint` : sql`${param}::numeric`;
  }
  const fits =
    columnType === 'PgReal'
      ? fitsReal(value)
      : typeof value !== 'bigint' || !BITS[columnType] || BigInt.asIntN(64, value) === value;
  return fits ? param : sql`${param}::numeric`;
}

function isJsonNull(column: Column, reference: SQL): SQL | undefined {
  const { loadsAsNull } = declare(column, reference, 'json');
  if (!column.columnType.startsWith('Pg') || !parsesTwice(column)) return loadsAsNull;
  // The string 'null' loads as null too.
  return sql`${loadsAsNull} or ${declare(column, sql`${reference} #>> '{}'`, 'json').loadsAsNull}`;
}

/**
 * A field of a view that is an SQL expression. Its type is known only from `mapWith(column)`. Without that,
 * only booleans and whole numbers are sure to compare alike in SQL and in memory.
 */
export function describeComputed(view: View, field: string, expression: SQL, reference: SQL): SqlColumn<SQL> {
  const { decoder } = expression as SQL & { decoder: { mapFromDriverValue: unknown } };
  if (is(decoder, Column)) return describeColumn(decoder, reference);
  const isAsLoaded = decoder === noopDecoder;
  const kind: string = Object.getPrototypeOf(view).constructor[entityKind];
  const unknownType =
    'the view computes it, so its type is unknown; give it .mapWith() a column of that type';
  const [isPostgres, isMysql] = [kind.startsWith('Pg'), kind.startsWith('MySql')];
  return {
    sql: reference,
    onlyValues: unknownType,
    loadsAsNull: isPostgres && isAsLoaded ? sql`to_jsonb(${reference}) = 'null'` : undefined,
    bind(value) {
      if (isAsLoaded && typeof value === 'boolean') return sql.raw(`${value}`);
      if ((isAsLoaded || decoder.mapFromDriverValue === Number) && Number.isSafeInteger(value))
        return isMysql ? sql`${value}` : sql`cast(${value} as bigint)`;
      throw refuseField(field, unknownType);
    },
  };
}

function stepOf(column: Column & { mode?: string }): number {
  if (/^(Pg|MySql)Date$/.test(column.columnType)) return 86_400_000;
  return column.columnType === 'SQLiteTimestamp' && column.mode === 'timestamp' ? 1000 : 1;
}
