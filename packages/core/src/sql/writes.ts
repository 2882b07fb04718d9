// Keeping a condition exact in MariaDB's UPDATE and DELETE.
import { type AnyBuilder, selectFrom } from './builder';
import { joinSql, type SqlParts } from './parts';

/**
 * MariaDB changes each row as it finds it, so a subquery can see what the statement has already changed. It finds all
 * the rows first only if a subquery names the table directly, and not through a derived table, a recursive query, a
 * view that is not merged or a cascade. So this adds one that does, and finds nothing. It is in a comment that only MariaDB reads, since
 * MySQL refuses such a write.
 *
 * If the builder cannot name the root's table, this names the `related` ones, among which a tree's is.
 */
export function readingBeforeWriting<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  root: Source,
  related: readonly Source[],
  test: SqlParts<Sql>,
): SqlParts<Sql> {
  const stored = builder.storedTable?.(root);
  const subqueries = (stored ? [stored] : related).map((source) =>
    selectFrom(builder, source, 1, joinSql('or', [])),
  );
  if (subqueries.length === 0) return test;
  return ['(', ...test, ' /*M!', ...subqueries.flatMap((parts) => [' and not exists ', ...parts]), ' */)'];
}
