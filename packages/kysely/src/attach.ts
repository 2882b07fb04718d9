import type { Attach } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import { attachRows, createSqlSource } from '@bouncer/core/sql';
import { type Kysely, MysqlAdapter, PostgresAdapter, SqliteAdapter, sql } from 'kysely';
import { builderFor, joinParts, nameOf, type Sql } from './builder';
import { type KyselyOptions, OPTIONS, type Source } from './options';

/** The dialects of Kysely's own adapters, which a driver's adapter extends. */
const DIALECTS = [
  [PostgresAdapter, 'postgres'],
  [SqliteAdapter, 'sqlite'],
  [MysqlAdapter, 'mysql'],
] as const;

/**
 * Attaches a row, or an array of rows, to its table. A check reads the row's own fields from the object, and asks the
 * database about its relations. It runs no query, and passes null and undefined through.
 *
 * @example
 * await mine.authorize('task:update', { task: attach(row, 'tasks', { db, columns, relations }) });
 */
export function attach<Rows extends object | null | undefined>(
  rows: Rows,
  table: string,
  options: Omit<KyselyOptions, 'where'> & Required<Pick<KyselyOptions, 'db' | 'columns'>>,
): Attach<Rows> {
  if (typeof table !== 'string' || table === '')
    throw new TypeError("The second argument of attach must be a table's name");
  checkOptions(options, OPTIONS);
  const { columns, relations, where } = options as KyselyOptions;
  const db = options.db as Kysely<unknown> | undefined;
  if (!db) throw new TypeError('attach needs the option "db": a Kysely instance or a transaction');
  // A key of the wrong type would find no related row, which allows under NOT.
  if (!columns)
    throw new TypeError(
      'attach needs the option "columns", with the type of each key that a relation joins on',
    );
  if (where) throw new TypeError('attach takes no "where"; that is for a list');

  const dialect = options.dialect ?? DIALECTS.find(([type]) => db.getExecutor().adapter instanceof type)?.[1];
  if (!dialect) throw new TypeError('attach needs the option "dialect" for this driver');
  const run = async (query: (string | Sql)[]) => (await joinParts(query).execute(db)).rows;
  return attachRows(
    rows,
    createSqlSource<Sql, Source>({
      identity: [db, table, columns, relations, dialect],
      root: { table: nameOf({ table }), columns, relations },
      start: () => ({ builder: builderFor(dialect), raw: sql.raw, run }),
    }),
  );
}
