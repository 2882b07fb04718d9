import type { Walk } from '@bouncer/core/sql';
import { is, type SQLWrapper, Table, View } from 'drizzle-orm';
import { knowsRelations, ownRelationsOf } from './own-relations';
import type { Relations, Source } from './source';

/** The options of `toDrizzle`. */
export interface DrizzleOptions {
  /** A database or a transaction, whose own relations are used. */
  readonly db?: { readonly _: object };
  /** How to reach each relation that a condition names, and that `db` does not know. */
  readonly relations?: Relations;
  /** Which way to go through a tree. The default is `'down'`, and `'up'` is quicker where few rows are candidates. */
  readonly walk?: Walk;
  /** A condition of your own, which the rows must meet as well. */
  readonly where?: SQLWrapper | undefined;
}

/** The table with its relations. `caller` is the function to name in an error. */
export function rootOf(caller: string, table: Table | View, { db, relations }: DrizzleOptions): Source {
  if (!is(table, Table) && !is(table, View))
    throw new TypeError(`The second argument of ${caller} must be a Drizzle table or view`);
  if (db && !relations && !knowsRelations(db))
    throw new TypeError(
      'The option "db" must be a Drizzle database that was given its relations, as for db.query',
    );
  return { table, relations: { ...(db && knowsRelations(db) && ownRelationsOf(db, table)), ...relations } };
}
