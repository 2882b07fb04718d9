// The recursive queries for `viaAncestors`. Each uses UNION, which drops a row that it has seen, and so ends on a cycle.
import type { Condition } from '../conditions/condition';
import { isSameData } from '../support/same-data';
import { type AnyBuilder, aliasAt, type Related, type Relation, type Selected, selectFrom } from './builder';
import type { SqlDialect } from './dialect';
import { dialectOf } from './dialects';
import { relationOf } from './names';
import { joinSql, listSql, type SqlParts } from './parts';
import { LINK, SEED, type TreePieces } from './tree-pieces';

/** With `orSelf`, the row itself counts too. */
export type AncestorTest = Extract<Condition, { kind: 'ancestors' }> & { readonly orSelf?: boolean };

/** The table that a test is on, and how deep in subqueries that is. */
export interface Place<Sql, Source> {
  readonly builder: AnyBuilder<Sql, Source>;
  readonly source: Source;
  readonly depth: number;
  /** Whether trees are to be walked up from each row, where the database can. */
  readonly walksUp: boolean;
}

/** A relation from a table to itself. */
interface Chain<Source> {
  readonly table: Relation<Source>;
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
  const first = relationOf(builder, source, name, 'one');
  const isSameTable = builder.isSameTable?.(source, first);
  // What is said of a table once holds for both. Another table's relations would join the wrong rows.
  const table = isSameTable
    ? { ...source, ...first, relations: { ...source.relations, ...first.relations } }
    : { ...first, relations: { [name]: first, ...first.relations } };
  const next = relationOf(builder, table, name, 'one');
  if (
    isSameTable === false ||
    first.through ||
    builder.isSameTable?.(first, next) === false ||
    !isSameData(first.on, next.on)
  ) {
    throw new TypeError(
      `viaAncestors needs a relation from a table to itself, and "${name}" leads to another. Reach that table with via(), and use viaAncestors there`,
    );
  }
  const isNeverNull = (key: string) => key === 'id' || builder.column(table, key, aliasAt(depth + 1)).notNull;
  const keys = Object.keys(table.on);
  const isKeyed = isSameTable === true && keys.every(isNeverNull);
  const dialect = dialectOf(builder.column(table, keys[0] as string, aliasAt(depth + 1)));
  return {
    table,
    isSameTable: isSameTable === true,
    dialect,
    walksUp: !isKeyed || (walksUp && !dialect.cannotWalkUp),
  };
}

/**
 * The operands of an OR, where "the row meets it, or an ancestor does" has become one test. That lets the database
 * go from the rows that meet it to those below them, and read no others.
 */
export function mergeWithAncestors<Sql, Source extends Related<Source>>(
  place: Place<Sql, Source>,
  or: Extract<Condition, { conditions: unknown }>,
): readonly Condition[] {
  let operands = alternativesOf(or);
  let isMerged = false;
  for (const test of operands) {
    if (test.kind !== 'ancestors' || !test.condition || !operands.includes(test)) continue;
    const own = alternativesOf(test.condition).map((inner) =>
      operands.find((outer) => isSameData(inner, outer)),
    );
    if (own.includes(undefined) || chainOf(place, test.relation).walksUp) continue;
    const merged: AncestorTest = { ...test, orSelf: true };
    operands = operands
      .filter((operand) => !own.includes(operand))
      .map((operand) => (operand === test ? merged : operand));
    isMerged = true;
  }
  return isMerged ? operands : or.conditions;
}

function alternativesOf(condition: Condition): Condition[] {
  return condition.kind === 'or' ? condition.conditions.flatMap(alternativesOf) : [condition];
}

/** `where` is the test of an ancestor, one subquery deeper. */
export function piecesOf<Sql, Source extends Related<Source>>(
  { builder, source, depth }: Place<Sql, Source>,
  table: Relation<Source>,
  where: SqlParts<Sql>,
): TreePieces<Sql> {
  const [keys, parents] = [Object.keys(table.on), Object.values(table.on)];
  const ofRow = (field: string) => builder.column(source, field, aliasAt(depth)).sql;
  const select = (fields: string[], prefix: string) =>
    fields.map(
      (field, n): Selected<Sql> => [builder.column(table, field, aliasAt(depth + 1)).sql, `${prefix}${n}`],
    );
  const linkColumns = [...select(keys, 'key'), ...select(parents, 'parent')];
  return {
    seed: `${aliasAt(depth + 1)}_seed`,
    found: `${aliasAt(depth + 1)}_found`,
    names: (owner, prefix) => keys.map((_, n) => `${owner && `${owner}.`}${prefix}${n}`).join(', '),
    rowKey: keys.map(ofRow),
    rowParent: parents.map(ofRow),
    seeds: selectFrom(builder, table, depth + 1, where, select(keys, 'key')),
    links: [...selectFrom(builder, table, depth + 1, joinSql('and', []), linkColumns), ` as ${LINK}`],
  };
}

/** `ancestorToSql` translates the inner condition, on the given table, one subquery deeper. */
export function ancestorsToSql<Sql, Source extends Related<Source>>(
  place: Place<Sql, Source>,
  { relation, orSelf }: AncestorTest,
  ancestorToSql: (table: Relation<Source>) => SqlParts<Sql>,
): SqlParts<Sql> {
  const { table, walksUp, dialect } = chainOf(place, relation);
  const { cannotWalkUp, failIfCutShort } = dialect;
  const pieces = piecesOf(place, table, ancestorToSql(table));
  if (walksUp && cannotWalkUp) throw new TypeError(cannotWalkUp(relation));
  if (walksUp) return walkUp(pieces);
  const keysFound = [
    ...(orSelf ? findSubtrees(pieces) : findDescendants(pieces)),
    ...(failIfCutShort ? [orSelf ? ' where ' : ' and ', ...failIfCutShort(findMissedChildren(pieces))] : []),
  ];
  // An outer join can make any key NULL, and IN would then be NULL too.
  return joinSql('and', [
    ...pieces.rowKey.map((key): SqlParts<Sql> => [key, ' is not null']),
    [...tuple(pieces.rowKey), ' in (', ...keysFound, ')'],
  ]);
}

export const tuple = <Sql>(columns: Sql[]): SqlParts<Sql> => [
  '(',
  ...listSql<Sql>(columns.map((column) => [column])),
  ')',
];

// In the next two, DISTINCT lowers PostgreSQL's estimate, so that it hashes the keys and does not scan them for each row.

/** The keys of the rows that meet the condition, and of all below them. */
function findSubtrees<Sql>({ found, names, seeds, links }: TreePieces<Sql>): SqlParts<Sql> {
  return [
    `with recursive ${found} as (select ${names(SEED, 'key')} from `,
    ...seeds,
    ` as ${SEED} union select ${names(LINK, 'key')} from ${found} join `,
    ...links,
    ` on (${names(LINK, 'parent')}) = (${names(found, 'key')})) select distinct ${names('', 'key')} from ${found}`,
  ];
}

/**
 * The keys of the rows below one that meets the condition. A walk starts at each such row, its origin, and stops at
 * the next, so no row is read twice. A row does not count as below itself, even where a cycle leads back to it.
 */
function findDescendants<Sql>({ seed, found, names, seeds, links }: TreePieces<Sql>): SqlParts<Sql> {
  const [key, origin] = [names(found, 'key'), names(found, 'origin')];
  return [
    `with recursive ${seed} as `,
    ...seeds,
    `, ${found} (${names('', 'key')}, ${names('', 'origin')}) as (select ${names(seed, 'key')}, ${names(seed, 'key')} from ${seed}`,
    ` union select ${names(LINK, 'key')}, ${origin} from ${found} join `,
    ...links,
    ` on (${names(LINK, 'parent')}) = (${key})`,
    ` where (${key}) = (${origin}) or (${key}) not in (select distinct ${names(seed, 'key')} from ${seed}))`,
    ` select distinct ${key} from ${found} where (${key}) <> (${origin})`,
  ];
}

/** The children of the rows that were found, which were not found themselves. */
function findMissedChildren<Sql>({ found, names, links }: TreePieces<Sql>): SqlParts<Sql> {
  return [
    `select 1 from ${found} join `,
    ...links,
    ` on (${names(LINK, 'parent')}) = (${names(found, 'key')}) where (${names(LINK, 'key')}) not in (select ${names('', 'key')} from ${found})`,
  ];
}

/** Follows the chain up from each row. That is slower over many rows, but does not need the row's own key. */
function walkUp<Sql>({ found, names, rowKey, rowParent, seeds, links }: TreePieces<Sql>): SqlParts<Sql> {
  const bothOf = (owner: string) => `${names(owner, 'key')}, ${names(owner, 'parent')}`;
  return [
    `(exists (with recursive ${found} as (select ${bothOf(LINK)} from `,
    ...links,
    ` where (${names(LINK, 'key')}) = `,
    ...tuple(rowParent),
    ` union select ${bothOf(LINK)} from ${found} join `,
    ...links,
    ` on (${names(LINK, 'key')}) = (${names(found, 'parent')})) select 1 from ${found} join `,
    ...seeds,
    ` as ${SEED} on (${names(SEED, 'key')}) = (${names(found, 'key')}) where ((${bothOf(found)}) = `,
    ...tuple([...rowKey, ...rowParent]),
    ') is not true))',
  ];
}
