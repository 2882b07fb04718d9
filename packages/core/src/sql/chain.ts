// A relation from a table to itself, and how a query can follow it.
import { isSameData } from '../support/same-data';
import { type AnyBuilder, aliasAt, type Related, type Relation } from './builder';
import type { SqlDialect } from './dialect';
import { dialectOf } from './dialects';
import { relationOf } from './names';

/** The table that a test is on, and how deep in subqueries that is. */
export interface Place<Sql, Source> {
  readonly builder: AnyBuilder<Sql, Source>;
  readonly source: Source;
  readonly depth: number;
  /** Whether trees are to be walked up from each row, where the database can. */
  readonly walksUp: boolean;
}

/** A table, with the fields by which a row is reached and those by which it leads on. */
interface Linked<Table> {
  readonly table: Table;
  readonly keys: readonly string[];
  readonly parents: readonly string[];
}

export interface Chain<Source> extends Linked<Relation<Source>> {
  /** For a relation to many rows: the table that pairs one row's `parents` with another's `keys`. */
  readonly hop?: Linked<Source>;
  /** False where that is not sure. */
  readonly isSameTable: boolean;
  readonly dialect: SqlDialect;
  /** Also where the rows cannot be found by their keys: it may be another table, or a key may be NULL. */
  readonly walksUp: boolean;
}

export function chainOf<Sql, Source extends Related<Source>>(
  { builder, source, depth, walksUp }: Place<Sql, Source>,
  name: string,
): Chain<Source> {
  const first = relationOf(builder, source, name);
  const isSameTable = builder.isSameTable?.(source, first);
  // What is said of a table once holds for both. Another table's relations would join the wrong rows.
  const table = isSameTable
    ? { ...source, ...first, relations: { ...source.relations, ...first.relations } }
    : { ...first, relations: { [name]: first, ...first.relations } };
  const next = relationOf(builder, table, name);
  if (
    isSameTable === false ||
    builder.isSameTable?.(first, next) === false ||
    !isSameJoin(builder, first, next)
  ) {
    throw new TypeError(
      `viaAncestors needs a relation from a table to itself, and "${name}" leads to another. Reach that table with via(), and use viaAncestors there`,
    );
  }
  const links = linksOf(builder, table, first);
  const columnOf = (key: string) => builder.column(table, key, aliasAt(depth + 1));
  const isKeyed = isSameTable === true && links.keys.every((key) => key === 'id' || columnOf(key).notNull);
  const dialect = dialectOf(columnOf(links.keys[0] as string));
  return {
    ...links,
    table,
    isSameTable: isSameTable === true,
    dialect,
    walksUp: !isKeyed || (walksUp && !dialect.cannotWalkUp),
  };
}

function isSameJoin<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  first: Relation<Source>,
  next: Relation<Source>,
): boolean {
  const [ours, theirs] = [first.through, next.through];
  if (!isSameData(first.on, next.on) || !isSameData(ours?.on, theirs?.on)) return false;
  return !ours || !theirs || ours === theirs || builder.isSameTable?.(ours, theirs) !== false;
}

/** A row's keys must tell it from the others, so in a one-to-many the table serves as its own join table. */
function linksOf<Sql, Source>(
  builder: AnyBuilder<Sql, Source>,
  table: Source,
  { on, to, through }: Relation<Source>,
): Omit<Linked<Source>, 'table'> & Pick<Chain<Source>, 'hop'> {
  const [theirs, ours] = [Object.keys(on), Object.values(on)];
  if (through) {
    const hop = { table: through, keys: ours, parents: Object.keys(through.on) };
    return { keys: theirs, parents: Object.values(through.on), hop };
  }
  const isUnique = (fields: string[]) => builder.isUnique?.(table, fields) || fields.includes('id');
  const isToMany = to ? to === 'many' : isUnique(ours) && !isUnique(theirs);
  return isToMany
    ? { keys: ours, parents: ours, hop: { table, keys: ours, parents: theirs } }
    : { keys: theirs, parents: ours };
}
