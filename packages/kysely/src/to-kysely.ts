import type { Condition, Plan } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import { type ColumnType, type Dialect, declareColumn, planToSql } from '@bouncer/core/sql';
import { expressionBuilder, type RawBuilder, type SqlBool, sql } from 'kysely';

/** The options of `toKysely`. */
export interface KyselyOptions extends Table {
  /** Needed for `mysql`, which is MariaDB too, and for a JSON path in `sqlite`. Kysely does not tell a condition. */
  readonly dialect?: Dialect;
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

interface Source extends Table {
  /** The table's name, with its schema if it needs one. */
  readonly table: string;
}

interface Relation extends Source {
  /** For each column of the related table, the column of this table that it equals. */
  readonly on: Readonly<Record<string, string>>;
  /** A join table between the two. This relation's `on` then refers to its columns. */
  readonly through?: Omit<Relation, 'through'>;
}

const isObject = (value: unknown) => typeof value === 'object';
const OPTIONS = {
  columns: ['an object', isObject],
  relations: ['an object', isObject],
  dialect: [
    "'postgres', 'sqlite' or 'mysql'",
    (value: unknown) => /^(postgres|sqlite|mysql)$/.test(`${value}`),
  ],
} as const;

type Sql = RawBuilder<unknown>;

/** The table of a query may be given as `posts as p`. */
const nameOf = ({ table }: Source) => table.replace(/ as .*$/, '');
const referenceTo = ({ table }: Source) => table.replace(/^.* as /, '');

/**
 * Only MySQL reads this comment, and fails on it with these words. Without the option it would ignore letter case,
 * and so find rows that a check refuses. A test of a number needs no comment, since MySQL has no `cast(... as bigint)`.
 */
const FAILS_IN_MYSQL = sql.raw(` /*! 'Give toKysely the option' dialect: 'mysql' */`);

const builderFor = (dialect: Dialect | undefined) => ({
  column(source: Source, field: string, alias: string | undefined) {
    const { columns } = source;
    // Qualified, since SQLite reads an unknown bare name in quotes as a string.
    const reference = sql.id(...(alias ?? referenceTo(source)).split('.'), field);
    return declareColumn<Sql>(
      { dialect, join: joinParts, param: sql.val },
      field,
      reference,
      columns?.[field],
    );
  },
  // `withSchema` reaches the tables of Kysely's own queries, and none that is named in raw SQL.
  subquery: (
    { table }: Source,
    alias: string,
    where: (string | Sql)[],
    columns: readonly (readonly [Sql, string])[],
  ): Sql =>
    sql`${expressionBuilder<Record<string, object>, never>()
      .selectFrom(`${table} as ${alias}`)
      .select(
        columns.length > 0
          ? columns.map(([column, name]) => column.as(sql.raw(name)))
          : [sql.lit(1).as('one')],
      )
      .where(joinParts(where))}`,
  describe: (source: Source) => ({
    name: nameOf(source),
    columns: source.columns,
    advice: {
      column: 'If the table has it, add it to its "columns".',
      relation: 'Describe it in the "relations" option.',
    },
  }),
  // A bare name may be an alias.
  storedTable: (root: Source) => (/\.| as /.test(root.table) ? { table: nameOf(root) } : undefined),
  // Another name may be an alias of the same table.
  isSameTable: (first: Source, second: Source) => nameOf(first) === nameOf(second) || undefined,
});

function joinParts(parts: (string | Sql)[]): RawBuilder<SqlBool> {
  const pieces = parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part));
  return sql<SqlBool>`${sql.join(pieces, sql.raw(''))}`;
}

/**
 * Turns a plan into a condition for `where`, on PostgreSQL, SQLite or MySQL. `table` is the name or alias that
 * the query uses.
 *
 * @example
 * const relations = { shares: { table: 'shares', on: { postId: 'id' } } };
 * const page = await db.selectFrom('posts').selectAll().where(toKysely(plan, 'posts', { relations })).execute();
 */
export function toKysely(plan: Plan, table: string, options: KyselyOptions = {}): RawBuilder<SqlBool> {
  if (typeof table !== 'string' || table === '')
    throw new TypeError("The second argument of toKysely must be a table's name or alias");
  checkOptions(options, OPTIONS);
  const { dialect, columns, relations } = options;
  const parts = planToSql<Sql, Source>(plan, { table, columns, relations }, builderFor(dialect));
  return joinParts(
    dialect === undefined && plan.kind === 'some' && comparesText(plan.condition)
      ? [...parts, FAILS_IN_MYSQL]
      : parts,
  );
}

function comparesText(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(comparesText);
  if (!('field' in condition)) return !!condition.condition && comparesText(condition.condition);
  if (condition.kind === 'in') return typeof condition.values[0] === 'string';
  return condition.kind === 'compare' ? typeof condition.value === 'string' : condition.kind !== 'null';
}
