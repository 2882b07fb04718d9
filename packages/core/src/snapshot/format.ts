// A snapshot as it is sent. Later versions of the client must read it, so an addition to it needs a new version.
import { type Condition, partsOf } from '../conditions/condition';
import { copyData } from '../support/copy-data';
import { isDate } from '../support/values';

export const LATEST_VERSION = 2;

/** The version that brought each kind. A snapshot has the least version that holds it, so that older clients read what they can. */
const VERSIONS: Record<Condition['kind'], 1 | typeof LATEST_VERSION> = {
  and: 1,
  or: 1,
  not: 1,
  null: 1,
  compare: 1,
  in: 1,
  text: 1,
  array: 1,
  json: 1,
  decimal: 1,
  day: 1,
  fields: 1,
  exists: 1,
  ancestors: 1,
  ancestorsUntil: 2,
  count: 2,
};

export function versionOf(condition: Condition): number {
  return partsOf(condition).reduce<number>(
    (most, part) => Math.max(most, versionOf(part)),
    VERSIONS[condition.kind],
  );
}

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
