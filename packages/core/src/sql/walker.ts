// The one walk from a condition to SQL. A query builder supplies only its columns and relations.
import { type Condition, type TreeTest, unknownKindError } from '../conditions/condition';
import { ancestorsToSql, mergeWithAncestors } from './ancestors';
import { type AnyBuilder, aliasAt, type Related, type Relation } from './builder';
import type { Chain } from './chain';
import type { SqlDialect } from './dialect';
import { dialectOf } from './dialects';
import { fieldToSql } from './field-to-sql';
import { checkColumn } from './names';
import { joinSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';
import { createSubqueries } from './subqueries';
import type { AncestorTests } from './tree-pieces';

/** The most values in one plan's query. SQLite and Prisma take 32,766, and the rest is left for the caller's own. */
export const MAX_PLAN_VALUES: number = 32_000;

export interface Walker<Sql, Source> {
  /** The test of a table that is `depth` subqueries deep. It is in parentheses, and is never NULL. */
  walk(condition: Condition, negated: boolean, source: Source, depth: number): SqlParts<Sql>;
  /** The tests of an ancestor, where the row is `depth` subqueries deep. */
  walkAncestor(test: TreeTest, chain: Chain<Source>, depth: number): AncestorTests<Sql>;
  /** The tables that subqueries have read, whether a tree's is among them, and their dialect. */
  readonly read: { readonly sources: Set<Source>; hasTree: boolean; dialect: SqlDialect | undefined };
}

/** A walker serves one query. */
export function createWalker<Sql, Source extends Related<Source>>(
  builder: AnyBuilder<Sql, Source>,
  walksUp: boolean,
): Walker<Sql, Source> {
  let parameters = 0;
  /** The rule of an ancestor may be tested on every row of its table, so a tree inside it is walked down. */
  let treesAround = 0;
  const placeOf = (source: Source, depth: number) => ({
    builder,
    source,
    depth,
    walksUp: walksUp && treesAround === 0,
  });
  const read: Walker<Sql, Source>['read'] = { sources: new Set(), hasTree: false, dialect: undefined };

  const subqueries = createSubqueries(builder, { walk, noteSubquery });

  function noteSubquery(related: Relation<Source>, depth: number): void {
    read.sources.add(related);
    read.dialect ??= dialectOf(builder.column(related, Object.keys(related.on)[0] as string, aliasAt(depth)));
  }

  function countingColumn(source: Source, field: string, depth: number): SqlColumn<Sql> {
    checkColumn(builder, source, field);
    const column = builder.column(source, field, aliasAt(depth));
    function count(): void {
      if (++parameters <= MAX_PLAN_VALUES) return;
      throw new RangeError(
        `The plan has more than ${MAX_PLAN_VALUES} values, the limit for one query; use a relation in place of the list on "${field}", or page with filter()`,
      );
    }
    return {
      ...column,
      bind(value) {
        count();
        return column.bind(value);
      },
      bindText(text) {
        count();
        return (column.bindText ?? column.bind).call(column, text);
      },
    };
  }

  // NOT is pushed down to the columns, where a negated test can still use an index.
  function walk(condition: Condition, negated: boolean, source: Source, depth: number): SqlParts<Sql> {
    switch (condition.kind) {
      case 'not':
        return walk(condition.condition, !negated, source, depth);
      case 'and':
      case 'or': {
        const operands =
          condition.kind === 'or'
            ? mergeWithAncestors(placeOf(source, depth), condition)
            : condition.conditions;
        const parts = operands.map((part) => walk(part, negated, source, depth));
        return joinSql((condition.kind === 'and') !== negated ? 'and' : 'or', parts);
      }
      case 'null':
      case 'compare':
      case 'in':
      case 'text':
      case 'array':
      case 'json':
      case 'decimal':
      case 'day':
        return fieldToSql(countingColumn(source, condition.field, depth), condition, negated);
      case 'fields': {
        const other = countingColumn(source, condition.other, depth);
        return fieldToSql(countingColumn(source, condition.field, depth), condition, negated, other);
      }
      case 'exists':
      case 'count':
        return [
          negated ? '(not ' : '(',
          ...subqueries[condition.kind](condition as never, source, depth),
          ')',
        ];
      case 'ancestors':
      case 'ancestorsUntil': {
        const test = ancestorsToSql(placeOf(source, depth), condition, (chain) =>
          walkAncestor(condition, chain, depth),
        );
        return negated ? ['(not ', ...test, ')'] : test;
      }
      default:
        throw unknownKindError(condition);
    }
  }

  function walkAncestor(test: TreeTest, { table }: Chain<Source>, depth: number): AncestorTests<Sql> {
    noteSubquery(table, depth + 1);
    read.hasTree = true;
    const toSql = (inner?: Condition) =>
      inner ? walk(inner, false, table, depth + 1) : joinSql<Sql>('and', []);
    treesAround++;
    const tests = {
      sought: toSql(test.condition),
      until: test.kind === 'ancestorsUntil' ? toSql(test.until) : undefined,
    };
    treesAround--;
    return tests;
  }

  return { walk, walkAncestor, read };
}
