import type { Snapshot } from './format';

/** A row as it is on the server, or after JSON, which drops methods and turns dates, bigints and decimals into strings. */
type Sent<T> = T extends string | number | boolean | null | undefined
  ? T
  : T extends bigint | Date | { toFixed(): string }
    ? T | string
    : T extends readonly (infer Item)[]
      ? readonly Sent<Item>[]
      : T extends object
        ? { [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: Sent<T[Key]> }
        : T;

/** JSON of the type `any` takes any name and row. */
type RowsOf<S> = unknown extends S ? Record<string, unknown> : S extends Snapshot<infer Rows> ? Rows : never;

/**
 * Each activity of a snapshot with its row: the arguments of `can`.
 *
 * @example
 * const isAllowed = (...question: Question<AppSnapshot>) => permissions.can(...question);
 */
export type Question<S, Rows = RowsOf<S>> = {
  [Name in keyof Rows & string]: unknown extends Rows[Name]
    ? [activity: Name, row?: unknown]
    : [Rows[Name]] extends [undefined]
      ? [activity: Name, row?: undefined]
      : [activity: Name, row: Sent<Rows[Name]>];
}[keyof Rows & string];

/** One user's permissions. */
export interface Permissions<S = Snapshot> {
  /**
   * Whether the activity was allowed on this row when the snapshot was made. It throws on an activity that is not in
   * the snapshot, on a missing row, and on a field that the condition reads and the row lacks. It works when detached.
   */
  can(...question: Question<S>): boolean;
}

/** What `readSnapshot` returns. */
export interface PermissionsWithSome<S = Snapshot> extends Permissions<S> {
  /**
   * False where the snapshot allows the activity on no row, for a menu. True does not say that such a row exists. It
   * throws on an activity that is not in the snapshot, and works when detached.
   */
  canSome(activity: Question<S>[0]): boolean;
}
