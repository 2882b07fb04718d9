// The names by which a column's type is declared.
import type { SqlColumn } from './sql-column';

export type ItemType = 'string' | 'uuid' | 'number' | 'bigint' | 'boolean';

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

export type DateType =
  | 'timestamp'
  | 'localTimestamp'
  | 'utcTimestamp'
  | 'day'
  | 'utcDay'
  | 'localDay'
  | 'iso'
  | 'milliseconds'
  | 'seconds';

/** What a column type adds to a column. `store` gives a date as the column keeps it. */
export type Traits<Sql> = Omit<SqlColumn<Sql>, 'sql' | 'bind'> & { store?(date: Date): unknown };
