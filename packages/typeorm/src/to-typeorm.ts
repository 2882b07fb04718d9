import type { Plan } from '@bouncer/core';
import type { PlanFor } from '@bouncer/core/sql';
import type { ObjectLiteral, QueryBuilder } from 'typeorm';
import { tableOf } from './builder';
import { guardBuilder, outerBuilderOf } from './guard-builder';
import { type TypeOrmOptions, translate } from './translate';

/**
 * Turns a plan into a condition for `andWhere`, and sets its parameters on the builder. From then on, the builder's
 * `where` and `orWhere` throw if they would undo it, and so does a query that it was not added to. It throws on what the database cannot test exactly.
 *
 * @example
 * const builder = posts.createQueryBuilder('post');
 * const page = await builder.andWhere(toTypeOrm(plan, builder)).take(20).getMany();
 */
export function toTypeOrm<Entity extends ObjectLiteral, Row = unknown>(
  plan: PlanFor<Row, Entity>,
  builder: QueryBuilder<Entity>,
  options: TypeOrmOptions = {},
): string {
  const state = builder?.expressionMap && queryOf(builder).expressionMap;
  if (!state?.mainAlias?.hasMetadata)
    throw new TypeError(
      'The second argument of toTypeOrm must be the query builder of an entity, after its from() or update()',
    );
  const { name, metadata } = state.mainAlias;
  const { driver } = builder.connection;
  const isSelect = state.queryType === 'select';
  const withDeleted = !isSelect || state.withDeleted;
  const { sqlFor, parameters } = translate(plan as Plan, driver, metadata, withDeleted, options);
  // An update or a delete has no alias, and a bare column would be captured by a subquery.
  const sql = sqlFor(isSelect ? driver.escape(name) : tableOf(driver, metadata));

  builder.setParameters(parameters);
  guardBuilder(builder, sql, !withDeleted && !!metadata.deleteDateColumn && sql.includes('WITH RECURSIVE'));
  return sql;
}

/** The builder inside Brackets is not told the kind of its query, nor whether that takes soft-deleted rows. */
function queryOf(builder: QueryBuilder<ObjectLiteral>): QueryBuilder<ObjectLiteral> {
  const outer = outerBuilderOf(builder);
  return outer ? queryOf(outer) : builder;
}
