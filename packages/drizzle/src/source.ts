import { getTableColumns, getViewName, getViewSelectedFields, is, Table, View } from 'drizzle-orm';

export type Relations = Readonly<Record<string, Relation>>;

export type Source = {
  readonly table: Table | View;
  readonly relations?: Relations;
};

/** For each field of the related table, the field of this table that it equals. */
type Join = { readonly on: Readonly<Record<string, string>> };

export interface Relation extends Source, Join {
  /** How many rows it leads to. `viaAncestors` needs `'many'` where the key is not declared unique. */
  readonly to?: 'one' | 'many';
  /** A join table between the two. This relation's `on` then refers to its fields. */
  readonly through?: Source & Join;
}

/** What an alias of a table has in common with it. */
const IDENTITY = [Symbol.for('drizzle:OriginalName'), Symbol.for('drizzle:Schema')];

/** A table's schema, if it has one, and its own name, though it may be an alias. */
export function pathOf(table: Table): string[] {
  return IDENTITY.flatMap((key) => Reflect.get(table, key) ?? []).reverse();
}

export function fieldsOf(table: Table | View): Record<string, unknown> {
  if (is(table, View)) return getViewSelectedFields(table);
  if (is(table, Table)) return getTableColumns(table);
  throw new TypeError('The "table" of each relation must be a Drizzle table or view');
}

export function nameOf(table: Table | View): string {
  return is(table, View) ? getViewName(table) : pathOf(table).join('.');
}

/** Undefined for a view, which may be of either table. */
export function isSameTable(first: object, second: object): boolean | undefined {
  if (!is(first, Table) || !is(second, Table)) return undefined;
  return hasSameName(first, second);
}

/** For two tables, and in Drizzle 1.0 for views too. */
export function hasSameName(first: object, second: object): boolean {
  return IDENTITY.every((key) => Reflect.get(first, key) === Reflect.get(second, key));
}
