import type { Attach } from '@bouncer/core';
import { attachRows, createSqlSource } from '@bouncer/core/sql';
import { type SQL, sql, type Table, type View } from 'drizzle-orm';
import { builder } from './builder';
import { joinParts } from './column';
import { type DrizzleOptions, rootOf } from './options';
import type { Source } from './source';

type Select = PromiseLike<unknown[]> & { $withCache?(config: false): Select };
type Database = { select(fields: Record<string, SQL>): { from(source: SQL): Select } };

/**
 * Attaches a row, or an array of rows, to its table. A check reads the row's own fields from the object, and asks the
 * database about its relations. It runs no query, and passes null and undefined through.
 *
 * @example
 * await mine.authorize('task:update', { task: attach(row, tasks, { db }) });
 */
export function attach<Rows extends object | null | undefined>(
  rows: Rows,
  table: Table | View,
  options: Omit<DrizzleOptions, 'where'> & Required<Pick<DrizzleOptions, 'db'>>,
): Attach<Rows> {
  const given = options?.db as (Partial<Database> & { $primary?: Database }) | undefined;
  // A replica may not have the latest grants yet.
  const db = given?.$primary ?? given;
  if (typeof db?.select !== 'function')
    throw new TypeError('attach needs the option "db": a Drizzle database or transaction');
  if ((options as DrizzleOptions).where) throw new TypeError('attach takes no "where"; that is for a list');

  function run(query: (string | SQL)[], columns: string[]): Select {
    const fields = Object.fromEntries(columns.map((name) => [name, sql.raw(name)]));
    const select = (db as Database).select(fields).from(sql`(${joinParts(query)}) as bouncer_answers`);
    // Drizzle's cache could not tell which writes outdate this.
    return select.$withCache?.(false) ?? select;
  }
  return attachRows(
    rows,
    createSqlSource<SQL, Source>({
      identity: [db, table, options.relations],
      root: rootOf('attach', table, options),
      start: () => ({ builder, raw: sql.raw, run }),
    }),
  );
}
