import type { Plan } from '@bouncer/core';
import { planToSql, type SqlBuilder, unknownName } from '@bouncer/core/adapter';
import {
  aliasedTableColumn,
  type Column,
  getTableColumns,
  is,
  type SQL,
  type SQLWrapper,
  sql,
  Table,
} from 'drizzle-orm';
import { describeColumn } from './column';

/** The options of `toDrizzle`. */
export interface DrizzleOptions {
  /** How to reach each relation that a condition names. */
  readonly relations?: Readonly<Record<string, Relation>>;
}

interface Relation extends DrizzleOptions {
  /** The table itself, not an alias of it. */
  readonly table: Table;
  /** For each field of the related table, the field of this table that it equals. */
  readonly on: Readonly<Record<string, string>>;
}

interface Source extends DrizzleOptions {
  readonly table: Table;
}

const builder: SqlBuilder<SQL, Source> = {
  column({ table }, field, alias) {
    const columns: Record<string, Column> = getTableColumns(table);
    if (!Object.hasOwn(columns, field)) throw unknownName('column', field, Object.keys(columns));
    const column = columns[field] as Column;
    return describeColumn(
      column,
      sql`${alias ? keepingItsTable(aliasedTableColumn(column, alias)) : column}`,
    );
  },
  from: ({ table }, alias) => sql`${table} as ${sql.identifier(alias)}`,
};

/**
 * Turns a plan into a condition for `where`, on PostgreSQL or SQLite.
 *
 * @example
 * const relations = { shares: { table: shares, on: { postId: 'id' } } };
 * const page = await db.select().from(posts).where(toDrizzle(plan, posts, { relations })).limit(20);
 */
export function toDrizzle(plan: Plan, table: Table, { relations }: DrizzleOptions = {}): SQL {
  if (!is(table, Table)) throw new TypeError('The second argument of toDrizzle must be a Drizzle table');
  const parts = planToSql<SQL, Source>(plan, { table, relations }, builder);
  return sql.join(parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)));
}

/** `db.query` points every column that it can see in a condition at its own table. It cannot see this one. */
function keepingItsTable(column: Column): SQLWrapper {
  return { getSQL: () => sql`${column}`, shouldOmitSQLParens: () => true };
}
