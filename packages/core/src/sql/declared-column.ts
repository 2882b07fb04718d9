// What each declared column type holds, and how to bind a value so that SQL compares as JavaScript does.
import type { Value } from '../conditions/condition';
import { unknownName } from '../support/suggest';
import { compareAnyDate, DATE_TYPES, type DateType, type Traits } from './declared-dates';
import { refuseField, type SqlColumn, UUID } from './sql-column';
import { type SqlWriter, startWriting, type Writing } from './writer';

type ItemType = 'string' | 'uuid' | 'number' | 'bigint' | 'boolean';

/** What a loaded row holds in a column, and for dates how it is stored. */
export type ColumnType =
  | ItemType
  | `${ItemType}[]`
  | DateType
  | 'enum'
  | 'float'
  | 'bigintString'
  | 'decimal'
  | 'dayString'
  | 'json';

const arrayOf = (type: ItemType) => ({ type: 'array', items: { type } }) as const;

const TYPES: Record<Exclude<ColumnType, DateType>, <Sql>(on: Writing<Sql>) => Traits<Sql>> = {
  string: (on) => ({
    type: 'string',
    // A column declared NOCASE would otherwise take 'A' for 'a'.
    compared: on.dialect === 'sqlite' ? on.sql`${on.column} collate binary` : undefined,
    isOneOf: on.dialect === 'mysql' ? undefined : matchingText(on),
  }),
  // PostgreSQL fails on a label that the enum lacks. As text, it simply matches no row.
  enum: ({ sql, column, dialect }) => ({
    type: 'string',
    compared: dialect === 'mysql' ? undefined : sql`cast(${column} as text)`,
  }),
  uuid: () => ({ type: 'uuid' }),
  number: (on) => ({ type: 'number', compare: compareFraction(on) }),
  // MySQL sends a float as six digits, and compares it as the longer double that it stands for.
  float: (on) => ({
    ...TYPES.number(on),
    storage: 'float',
    ...(on.dialect === 'mysql' && { compared: on.sql`(concat(${on.column}) + 0e0)` }),
  }),
  bigint: () => ({ type: 'bigint', isExactNumber: true }),
  bigintString: ({ sql, list, column, dialect }) => ({
    type: 'string',
    isExactNumber: true,
    isOneOf(values, bind) {
      if (dialect === 'mysql') return undefined;
      const possible = values.filter((value) => INTEGER.test(`${value}`) && fitsBigint(BigInt(`${value}`)));
      return possible.length === 0 ? sql`1 = 0` : sql`${column} in (${list(possible.map(bind))})`;
    },
  }),
  decimal: () => ({ type: 'decimal' }),
  dayString: () => ({ type: 'day' }),
  boolean: () => ({ type: 'boolean' }),
  json: ({ sql, column, dialect }) => ({
    type: 'json',
    loadsAsNull:
      dialect === 'mysql'
        ? sql`json_type(${column}) = 'NULL'`
        : sql`trim(cast(${column} as text), ' \t\r\n') = 'null'`,
  }),
  'string[]': () => arrayOf('string'),
  'uuid[]': () => arrayOf('uuid'),
  'number[]': () => arrayOf('number'),
  'bigint[]': () => arrayOf('bigint'),
  'boolean[]': () => arrayOf('boolean'),
};

/**
 * Describes a column to `planToSql`, by the name of its type. It throws on an unknown type, and in MySQL on none.
 *
 * @example
 * const column = declareColumn(writer, 'createdAt', '"posts"."createdAt"', 'timestamp');
 */
export function declareColumn<Sql>(
  writer: SqlWriter<Sql>,
  field: string,
  column: Sql,
  declared: ColumnType | undefined,
): SqlColumn<Sql> {
  const on = startWriting(writer, field, column);
  const { store, ...traits } = traitsOf(on, declared);
  const { sql, dialect } = on;

  function bind(value: Value): Sql {
    // SQLite's drivers cannot bind a boolean, and every database knows these two words.
    if (typeof value === 'boolean') return value ? sql`true` : sql`false`;
    if (typeof value === 'object') return writer.param(store ? store(value) : value);
    if (typeof value === 'string' || dialect === 'mysql') return writer.param(value);
    if (typeof value === 'number') return bindNumber(on, writer.param(value), value);
    // Not every driver of SQLite binds a bigint.
    const isText = !fitsBigint(value) || dialect === 'sqlite';
    return sql`cast(${writer.param(isText ? `${value}` : value)} as ${fitsBigint(value) ? 'bigint' : 'numeric'})`;
  }
  return { ...traits, dialect, sql: column, bind, bindText: writer.param };
}

function traitsOf<Sql>(on: Writing<Sql>, declared: ColumnType | undefined): Traits<Sql> {
  if (declared === undefined) {
    if (on.dialect === 'mysql')
      throw refuseField(
        on.field,
        'MySQL takes any string for the number 0, so it needs the type of each column; declare it in "columns"',
      );
    return {
      isOneOf: matchingText(on),
      compare: (...args) => compareAnyDate(on)(...args) ?? compareFraction(on)(...args),
    };
  }
  if (Object.hasOwn(DATE_TYPES, declared))
    return { type: 'date', storage: declared, ...DATE_TYPES[declared as DateType](on) };
  if (Object.hasOwn(TYPES, declared)) return TYPES[declared as keyof typeof TYPES](on);
  throw unknownName('column type', declared, Object.keys({ ...TYPES, ...DATE_TYPES }));
}

/** Whether a `real` column keeps the number as another, as it does 0.1, and yet loads it as this one. */
function isRoundedAsReal(value: unknown): value is number {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return false;
  const asReal = Math.fround(value);
  return asReal !== value && asReal !== 0 && Number.isFinite(asReal);
}

/** Without a cast, PostgreSQL reads a parameter as the column's type: 5 as '5', and 1.5 as a failure. */
function bindNumber<Sql>({ sql, column }: Writing<Sql>, param: Sql, value: number): Sql {
  // COALESCE gives the number the wider of the two types, so it is a `real` just where the column is.
  if (isRoundedAsReal(value)) return sql`coalesce(cast(${param} as numeric), ${column})`;
  return sql`cast(${param} as ${Number.isSafeInteger(value) ? 'bigint' : 'numeric'})`;
}

/** SQLite uses no index for a value that names the column, so this adds bounds that do not. */
function compareFraction<Sql>({
  sql,
  column,
  dialect,
  param,
}: Writing<Sql>): NonNullable<Traits<Sql>['compare']> {
  return (sign, value, bind) => {
    if (dialect === 'mysql' || sign === '<>' || !isRoundedAsReal(value)) return undefined;
    const bound = (pick: typeof Math.min) => sql`cast(${param(pick(value, Math.fround(value)))} as numeric)`;
    let test = sql`${column} ${sign} ${bind(value)}`;
    if (!sign.includes('<')) test = sql`${test} and ${column} >= ${bound(Math.min)}`;
    if (!sign.includes('>')) test = sql`${test} and ${column} <= ${bound(Math.max)}`;
    return test;
  };
}

const fitsBigint = (value: bigint) => BigInt.asIntN(64, value) === value;

const INTEGER = /^(0|-?[1-9]\d*)$/;

/** Whether a number or UUID column would take the string for one that it loads differently: '007' for '7'. */
function isOtherSpelling(value: unknown): boolean {
  if (typeof value !== 'string' || INTEGER.test(value) || UUID.test(value)) return false;
  return (
    (/\d/.test(value) && !Number.isNaN(Number(value.replaceAll('_', '')))) ||
    /^\{?[\da-f-]{32,39}\}?$/i.test(value)
  );
}

/** A column that loads as a string may be a `bigint` or a `uuid`, and then no other spelling may match. */
function matchingText<Sql>({ sql, list, column }: Writing<Sql>): Traits<Sql>['isOneOf'] {
  return (values, bind) => {
    const sample = values.find(isOtherSpelling);
    if (sample === undefined) return undefined;
    const isIn = (some: typeof values) => sql`${column} in (${list(some.map(bind))})`;
    // COALESCE gives the sample the column's type, and only a text type keeps its spelling.
    const isText = sql`cast(coalesce(${bind(sample)}, ${column}) as text) = ${bind(sample)}`;
    const isOther = sql`${isText} and ${isIn(values.filter(isOtherSpelling))}`;
    const usual = values.filter((value) => !isOtherSpelling(value));
    return usual.length === 0 ? isOther : sql`${isIn(usual)} or ${isOther}`;
  };
}
