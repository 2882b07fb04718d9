// The recursive queries for `viaAncestors`. Each uses UNION, which drops a row that it has seen, and so ends on a cycle.
import { type Condition, isTreeTest, type TreeTest } from '../conditions/condition';
import { isSameData } from '../support/same-data';
import type { Related } from './builder';
import { type Chain, chainOf, type Place } from './chain';
import { joinSql, listColumns, type SqlParts, tuple } from './parts';
import { type AncestorTests, LINK, piecesOf, SEED, type TreePieces } from './tree-pieces';

/** With `orSelf`, the row itself counts too. */
export type AncestorTest = TreeTest & { readonly orSelf?: boolean };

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
    if (!isTreeTest(test) || !test.condition || !operands.includes(test)) continue;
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

/** `testsOf` translates the inner conditions, on the chain's table, one subquery deeper. */
export function ancestorsToSql<Sql, Source extends Related<Source>>(
  place: Place<Sql, Source>,
  { relation, orSelf }: AncestorTest,
  testsOf: (chain: Chain<Source>) => AncestorTests<Sql>,
): SqlParts<Sql> {
  const chain = chainOf(place, relation);
  const { cannotWalkUp, failIfCutShort } = chain.dialect;
  const pieces = piecesOf(place, chain, testsOf(chain));
  if (chain.walksUp && cannotWalkUp) throw new TypeError(cannotWalkUp(relation));
  if (chain.walksUp) return walkUp(pieces);

  const { found, names } = pieces;
  const { tables, columns, first, next, step, counts } = orSelf
    ? walkSubtrees(pieces)
    : walkDescendants(pieces);
  const missed = ['select 1', ...step, ` and (${next}) not in (select ${columns} from ${found})`];
  // DISTINCT lowers PostgreSQL's estimate, so that it hashes the keys and does not scan them for each row.
  const keysFound: SqlParts<Sql> = [
    'with recursive ',
    ...tables,
    `${found} (${columns}) as (`,
    ...first,
    ` union select ${next}`,
    ...step,
    `) select distinct ${names(found, 'key')} from ${found} where `,
    ...joinSql<Sql>('and', [...counts, ...(failIfCutShort ? [failIfCutShort<Sql>(missed)] : [])]),
  ];
  // An outer join can make any key NULL, and IN would then be NULL too.
  return joinSql('and', [
    ...pieces.rowKey.map((key): SqlParts<Sql> => [key, ' is not null']),
    [...tuple(pieces.rowKey), ' in (', ...keysFound, ')'],
  ]);
}

/** A walk down from the rows that meet the condition. */
interface WalkDown<Sql> {
  /** The common table expressions that it needs, each with a comma after it. */
  readonly tables: SqlParts<Sql>;
  /** Of what is found. */
  readonly columns: string;
  /** The query for the rows that it starts at. */
  readonly first: SqlParts<Sql>;
  /** The columns, and then the rest, of the query for the rows just below those found. */
  readonly next: string;
  readonly step: SqlParts<Sql>;
  /** What a row that was found must meet to count. */
  readonly counts: SqlParts<Sql>[];
}

/** The rows that meet the condition, and all below them. */
function walkSubtrees<Sql>({ found, names, seeds, below, goesOn }: TreePieces<Sql>): WalkDown<Sql> {
  // A row that meets `until` still counts for those below it, if it meets the condition itself.
  const [isSeed, yes, no] = goesOn ? [', is_seed', ', 1', ', 0'] : ['', '', ''];
  return {
    tables: [],
    columns: `${names('', 'key')}${isSeed}`,
    first: [`select ${names(SEED, 'key')}${yes} from `, ...seeds, ` as ${SEED}`],
    next: `${names(LINK, 'key')}${no}`,
    step: [
      ` from ${found}, `,
      ...below([names(found, 'key')]),
      ...(goesOn
        ? [` and (${found}.is_seed = 1 or `, ...goesOn(found, (owner) => names(owner, 'key')), ')']
        : []),
    ],
    counts: [],
  };
}

/**
 * The rows below one that meets the condition. A walk starts at each such row, its origin, and stops at the next, so
 * in a tree no row is read twice. A row does not count as below itself, even where a cycle leads back to it.
 */
function walkDescendants<Sql>({ seed, found, names, seeds, below, goesOn }: TreePieces<Sql>): WalkDown<Sql> {
  const [key, origin] = [names(found, 'key'), names(found, 'origin')];
  return {
    tables: [`${seed} as `, ...seeds, ', '],
    columns: `${names('', 'key')}, ${names('', 'origin')}`,
    first: [`select ${names(seed, 'key')}, ${names(seed, 'key')} from ${seed}`],
    next: `${names(LINK, 'key')}, ${origin}`,
    step: [
      ` from ${found}, `,
      ...below([key]),
      ` and ((${key}) = (${origin}) or (${key}) not in (select distinct ${names(seed, 'key')} from ${seed})`,
      ...(goesOn ? [' and ', ...goesOn(found, (owner) => names(owner, 'key'))] : []),
      ')',
    ],
    counts: [[`(${key}) <> (${origin})`]],
  };
}

/** Follows the relation up from each row. That is slower over many rows, but does not need the row's own key. */
function walkUp<Sql>({
  found,
  names,
  rowKey,
  rowParent,
  seeds,
  above,
  goesOn,
}: TreePieces<Sql>): SqlParts<Sql> {
  const bothOf = (owner: string) => `${names(owner, 'key')}, ${names(owner, 'parent')}`;
  return [
    `(exists (with recursive ${found} as (select ${bothOf(LINK)} from `,
    ...above(listColumns(rowParent)),
    ` union select ${bothOf(LINK)} from ${found}, `,
    ...above([names(found, 'parent')]),
    ...(goesOn ? [' and ', ...goesOn(found, bothOf)] : []),
    `) select 1 from ${found} join `,
    ...seeds,
    ` as ${SEED} on (${names(SEED, 'key')}) = (${names(found, 'key')}) where ((${bothOf(found)}) = `,
    ...tuple([...rowKey, ...rowParent]),
    ') is not true))',
  ];
}
