// A snapshot as it is sent. Later versions of the client must read it, so a change to it needs a new VERSION.
import type { Condition } from '../conditions/condition';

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

export function encodeCondition(condition: Condition): EncodedCondition {
  // A replacer gets a date only after its toJSON, so the value is read from its holder.
  function encodeValue(this: Record<string, unknown>, key: string, value: unknown): unknown {
    if (this[key] instanceof Date) return { date: value };
    // Many apps give bigints a toJSON too.
    return typeof this[key] === 'bigint' ? { bigint: `${this[key]}` } : value;
  }
  return JSON.parse(JSON.stringify(condition, encodeValue));
}

export function decodeCondition(encoded: EncodedCondition): Condition {
  return JSON.parse(JSON.stringify(encoded), (_, value) =>
    value?.date ? new Date(value.date) : value?.bigint ? BigInt(value.bigint) : value,
  );
}
