// What PostgreSQL and SQLite have in common. With no dialect named, the SQL must suit both.
import type { Traits } from '../column-types';
import { compareAnyDate } from '../declared-dates';
import type { SqlDialect, Writing } from '../dialect';
import { listSql } from '../parts';
import { UUID } from '../sql-column';

export const columnTypes: SqlDialect['columnTypes'] = {
  string: (on) => ({ isOneOf: matchingText(on) }),
  // PostgreSQL fails on a label that the enum lacks. As text, it simply matches no row.
  enum: ({ sql, column }) => ({ compared: sql`cast(${column} as text)` }),
  number: (on) => ({ compare: compareFraction(on) }),
  float: (on) => ({ compare: compareFraction(on) }),
  bigintString: ({ sql, list, column }) => ({
    isOneOf(values, bind) {
      const possible = values.filter((value) => INTEGER.test(`${value}`) && fitsBigint(BigInt(`${value}`)));
      return possible.length === 0 ? sql`1 = 0` : sql`${column} in (${list(possible.map(bind))})`;
    },
  }),
  json: ({ sql, column }) => ({ loadsAsNull: sql`trim(cast(${column} as text), ' \t\r\n') = 'null'` }),
};

type Common = Pick<
  SqlDialect,
  'decimalType' | 'isNull' | 'undeclared' | 'asTimestamp' | 'interval' | 'rowsToSql'
>;

const common: Common = {
  decimalType: 'numeric',
  isNull: ' is null',
  undeclared: (on) => ({
    isOneOf: matchingText(on),
    compare: (...args) => compareAnyDate(on)(...args) ?? compareFraction(on)(...args),
  }),
  // COALESCE gives a parameter the column's type.
  asTimestamp: ({ sql, column }, time) => sql`coalesce(${time}, ${column})`,
  interval: (ms) => `interval '${ms} ms'`,
  rowsToSql: (rows) => ['values ', ...listSql(rows.map((row) => ['(', ...row, ')']))],
};

/** A function, and not a spread, so that a bundler can drop a dialect that is not used. */
export function withCommon(own: Omit<SqlDialect, keyof Common>): SqlDialect {
  return { ...common, ...own, columnTypes: { ...columnTypes, ...own.columnTypes } };
}

/** Whether a `real` column keeps the number as another, as it does 0.1, and yet loads it as this one. */
function isRoundedAsReal(value: unknown): value is number {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return false;
  const asReal = Math.fround(value);
  return asReal !== value && asReal !== 0 && Number.isFinite(asReal);
}

/** Without a cast, PostgreSQL reads a parameter as the column's type: 5 as '5', and 1.5 as a failure. */
export function castNumber<Sql>(
  { sql, column, param }: Writing<Sql>,
  value: number | bigint,
  isText = false,
): Sql {
  if (typeof value === 'bigint') {
    const fits = fitsBigint(value);
    return sql`cast(${param(fits && !isText ? value : `${value}`)} as ${fits ? 'bigint' : 'numeric'})`;
  }
  // COALESCE gives the number the wider of the two types, so it is a `real` just where the column is.
  if (isRoundedAsReal(value)) return sql`coalesce(cast(${param(value)} as numeric), ${column})`;
  return sql`cast(${param(value)} as ${Number.isSafeInteger(value) ? 'bigint' : 'numeric'})`;
}

/** SQLite uses no index for a value that names the column, so this adds bounds that do not. */
function compareFraction<Sql>({ sql, column, param }: Writing<Sql>): NonNullable<Traits<Sql>['compare']> {
  return (sign, value, bind) => {
    if (sign === '<>' || !isRoundedAsReal(value)) return undefined;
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
