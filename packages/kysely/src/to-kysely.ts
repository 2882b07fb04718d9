import type { Plan } from '@bouncer/core';
import { planToSql, unknownName } from '@bouncer/core/adapter';
import { expressionBuilder, type RawBuilder, type SqlBool, sql } from 'kysely';
import { type ColumnType, describeColumn } from './column';

/** The options of `toKysely`. */
export interface KyselyOptions {
  /**
   * The type of each column that a condition or a relation names, since Kysely has no schema at run
   * time. With it, an unknown column and a value of the wrong type are errors. SQLite needs it for dates.
   */
  readonly columns?: Readonly<Record<string, ColumnType>>;
  /** How to reach each relation that a condition names. */
  readonly relations?: Readonly<Record<string, Relation>>;
}

interface Source extends KyselyOptions {
  /** The table's name, with its schema if it needs one. */
  readonly table: string;
}

interface Relation extends Source {
  /** For each column of the related table, the column of this table that it equals. */
  readonly on: Readonly<Record<string, string>>;
}

type Sql = RawBuilder<unknown>;

const builder = {
  column({ table, columns }: Source, field: string, alias: string | undefined) {
    if (columns && !Object.hasOwn(columns, field)) throw unknownName('column', field, Object.keys(columns));
    // Qualified, since SQLite reads an unknown bare name in quotes as a string.
    return describeColumn(field, sql.id(...(alias ?? table).split('.'), field), columns?.[field]);
  },
  // `withSchema` reaches the tables of Kysely's own queries, and none that is named in raw SQL.
  subquery: ({ table }: Source, alias: string, where: (string | Sql)[]): Sql =>
    sql`${expressionBuilder<Record<string, object>, never>()
      .selectFrom(`${table} as ${alias}`)
      .select(sql.lit(1).as('one'))
      .where(joinParts(where))}`,
};

function joinParts(parts: (string | Sql)[]): RawBuilder<SqlBool> {
  const pieces = parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part));
  return sql<SqlBool>`${sql.join(pieces, sql.raw(''))}`;
}

/**
 * Turns a plan into a condition for `where`, on PostgreSQL or SQLite. `table` is the name or alias that
 * the query uses.
 *
 * @example
 * const relations = { shares: { table: 'shares', on: { postId: 'id' } } };
 * const page = await db.selectFrom('posts').selectAll().where(toKysely(plan, 'posts', { relations })).execute();
 */
export function toKysely(plan: Plan, table: string, options: KyselyOptions = {}): RawBuilder<SqlBool> {
  if (typeof table !== 'string' || table === '')
    throw new TypeError("The second argument of toKysely must be a table's name or alias");
  for (const name of Object.keys(options)) {
    if (name !== 'columns' && name !== 'relations')
      throw unknownName('option', name, ['columns', 'relations']);
  }
  return joinParts(
    planToSql<Sql, Source>(plan, { ...options, table: table.replace(/^.* as /, '') }, builder),
  );
}
