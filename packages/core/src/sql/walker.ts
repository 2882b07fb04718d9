// The one walk from a condition to SQL. A query builder supplies only its columns and relations.
import { type Condition, type ConditionOf, type TreeTest, unknownKindError } from '../conditions/condition';
import { ancestorsToSql, mergeWithAncestors } from './ancestors';
import { type AnyBuilder, aliasAt, type Related, type Relation, selectCount, selectFrom } from './builder';
import type { Chain } from './chain';
import { SIGNS } from './compare';
import type { SqlDialect } from './dialect';
import { dialectOf } from './dialects';
import { fieldToSql } from './field-to-sql';
import { checkColumn, relationOf } from './names';
import { joinSql, type SqlParts, tuple } from './parts';
import type { SqlColumn } from './sql-column';
import { checkCount } from './supported-tests';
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
      case 'exists': {
        const related = relationOf(builder, source, condition.relation, condition.to);
        const hops = related.through ? [related.through, related] : [related];
        const test = existsAlong(source, hops, depth, condition.condition);
        return [negated ? '(not ' : '(', ...test, ')'];
      }
      case 'count':
        return [negated ? '(not ' : '(', ...countToSql(condition, source, depth), ')'];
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

  /** The tests that join a table, `inner` subqueries deep, to the one at `depth`. */
  function joinToSql(
    source: Source,
    depth: number,
    related: Relation<Source>,
    inner: number,
  ): SqlParts<Sql>[] {
    noteSubquery(related, inner);
    return Object.entries(related.on).map(([theirs, ours]) => [
      builder.column(related, theirs, aliasAt(inner)).sql,
      ' = ',
      builder.column(source, ours, aliasAt(depth)).sql,
    ]);
  }

  /** Each hop is a subquery inside the one before, and the condition is on the last. */
  function existsAlong(
    source: Source,
    [next, ...rest]: Relation<Source>[],
    depth: number,
    condition?: Condition,
  ): SqlParts<Sql> {
    const related = next as Relation<Source>;
    const tests = joinToSql(source, depth, related, depth + 1);
    if (rest.length > 0) tests.push(existsAlong(related, rest, depth + 1, condition));
    else if (condition) tests.push(walk(condition, false, related, depth + 1));
    return ['exists ', ...selectFrom(builder, related, depth + 1, joinSql('and', tests))];
  }

  function countToSql(test: ConditionOf<'count'>, source: Source, depth: number): SqlParts<Sql> {
    const { relation, operator, bound, condition } = test;
    const related = relationOf(builder, source, relation, 'many');
    const column = typeof bound === 'object' ? countingColumn(source, bound.field, depth) : undefined;
    checkCount(test, column);
    const tests = related.through
      ? [linkedThrough(source, depth, related, related.through)]
      : joinToSql(source, depth, related, depth + 1);
    if (condition) tests.push(walk(condition, false, related, depth + 1));
    const compared = [
      ...selectCount(builder, related, depth + 1, joinSql('and', tests)),
      ` ${SIGNS[operator][0]} `,
    ];
    // Without the sum, SQLite would compare the count with a column of digits as text.
    return column
      ? joinSql('and', [
          [column.sql, ' is not null'],
          [...compared, column.sql, ' + 0'],
        ])
      : joinSql('and', [[...compared, `${bound}`]]);
  }

  /** A related row counts once, however many rows of the join table lead to it. */
  function linkedThrough(
    source: Source,
    depth: number,
    related: Relation<Source>,
    through: Relation<Source>,
  ): SqlParts<Sql> {
    noteSubquery(related, depth + 1);
    const keys = Object.keys(related.on).map(
      (field) => builder.column(related, field, aliasAt(depth + 1)).sql,
    );
    const linked = Object.values(related.on).map(
      (field, n) => [builder.column(through, field, aliasAt(depth + 2)).sql, `key${n}`] as const,
    );
    const where = joinSql('and', joinToSql(source, depth, through, depth + 2));
    return [...tuple(keys), ' in ', ...selectFrom(builder, through, depth + 2, where, linked)];
  }

  return { walk, walkAncestor, read };
}
