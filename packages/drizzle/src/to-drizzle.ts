import type { Plan } from '@bouncer/core';
import { type PlanFor, planToSql } from '@bouncer/core/sql';
import { isSQLWrapper, type SQL, sql, type Table, type View } from 'drizzle-orm';
import { builder } from './builder';
import { joinParts } from './column';
import { type DrizzleOptions, rootOf } from './options';
import type { Source } from './source';

/**
 * Turns a plan into a condition for `where`, on PostgreSQL, SQLite or MySQL. Give a condition of your own as the
 * option `where`.
 *
 * @example
 * const drafts = await db.select().from(posts).where(toDrizzle(plan, posts, { db, where: eq(posts.status, 'draft') }));
 */
export function toDrizzle<Rows extends Table | View, Row = unknown>(
  plan: PlanFor<Row, Rows extends Table ? Rows['_']['columns'] : Record<string, unknown>>,
  table: Rows,
  options?: DrizzleOptions,
): SQL;
export function toDrizzle(plan: Plan, table: Table | View, options: DrizzleOptions = {}): SQL {
  const { walk, where } = options;
  const allowed = joinParts(planToSql<SQL, Source>(plan, rootOf('toDrizzle', table, options), builder, walk));
  if (where === undefined) return allowed;
  if (!isSQLWrapper(where))
    throw new TypeError('The option "where" must be a Drizzle condition, such as eq(...)');
  // Drizzle's own `and` puts no parentheses around raw SQL, so an OR in that would reach past the check.
  return sql`(${allowed} and (${where}))`;
}
