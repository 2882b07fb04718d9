// What each declared column type holds, and how to bind a value so that SQL compares as JavaScript does.
import { type SqlColumn, unknownName } from '@bouncer/core/adapter';
import { type RawBuilder, sql } from 'kysely';

type Sql = RawBuilder<unknown>;

/** What a loaded row holds in a column, and for dates how it is stored. */
export type ColumnType =
  | 'string'
  | 'uuid'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'timestamp'
  | 'day'
  | 'iso'
  | 'milliseconds'
  | 'seconds';

const TYPES: Record<ColumnType, Pick<SqlColumn<Sql>, 'type' | 'stepMs'> & { store?(date: Date): unknown }> = {
  string: { type: 'string' },
  uuid: { type: 'uuid' },
  number: { type: 'number' },
  bigint: { type: 'bigint' },
  boolean: { type: 'boolean' },
  timestamp: { type: 'date' },
  day: { type: 'date', stepMs: 86_400_000, store: (date) => date.toISOString().slice(0, 10) },
  iso: { type: 'date', store: (date) => date.toISOString() },
  milliseconds: { type: 'date', store: (date) => date.getTime() },
  seconds: { type: 'date', stepMs: 1000, store: (date) => date.getTime() / 1000 },
};

export function describeColumn(reference: Sql, declared: ColumnType | undefined): SqlColumn<Sql> {
  if (declared !== undefined && !Object.hasOwn(TYPES, declared))
    throw unknownName('column type', declared, Object.keys(TYPES));
  const { store, ...known } = declared ? TYPES[declared] : ({} as (typeof TYPES)[ColumnType]);
  return {
    ...known,
    sql: reference,
    bind(value) {
      // SQLite's drivers cannot bind a boolean, and both databases know these two words.
      if (typeof value === 'boolean') return sql.lit(value);
      if (typeof value === 'number') return bindNumber(value);
      return sql.val(value instanceof Date && store ? store(value) : value);
    },
  };
}

/**
 * Without a cast, PostgreSQL reads a parameter as the column's type: 5 as '5', and 1.5 as a failure.
 * A number such as 0.1 needs just that, to equal the 0.1 that a `real` column loads as.
 */
function bindNumber(value: number): Sql {
  if (Number.isSafeInteger(value)) return sql`cast(${value} as bigint)`;
  return Math.fround(value) === value ? sql`cast(${value} as numeric)` : sql.val(value);
}
