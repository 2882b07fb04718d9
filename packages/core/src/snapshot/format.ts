// A snapshot as it is sent. Later versions of the client must read it, so a change to it needs a new VERSION.
import type { Condition } from '../conditions/condition';
import { copyData } from '../support/copy-data';
import { isDate } from '../support/values';

export const VERSION = 1;

/** A `Condition` in which a date is `{ date: isoString }`, and a bigint is `{ bigint: digits }`. */
export type EncodedCondition = { readonly kind: Condition['kind'] };

/** The answer for an activity with no row, or the rows that it allows: all, none, or those that meet a condition. */
export type SnapshotEntry = boolean | { readonly rows: boolean | EncodedCondition };

/**
 * One user's permissions, as plain JSON. `Rows` maps each activity's name to its row, or to `undefined` if it has none.
 *
 * @example
 * export type AppSnapshot = Awaited<ReturnType<typeof snapshotFor>>;
 */
export interface Snapshot<Rows = Record<string, unknown>> {
  /** Exists only in the type, to carry `Rows` to the browser. */
  readonly '~rows'?: Rows;
  readonly version: number;
  readonly activities: Readonly<Record<string, SnapshotEntry>>;
}

/** It uses no `toJSON`, which an app may have replaced on dates or added to bigints. */
export function encodeCondition(condition: Condition): EncodedCondition {
  return copyData(condition, (value) => {
    if (isDate(value)) return { date: value.toISOString() };
    // JSON has no negative zero.
    return typeof value === 'bigint' ? { bigint: `${value}` } : value === 0 ? 0 : undefined;
  }) as EncodedCondition;
}

export function decodeCondition(encoded: EncodedCondition): Condition {
  return copyData(encoded, (value) => {
    const { date, bigint } = Object(value);
    return date ? new Date(date) : bigint ? BigInt(bigint) : undefined;
  }) as Condition;
}
