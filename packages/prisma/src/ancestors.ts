// Prisma has no recursive query, so a tree is read level by level.
import { type Client, type Row, selecting, textOf } from './find-by-keys';
import { findRelated, type Join, valuesOf } from './joins';

/**
 * The ancestors of each row, with these fields. `stopsAt` says for each row of a level whether to go no further from it.
 * A walk ends at the row itself: as it is stored, it may have another parent than it is about to get.
 */
export async function findAncestors(
  db: Client,
  join: Join,
  fields: readonly string[],
  stopsAt: (level: Row[]) => Promise<boolean[]>,
  rows: readonly Row[],
): Promise<Row[][]> {
  const { ours, identity } = join;
  const select = selecting([...fields, ...ours, ...identity]);
  const linkOf = (row: Row) => textOf(valuesOf(row, ours));
  const idOf = (row: Row) => textOf(valuesOf(row, identity));
  /** Each stored row once, and those just above a row by its link. */
  const stored = new Map<string, Row>();
  const parents = new Map<string, Row[]>();
  const stops = new Set<Row>();

  for (let level = rows; level.length > 0; ) {
    const unread = level.filter((row) => !parents.has(linkOf(row)));
    const keys = unread.map((row) => valuesOf(row, ours));
    const lists = await findRelated(db, join, select, true, keys);
    const fresh = new Map(lists.flat().flatMap((row) => (stored.has(idOf(row)) ? [] : [[idOf(row), row]])));
    for (const [id, row] of fresh) stored.set(id, row);
    for (const [position, list] of lists.entries())
      parents.set(
        linkOf(unread[position] as Row),
        list.map((row) => stored.get(idOf(row)) as Row),
      );
    const found = [...fresh.values()];
    for (const [position, isStop] of (await stopsAt(found)).entries())
      if (isStop) stops.add(found[position] as Row);
    level = found.filter((row) => !stops.has(row));
  }

  return rows.map((row) => {
    const itself = stored.get(idOf(row));
    // A Set visits what is added while it is walked.
    const reached = new Set(parents.get(linkOf(row)));
    for (const above of reached)
      if (above !== itself && !stops.has(above))
        for (const next of parents.get(linkOf(above)) ?? []) reached.add(next);
    return [...reached].filter((above) => above !== itself);
  });
}
