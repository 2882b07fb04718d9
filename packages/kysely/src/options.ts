import type { checkOptions } from '@bouncer/core/adapter';
import type { ColumnType, Dialect, Walk } from '@bouncer/core/sql';
import { type Expression, isExpression } from 'kysely';

/** The options of `toKysely` and `attach`. */
export interface KyselyOptions extends Table {
  /** Needed for `mysql`, which is MariaDB too, and for a JSON path in `sqlite`. Kysely does not tell a condition. */
  readonly dialect?: Dialect;
  /** For `attach`: a Kysely instance or a transaction. */
  readonly db?: { readonly selectFrom: unknown };
  /** Which way to go through a tree. The default is `'down'`, and `'up'` is quicker where few rows are candidates. */
  readonly walk?: Walk;
  /** A condition of your own, which the rows must meet as well. */
  readonly where?: Expression<unknown> | undefined;
}

type Table = {
  /**
   * The type of each column that a condition or a relation names, since Kysely has no schema at run
   * time. With it, an unknown column and a value of the wrong type are errors. SQLite needs it for dates.
   */
  readonly columns?: Readonly<Record<string, ColumnType>>;
  /** How to reach each relation that a condition names. */
  readonly relations?: Readonly<Record<string, Relation>>;
};

export interface Source extends Table {
  /** The table's name, with its schema if it needs one. */
  readonly table: string;
}

interface Relation extends Source {
  /** For each column of the related table, the column of this table that it equals. */
  readonly on: Readonly<Record<string, string>>;
  /** How many rows it leads to. `viaAncestors` needs `'many'` where the key is not `id`. */
  readonly to?: 'one' | 'many';
  /** A join table between the two. This relation's `on` then refers to its columns. */
  readonly through?: Omit<Relation, 'through'>;
}

const isObject = (value: unknown) => typeof value === 'object';
export const OPTIONS: Parameters<typeof checkOptions>[1] = {
  db: ['a Kysely instance or a transaction', (value) => typeof Object(value).getExecutor === 'function'],
  walk: ["'up' or 'down'", (value) => value === 'up' || value === 'down'],
  where: ['an expression, such as eb(...) or sql`...`', isExpression],
  columns: ['an object', isObject],
  relations: ['an object', isObject],
  dialect: [
    "'postgres', 'sqlite' or 'mysql'",
    (value: unknown) => /^(postgres|sqlite|mysql)$/.test(`${value}`),
  ],
};
