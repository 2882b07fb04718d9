import type { RowSource } from '../attached/source';
import { isTreeTest } from '../conditions/condition';
import { answerColumns, answerQuery } from './answer-query';
import type { AnyBuilder, Related } from './builder';
import { chainOf } from './chain';
import { relationOf } from './names';
import type { SqlParts } from './parts';

/** How a query builder runs the query for attached rows. */
interface SqlRunner<Sql, Source> extends Pick<RowSource, 'identity'> {
  readonly root: Source;
  /** It is called for each query, so it may collect that query's parameters. */
  start(): {
    readonly builder: AnyBuilder<Sql, Source>;
    /** One of the builder's pieces, from SQL text. */
    raw(text: string): Sql;
    /** Runs a query, whose result has these columns. */
    run(query: SqlParts<Sql>, columns: string[]): PromiseLike<readonly unknown[]>;
  };
}

/**
 * What `attachRows` needs, from what `planToSql` needs.
 *
 * @example
 * attachRows(rows, createSqlSource({ identity: [db, table], root, start: () => ({ builder, raw, run }) }));
 */
export function createSqlSource<Sql, Source extends Related<Source>>({
  identity,
  root,
  start,
}: SqlRunner<Sql, Source>): RowSource {
  const { builder } = start();
  return {
    identity,
    isRelation: (name) => Object.hasOwn(root.relations ?? {}, name),
    joinOf(test) {
      if (isTreeTest(test)) {
        const { keys, parents } = chainOf({ builder, source: root, depth: 0, walksUp: true }, test.relation);
        return { fields: parents, ownKey: keys };
      }
      const relation = relationOf(builder, root, test.relation, test.kind === 'exists' ? test.to : 'many');
      return { fields: Object.values((relation.through ?? relation).on) };
    },
    keyOf(row, field) {
      const { type, isExactNumber } = builder.column(root, field, undefined);
      return { name: field, value: row[field], type, isExactNumber };
    },
    async answer(tests, rows) {
      const query = start();
      const columns = answerColumns(tests);
      const result = await query.run(answerQuery(root, query.builder, query.raw, tests, rows), columns);
      const numbers = result.map((row) => columns.map((name) => Number.parseInt(Object(row)[name], 10)));
      const byPosition = new Map(numbers.map(([n, ...answers]) => [n, answers]));
      return rows.map((_, n) => {
        const answers = byPosition.get(n);
        if (answers?.every((answer) => answer === 0 || answer === 1)) return answers.map(Boolean);
        throw new Error(
          'The result of the query for an attached row lacks an answer. Has a plugin changed it?',
        );
      });
    },
  };
}
