import type { SqlDialect, Writing } from './dialect';
import { listSql, type SqlParts } from './parts';
import type { Dialect } from './sql-column';

/** How a query builder makes its pieces of SQL. */
export interface SqlWriter<Sql> {
  readonly dialect?: Dialect;
  /** One piece from several. The strings among them are SQL text. */
  join(parts: SqlParts<Sql>): Sql;
  /** A bound parameter. Its piece may be used out of order, so give it a number or a name. */
  param(value: unknown): Sql;
}

export function startWriting<Sql>(
  { join, param }: SqlWriter<Sql>,
  dialect: SqlDialect,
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
