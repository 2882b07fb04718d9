// What the recursive queries for a tree are made of.
import type { SqlParts } from './parts';

// Aliases that will not hide one of the app's tables.
export const LINK = 'bouncer_link';
export const SEED = 'bouncer_seed';

/** A key may have several columns: `key0`, `key1` and so on. */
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
  /** A table named `LINK`, with the key and the parent of every row. */
  readonly links: SqlParts<Sql>;
}
