// Kysely's names and subqueries, as core takes them.
import { type AnyBuilder, type Dialect, declareColumn } from '@bouncer/core/sql';
import { expressionBuilder, type RawBuilder, type SqlBool, sql } from 'kysely';
import type { Source } from './options';

export type Sql = RawBuilder<unknown>;

/** The table of a query may be given as `posts as p`. */
export const nameOf = ({ table }: Source): string => table.replace(/ as .*$/, '');
const referenceTo = ({ table }: Source) => table.replace(/^.* as /, '');

export const builderFor = (dialect: Dialect | undefined): AnyBuilder<Sql, Source> => ({
  column(source: Source, field: string, alias: string | undefined) {
    const { columns } = source;
    // Qualified, since SQLite reads an unknown bare name in quotes as a string.
    const reference = sql.id(...(alias ?? referenceTo(source)).split('.'), field);
    return declareColumn<Sql>(
      { dialect, join: joinParts, param: sql.val },
      field,
      reference,
      columns?.[field],
    );
  },
  // `withSchema` reaches the tables of Kysely's own queries, and none that is named in raw SQL.
  subquery: (
    { table }: Source,
    alias: string,
    where: (string | Sql)[],
    columns: readonly (readonly [Sql, string])[],
  ): Sql =>
    sql`${expressionBuilder<Record<string, object>, never>()
      .selectFrom(`${table} as ${alias}`)
      .select(
        columns.length > 0
          ? columns.map(([column, name]) => column.as(sql.raw(name)))
          : [sql.lit(1).as('one')],
      )
      .where(joinParts(where))}`,
  countOfRows: sql`count(*)`,
  describe: (source: Source) => ({
    name: nameOf(source),
    columns: source.columns,
    advice: {
      column: 'If the table has it, add it to its "columns".',
      relation: 'Describe it in the "relations" option.',
    },
  }),
  // A bare name may be an alias.
  storedTable: (root: Source) => (/\.| as /.test(root.table) ? { table: nameOf(root) } : undefined),
  // Another name may be an alias of the same table.
  isSameTable: (first: Source, second: Source) => nameOf(first) === nameOf(second) || undefined,
});

export function joinParts(parts: (string | Sql)[]): RawBuilder<SqlBool> {
  const pieces = parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part));
  return sql<SqlBool>`${sql.join(pieces, sql.raw(''))}`;
}
