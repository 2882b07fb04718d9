import type { Condition, Plan } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import { planToSql } from '@bouncer/core/sql';
import { type RawBuilder, type SqlBool, sql } from 'kysely';
import { builderFor, joinParts, type Sql } from './builder';
import { type KyselyOptions, OPTIONS, type Source } from './options';

/**
 * Only MySQL reads this comment, and fails on it with these words. Without the option it would ignore letter case,
 * and so find rows that a check refuses. A test of a number needs no comment, since MySQL has no `cast(... as bigint)`.
 */
const FAILS_IN_MYSQL = sql.raw(` /*! 'Give toKysely the option' dialect: 'mysql' */`);

/**
 * Turns a plan into a condition for `where`, on PostgreSQL, SQLite or MySQL. `table` is the name or alias that
 * the query uses. Give a condition of your own as the option `where`.
 *
 * @example
 * const relations = { shares: { table: 'shares', on: { postId: 'id' } } };
 * const page = await db.selectFrom('posts').selectAll().where(toKysely(plan, 'posts', { relations })).execute();
 */
export function toKysely(plan: Plan, table: string, options: KyselyOptions = {}): RawBuilder<SqlBool> {
  if (typeof table !== 'string' || table === '')
    throw new TypeError("The second argument of toKysely must be a table's name or alias");
  checkOptions(options, OPTIONS);
  const { dialect, columns, relations, walk, where } = options;
  const parts = planToSql<Sql, Source>(plan, { table, columns, relations }, builderFor(dialect), walk);
  const allowed = joinParts(
    dialect === undefined && plan.kind === 'some' && comparesText(plan.condition)
      ? [...parts, FAILS_IN_MYSQL]
      : parts,
  );
  // Kysely puts no parentheses around raw SQL, so an OR in that would reach past the check.
  return where ? sql<SqlBool>`(${allowed} and (${where}))` : allowed;
}

function comparesText(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(comparesText);
  if (!('field' in condition))
    return [condition.condition, 'until' in condition && condition.until].some(
      (inner) => inner && comparesText(inner),
    );
  if (condition.kind === 'in') return typeof condition.values[0] === 'string';
  return condition.kind === 'compare' ? typeof condition.value === 'string' : condition.kind !== 'null';
}
