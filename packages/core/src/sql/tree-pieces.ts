// What the recursive queries for a tree are made of.
import { aliasAt, type Related, selectFields } from './builder';
import type { Chain, Place } from './chain';
import { joinSql, type SqlParts } from './parts';

// Aliases that will not hide one of the app's tables.
export const LINK = 'bouncer_link';
export const SEED = 'bouncer_seed';
const HOP = 'bouncer_hop';
const STOP = 'bouncer_stop';

/**
 * Each row has a key, by which it is reached, and a parent, by which it leads on. Each may have several columns: `key0`,
 * `key1` and so on. One row is above another if its key is the other's parent, or if a join table has that pair.
 */
export interface TreePieces<Sql> {
  /** The names of the two common table expressions. */
  readonly seed: string;
  readonly found: string;
  /** A list of the columns with this prefix, each of the table `owner`. */
  names(owner: string, prefix: 'key' | 'parent' | 'origin'): string;
  /** The tested row's own columns. */
  readonly rowKey: Sql[];
  readonly rowParent: Sql[];
  /** A subquery with the key of each row that meets the condition. */
  readonly seeds: SqlParts<Sql>;
  /** Tables to follow `from`, and the start of a `where`, that make `LINK` each row just above one with this parent. */
  above(parent: SqlParts<Sql>): SqlParts<Sql>;
  /** The same for each row just below one with this key. */
  below(key: SqlParts<Sql>): SqlParts<Sql>;
  /** With `until`: the test that the row of `found` does not meet it. `columnsOf` lists those that tell rows apart. */
  readonly goesOn: ((found: string, columnsOf: (owner: string) => string) => SqlParts<Sql>) | undefined;
}

/** The tests of an ancestor, one subquery deeper. */
export interface AncestorTests<Sql> {
  readonly sought: SqlParts<Sql>;
  readonly until: SqlParts<Sql> | undefined;
}

export function piecesOf<Sql, Source extends Related<Source>>(
  { builder, source, depth }: Place<Sql, Source>,
  { table, keys, parents, hop }: Chain<Source>,
  { sought, until }: AncestorTests<Sql>,
): TreePieces<Sql> {
  const ofRow = (field: string) => builder.column(source, field, aliasAt(depth)).sql;
  const names: TreePieces<Sql>['names'] = (owner, prefix) =>
    (prefix === 'parent' ? parents : keys).map((_, n) => `${owner && `${owner}.`}${prefix}${n}`).join(', ');
  const all = joinSql<Sql>('and', []);
  const links = [...selectFields(builder, table, depth + 1, all, keys, parents), ` as ${LINK}`];
  const hops = hop && [
    ...selectFields(builder, hop.table, depth + 1, all, hop.keys, hop.parents),
    ` as ${HOP}`,
  ];

  // SQLite takes the collation of the left side, so that is always the side that a relation leads to.
  const equal = (theirs: SqlParts<Sql>, ours: SqlParts<Sql>) => ['(', ...theirs, ') = (', ...ours, ')'];
  const [linkKey, linkParent] = [[names(LINK, 'key')], [names(LINK, 'parent')]];
  const [hopKey, hopParent] = [[names(HOP, 'key')], [names(HOP, 'parent')]];
  const tablesWhere = (join: SqlParts<Sql>) =>
    hops ? [...hops, ' join ', ...links, ' on ', ...join, ' where '] : [...links, ' where '];
  return {
    seed: `${aliasAt(depth + 1)}_seed`,
    found: `${aliasAt(depth + 1)}_found`,
    names,
    rowKey: keys.map(ofRow),
    rowParent: parents.map(ofRow),
    seeds: selectFields(builder, table, depth + 1, sought, keys),
    above: (parent) => [...tablesWhere(equal(linkKey, hopKey)), ...equal(hops ? hopParent : linkKey, parent)],
    below: (key) => [...tablesWhere(equal(hopParent, linkParent)), ...equal(key, hops ? hopKey : linkParent)],
    goesOn:
      until &&
      ((found, columnsOf) => [
        'not exists (select 1 from ',
        ...selectFields(builder, table, depth + 1, until, keys, parents),
        ` as ${STOP} where (${columnsOf(STOP)}) = (${columnsOf(found)}))`,
      ]),
  };
}
