// What differs between databases. Each has one file in `dialects/`, and no other file asks which database it is.
import type { ConditionOf, FieldTest, Value } from '../conditions/condition';
import type { ColumnType, Traits } from './column-types';
import type { SqlParts } from './parts';
import type { SqlColumn } from './sql-column';

export type BindText<Sql> = (text: string) => Sql;

/** One column, and a template tag for SQL about it. A string in the template is SQL text. */
export interface Writing<Sql> {
  readonly field: string;
  readonly column: Sql;
  readonly dialect: SqlDialect;
  sql(strings: TemplateStringsArray, ...pieces: SqlParts<Sql>): Sql;
  param(value: unknown): Sql;
  /** The pieces with commas between them. */
  list(pieces: Sql[]): Sql;
}

export interface SqlDialect {
  // Tests of a field. Each is for a column that is not NULL, but for `jsonToSql`, which is true or false there too.

  /** Says why the database cannot make a test exactly, whatever the column, and what to do. */
  findProblem?(test: FieldTest): string | undefined;
  /** Set where it has no exact numbers but integers. It says what to do. */
  readonly lacksDecimals?: string;
  /** The type that `decimal()` is cast to. */
  readonly decimalType: string;
  /** What follows a column to test that it is NULL. */
  readonly isNull: string;
  /** Text as it must be compared, so that letter case, accents and trailing spaces count. */
  exactText<Sql>(text: SqlParts<Sql>): SqlParts<Sql>;
  /** Where `in` may also match other values than these: a test that does not, though it uses no index. */
  exactlyIn?<Sql>(column: SqlColumn<Sql>, values: readonly Value[]): SqlParts<Sql> | undefined;
  /** Whether a date column can be compared with a date in this year. */
  holdsYear(year: number, storage?: string): boolean;
  textToSql<Sql>(column: Sql, test: ConditionOf<'text'>, bind: BindText<Sql>): SqlParts<Sql>;
  jsonToSql<Sql>(document: Sql, test: ConditionOf<'json'>, bind: BindText<Sql>): SqlParts<Sql>;
  arrayToSql?<Sql>(column: SqlColumn<Sql>, test: ConditionOf<'array'>, bind: BindText<Sql>): SqlParts<Sql>;

  // Columns that are declared by the name of their type.

  /** What it adds to a type's own traits. */
  readonly columnTypes: { readonly [Type in ColumnType]?: <Sql>(on: Writing<Sql>) => Traits<Sql> };
  /** The traits of a column whose type is not declared. */
  undeclared<Sql>(on: Writing<Sql>): Traits<Sql>;
  bindNumber<Sql>(on: Writing<Sql>, value: number | bigint): Sql;
  /** A timestamp without the microseconds that it loses when it is loaded. */
  inMilliseconds<Sql>(on: Writing<Sql>): Sql;
  /** A time in UTC, as text that the database compares with its own. */
  utcText(date: Date): string;
  /** A bound time, as the column's type. */
  asTimestamp<Sql>(on: Writing<Sql>, time: Sql): Sql;
  interval(ms: number): string;

  // Subqueries.

  /** Set where a recursive query cannot refer to the outer row. It says what a tree needs there. */
  cannotWalkUp?(relation: string): string;
  /** Where a recursion may stop early in silence: a test that fails the query if the query for what it missed has a row. */
  failIfCutShort?<Sql>(missed: SqlParts<Sql>): SqlParts<Sql>;
  /** Where it would compare them as text or as doubles: the digits of a key, as a number. */
  digitsAsKey?<Sql>(digits: Sql): SqlParts<Sql>;
  /** Rows of values, as the body of a common table expression. The first row gives the columns their types. */
  rowsToSql<Sql>(rows: SqlParts<Sql>[]): SqlParts<Sql>;
  /** Where a write can see its own changes: the test, made safe with subqueries that each name a table and find nothing. */
  readBeforeWriting?<Sql>(test: SqlParts<Sql>, subqueries: SqlParts<Sql>[]): SqlParts<Sql>;
}
