// What each declared column type holds, and how to bind a value so that SQL compares as JavaScript does.
import { type SqlColumn, unknownName } from '@bouncer/core/adapter';
import { type RawBuilder, sql } from 'kysely';
import { DATE_TYPES, isAtOrAfterAnyDate, type Traits } from './dates';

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
  number: () => ({ type: 'number' }),
  bigint: () => ({ type: 'bigint' }),
  bigintString: (column) => ({
    type: 'string',
    isOneOf(values, bind) {
      const possible = values.filter((value) => INTEGER.test(`${value}`) && fitsBigint(BigInt(`${value}`)));
      return possible.length === 0 ? sql`1 = 0` : sql`${column} in (${sql.join(possible.map(bind))})`;
    },
  }),
  boolean: () => ({ type: 'boolean' }),
  json: (column) => ({ type: 'unsupported', loadsAsNull: sql`trim(cast(${column} as text)) = 'null'` }),
};

export function describeColumn(field: string, column: Sql, declared: ColumnType | undefined): SqlColumn<Sql> {
  if (declared !== undefined && !Object.hasOwn(TYPES, declared))
    throw unknownName('column type', declared, Object.keys(TYPES));
  const { store, ...traits }: Traits = declared
    ? TYPES[declared](column, field)
    : { isOneOf: matchingText(column), isAtOrAfter: isAtOrAfterAnyDate(column) };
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

/** Without a cast, PostgreSQL reads a parameter as the column's type: 5 as '5', and 1.5 as a failure. */
function bindNumber(column: Sql, value: number): Sql {
  if (Number.isSafeInteger(value)) return sql`cast(${value} as bigint)`;
  const exact = sql`cast(${value} as numeric)`;
  const asReal = Math.fround(value);
  if (asReal === value || asReal === 0 || !Number.isFinite(asReal)) return exact;
  // To equal the 0.1 that a `real` column loads as, 0.1 must be a `real`. COALESCE gives it the wider type of the two.
  return sql`coalesce(${exact}, ${column})`;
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

/** A column that loads as a string may be a `bigint` or a `uuid`. The first test keeps its index. */
function matchingText(column: Sql): Traits['isOneOf'] {
  return (values, bind) => {
    if (!values.some(isOtherSpelling)) return undefined;
    const list = () => sql.join(values.map(bind));
    return sql`${column} in (${list()}) and cast(${column} as text) in (${list()})`;
  };
}
