import type { Dialect } from './dialect';
import { listSql, type SqlParts } from './parts';

/** How a query builder makes its pieces of SQL. */
export interface SqlWriter<Sql> {
  readonly dialect?: Dialect;
  /** One piece from several. The strings among them are SQL text. */
  join(parts: SqlParts<Sql>): Sql;
  /** A bound parameter. Its piece may be used out of order, so give it a number or a name. */
  param(value: unknown): Sql;
}

/** One column, and a template tag for SQL about it. A string in the template is SQL text. */
export interface Writing<Sql> {
  readonly field: string;
  readonly column: Sql;
  readonly dialect: Dialect | undefined;
  sql(strings: TemplateStringsArray, ...pieces: SqlParts<Sql>): Sql;
  param(value: unknown): Sql;
  /** The pieces with commas between them. */
  list(pieces: Sql[]): Sql;
}

export function startWriting<Sql>(
  { dialect, join, param }: SqlWriter<Sql>,
  field: string,
  column: Sql,
): Writing<Sql> {
  return {
    field,
    column,
    dialect,
    param,
    sql: (strings, ...pieces) =>
      join(strings.flatMap((text, n): SqlParts<Sql> => (n === 0 ? [text] : [pieces[n - 1] as Sql, text]))),
    list: (pieces) => join(listSql<Sql>(pieces.map((piece) => [piece]))),
  };
}
