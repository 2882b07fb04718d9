// What each declared column type holds, and how to bind a value so that SQL compares as JavaScript does.
import { type SqlColumn, unknownName } from '@bouncer/core/adapter';
import { type RawBuilder, sql } from 'kysely';
import { compareAnyDate, DATE_TYPES, type Traits } from './dates';

type Sql = RawBuilder<unknown>;

/** What a loaded row holds in a column, and for dates how it is stored. */
export type ColumnType =
  | 'string'
  | 'enum'
  | 'uuid'
  | 'number'
  | 'bigint'
  | 'bigintString'
  | 'boolean'
  | 'json'
  | 'timestamp'
  | 'localTimestamp'
  | 'utcTimestamp'
  | 'day'
  | 'utcDay'
  | 'localDay'
  | 'iso'
  | 'milliseconds'
  | 'seconds';

const TYPES: Record<ColumnType, (column: Sql, field: string) => Traits> = {
  ...DATE_TYPES,
  string: (column) => ({ type: 'string', isOneOf: matchingText(column) }),
  // PostgreSQL fails on a label that the enum lacks. As text, it simply matches no row.
  enum: (column) => ({ type: 'string', compared: sql`cast(${column} as text)` }),
  uuid: () => ({ type: 'uuid' }),
  number: (column) => ({ type: 'number', compare: compareFraction(column) }),
  bigint: () => ({ type: 'bigint' }),
  bigintString: (column) => ({
    type: 'string',
    isOneOf(values, bind) {
      const possible = values.filter((value) => INTEGER.test(`${value}`) && fitsBigint(BigInt(`${value}`)));
      return possible.length === 0 ? sql`1 = 0` : sql`${column} in (${sql.join(possible.map(bind))})`;
    },
  }),
  boolean: () => ({ type: 'boolean' }),
  json: (column) => ({
    type: 'unsupported',
    loadsAsNull: sql`trim(cast(${column} as text), ' \t\r\n') = 'null'`,
  }),
};

export function describeColumn(field: string, column: Sql, declared: ColumnType | undefined): SqlColumn<Sql> {
  if (declared !== undefined && !Object.hasOwn(TYPES, declared))
    throw unknownName('column type', declared, Object.keys(TYPES));
  const { store, ...traits }: Traits = declared
    ? TYPES[declared](column, field)
    : {
        isOneOf: matchingText(column),
        compare: (...args) => compareAnyDate(column)(...args) ?? compareFraction(column)(...args),
      };
  return {
    ...traits,
    sql: column,
    bind(value) {
      // SQLite's drivers cannot bind a boolean, and both databases know these two words.
      if (typeof value === 'boolean') return sql.lit(value);
      if (typeof value === 'number') return bindNumber(column, value);
      if (typeof value === 'bigint')
        return fitsBigint(value) ? sql`cast(${value} as bigint)` : sql`cast(${`${value}`} as numeric)`;
      return sql.val(value instanceof Date && store ? store(value) : value);
    },
  };
}

const exactly = (value: number): Sql => sql`cast(${value} as numeric)`;

/** Whether a `real` column keeps the number as another, as it does 0.1, and yet loads it as this one. */
function isRoundedAsReal(value: unknown): value is number {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return false;
  const asReal = Math.fround(value);
  return asReal !== value && asReal !== 0 && Number.isFinite(asReal);
}

/** Without a cast, PostgreSQL reads a parameter as the column's type: 5 as '5', and 1.5 as a failure. */
function bindNumber(column: Sql, value: number): Sql {
  // COALESCE gives the number the wider of the two types, so it is a `real` just where the column is.
  if (isRoundedAsReal(value)) return sql`coalesce(${exactly(value)}, ${column})`;
  return Number.isSafeInteger(value) ? sql`cast(${value} as bigint)` : exactly(value);
}

/** SQLite uses no index for a value that names the column, so this adds bounds that do not. */
function compareFraction(column: Sql): NonNullable<Traits['compare']> {
  return (sign, value, bind) => {
    if (sign === '<>' || !isRoundedAsReal(value)) return undefined;
    const tests = [sql`${column} ${sql.raw(sign)} ${bind(value)}`];
    if (!sign.includes('<')) tests.push(sql`${column} >= ${exactly(Math.min(value, Math.fround(value)))}`);
    if (!sign.includes('>')) tests.push(sql`${column} <= ${exactly(Math.max(value, Math.fround(value)))}`);
    return sql`${sql.join(tests, sql` and `)}`;
  };
}

const fitsBigint = (value: bigint) => BigInt.asIntN(64, value) === value;

const INTEGER = /^(0|-?[1-9]\d*)$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Whether a number or UUID column would take the string for one that it loads differently: '007' for '7'. */
function isOtherSpelling(value: unknown): boolean {
  if (typeof value !== 'string' || INTEGER.test(value) || UUID.test(value)) return false;
  return (
    (/\d/.test(value) && !Number.isNaN(Number(value.replaceAll('_', '')))) ||
    /^\{?[\da-f-]{32,39}\}?$/i.test(value)
  );
}

/** A column that loads as a string may be a `bigint` or a `uuid`, and then no other spelling may match. */
function matchingText(column: Sql): Traits['isOneOf'] {
  return (values, bind) => {
    const sample = values.find(isOtherSpelling);
    if (sample === undefined) return undefined;
    const isIn = (list: typeof values) => sql`${column} in (${sql.join(list.map(bind))})`;
    // COALESCE gives the sample the column's type, and only a text type keeps its spelling.
    const isText = sql`cast(coalesce(${bind(sample)}, ${column}) as text) = ${bind(sample)}`;
    const isOther = sql`${isText} and ${isIn(values.filter(isOtherSpelling))}`;
    const usual = values.filter((value) => !isOtherSpelling(value));
    return usual.length === 0 ? isOther : sql`${isIn(usual)} or ${isOther}`;
  };
}
