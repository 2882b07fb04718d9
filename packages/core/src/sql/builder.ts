// What the walk from a plan to SQL needs of a query builder, and the subqueries that it makes with it.
import { listSql, mergeText, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';

/** `Source` is a table with what the builder knows of it. */
export interface SqlBuilder<Sql, Source> {
  /** `alias` is set in a subquery. It throws on a column that is known not to exist. */
  column(source: Source, field: string, alias: string | undefined): SqlColumn<Sql>;
  /** The table under its alias, to follow `from`. */
  from(source: Source, alias: string): Sql;
  /** Undefined where the builder cannot tell. With `true`, `viaAncestors` gets its faster query. */
  isSameTable?(first: Source, second: Source): boolean | undefined;
  /** Whether these fields are known to be a key. It tells `viaAncestors` that a relation with no `to` leads to many rows. */
  isUnique?(source: Source, fields: readonly string[]): boolean;
  /** For errors that name the table and say what to do. */
  describe?(source: Source): TableDescription;
  /** The table of the plan's own rows, for `from`, with no filter. With it, a write on MariaDB is exact through views and cascades too. */
  storedTable?(root: Source): Source | undefined;
}

/** `columns` has a key for each field that may be named, where those are known. */
type TableDescription = {
  readonly name: string;
  readonly columns?: object;
  /** Sentences that say how to add a column or a relation. */
  readonly advice?: { readonly column?: string; readonly relation?: string };
};

/** A column to select, and its name in the result. */
export type Selected<Sql> = readonly [column: Sql, name: string];

/** A builder that writes its own subqueries, in place of `from`, because its plugins must see them. */
type SubqueryBuilder<Sql, Source> = Omit<SqlBuilder<Sql, Source>, 'from'> & {
  /** `(select <columns> from <table> as <alias> where <where>)`. With no columns, it selects 1. */
  subquery(source: Source, alias: string, where: SqlParts<Sql>, columns: readonly Selected<Sql>[]): Sql;
  /** `count(*)`, as a column to select. Without it, a condition with `count` is refused. */
  readonly countOfRows?: Sql;
};

export type AnyBuilder<Sql, Source> = SqlBuilder<Sql, Source> | SubqueryBuilder<Sql, Source>;

/** `on` gives, for each field of the related table, the field of this one that it equals. */
export type Relation<Source> = Source & {
  readonly on: Readonly<Record<string, string>>;
  /** How many rows it loads as, where that is known. */
  readonly to?: 'one' | 'many';
  /** A join table between the two. This relation's `on` then refers to its fields. */
  readonly through?: Source & { readonly on: Readonly<Record<string, string>> };
};

export type Related<Source> = { readonly relations?: Readonly<Record<string, Relation<Source>>> };

/** Each subquery has a name of its own, so that a relation to the same table cannot hide the outer row. */
export function aliasAt(depth: number): string | undefined {
  return depth === 0 ? undefined : `bouncer${depth}`;
}

export function selectFrom<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  source: Source,
  depth: number,
  where: SqlParts<Sql>,
  columns: readonly Selected<Sql>[] = [],
): SqlParts<Sql> {
  const alias = aliasAt(depth) as string;
  if (!('from' in builder)) return [builder.subquery(source, alias, mergeText(where), columns)];
  const list =
    columns.length === 0 ? ['1'] : listSql<Sql>(columns.map(([column, name]) => [column, ` as ${name}`]));
  return ['(select ', ...list, ' from ', builder.from(source, alias), ' where ', ...where, ')'];
}

/** The subquery for the number of rows. */
export function selectCount<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  source: Source,
  depth: number,
  where: SqlParts<Sql>,
): SqlParts<Sql> {
  const column = 'from' in builder ? 'count(*)' : builder.countOfRows;
  if (!column) throw new TypeError('This translator cannot test a count; give its builder "countOfRows"');
  return selectFrom(builder, source, depth, where, [[column as Sql, 'total']]);
}

/** A subquery whose columns are named `key0`, `key1` and so on, and then `parent0` and so on. */
export function selectFields<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  table: Source,
  depth: number,
  where: SqlParts<Sql>,
  keys: readonly string[],
  parents: readonly string[] = [],
): SqlParts<Sql> {
  const select = (fields: readonly string[], prefix: string) =>
    fields.map(
      (field, n): Selected<Sql> => [builder.column(table, field, aliasAt(depth)).sql, `${prefix}${n}`],
    );
  return selectFrom(builder, table, depth, where, [...select(keys, 'key'), ...select(parents, 'parent')]);
}
