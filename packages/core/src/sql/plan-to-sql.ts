import type { Plan } from '../lists/plan-types';
import { mustBe } from '../support/values';
import { type AnyBuilder, type Related, selectFrom } from './builder';
import { joinSql, mergeText, type SqlParts } from './parts';
import { createWalker } from './walker';

/** Which way a query goes through a tree: down from the rows that meet the rule, or up from each row that it tests. */
export type Walk = 'down' | 'up';

/**
 * Translates a plan into SQL text (the strings) and the builder's own pieces, to be joined in order.
 * The expression is in parentheses and is never NULL.
 *
 * @example
 * const parts = planToSql(plan, { table, relations }, builder);
 */
export function planToSql<Sql, Source extends Related<Source>>(
  plan: Plan,
  root: Source,
  builder: AnyBuilder<Sql, Source>,
  direction: Walk = 'down',
): SqlParts<Sql> {
  if (direction !== 'down' && direction !== 'up')
    throw mustBe('The option "walk"', "'up' or 'down'", direction);
  const { walk, read } = createWalker(builder, direction === 'up');

  /** If the builder cannot name the root's table, this names those that a tree's query reads, in case it is among them. */
  function safeInWrites(test: SqlParts<Sql>): SqlParts<Sql> {
    if (!read.dialect?.readBeforeWriting) return test;
    const stored = builder.storedTable?.(root);
    const tables = stored ? [stored] : read.hasTree ? [...read.sources] : [];
    const subqueries = tables.map((source) => selectFrom(builder, source, 1, joinSql('or', [])));
    return tables.length > 0 ? read.dialect.readBeforeWriting(test, subqueries) : test;
  }

  switch (plan?.kind) {
    case 'all':
      return joinSql('and', []);
    case 'none':
      return joinSql('or', []);
    case 'some':
      return mergeText(safeInWrites(walk(plan.condition, false, root, 0)));
    default:
      throw mustBe('The plan', 'the result of await bouncer.plan()', plan satisfies never);
  }
}
