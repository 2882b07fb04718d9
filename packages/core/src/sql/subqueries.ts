// The subqueries that test whether related rows exist, and count them.
import type { Condition, ConditionOf } from '../conditions/condition';
import {
  type AnyBuilder,
  aliasAt,
  type Related,
  type Relation,
  selectCount,
  selectFields,
  selectFrom,
} from './builder';
import { SIGNS } from './compare';
import { checkColumn, relationOf } from './names';
import { joinSql, type SqlParts, tuple } from './parts';
import { checkCount } from './supported-tests';

/** What they need of the walk that they are part of. */
interface Walking<Sql, Source> {
  walk(condition: Condition, negated: boolean, source: Source, depth: number): SqlParts<Sql>;
  noteSubquery(related: Relation<Source>, depth: number): void;
}

type Subqueries<Sql, Source> = {
  [Kind in 'exists' | 'count']: (test: ConditionOf<Kind>, source: Source, depth: number) => SqlParts<Sql>;
};

export function createSubqueries<Sql, Source extends Related<Source>>(
  builder: AnyBuilder<Sql, Source>,
  { walk, noteSubquery }: Walking<Sql, Source>,
): Subqueries<Sql, Source> {
  function existsToSql(
    { relation, to, condition }: ConditionOf<'exists'>,
    source: Source,
    depth: number,
  ): SqlParts<Sql> {
    const related = relationOf(builder, source, relation, to);
    return existsAlong(source, related.through ? [related.through, related] : [related], depth, condition);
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
    if (typeof bound === 'object') checkColumn(builder, source, bound.field);
    const column =
      typeof bound === 'object' ? builder.column(source, bound.field, aliasAt(depth)) : undefined;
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
    const where = joinSql('and', joinToSql(source, depth, through, depth + 2));
    return [
      ...tuple(keys),
      ' in ',
      ...selectFields(builder, through, depth + 2, where, Object.values(related.on)),
    ];
  }

  return { exists: existsToSql, count: countToSql };
}
