import { matches } from '../conditions/matches';
import { isRecord, mustBe } from '../support/values';
import { decodeCondition, type Snapshot, VERSION } from './format';
import type { Permissions } from './permissions-types';
import { reviveRow } from './revive-row';

/**
 * Reads what `createSnapshot` made. It throws on anything else, and on a snapshot from a newer version.
 *
 * @example
 * const permissions = readSnapshot<AppSnapshot>(await response.json());
 * permissions.can('post:update', post);
 */
export function readSnapshot<S extends Snapshot<unknown>>(snapshot: S): Permissions<S>;
/** For JSON of the type `unknown`. */
export function readSnapshot<S extends Snapshot<unknown> = Snapshot>(json: unknown): Permissions<S>;
export function readSnapshot(json: unknown): { can(activity: string, row?: unknown): boolean } {
  const { version = 0, activities } = (json ?? {}) as Partial<Snapshot>;
  if (version > VERSION) throw new RangeError(`The snapshot has version ${version}; update this client`);
  if (version !== VERSION || !activities)
    throw mustBe('The snapshot', 'the result of createSnapshot()', json);

  const tests = new Map<string, (row: unknown) => boolean>();
  for (const [activity, entry] of Object.entries(activities)) {
    const rows = typeof entry === 'boolean' ? entry : entry.rows;
    const allowed = typeof rows === 'boolean' ? rows : decodeCondition(rows);
    tests.set(activity, (row) => {
      // An answer that was settled on the server must not pass for one about this row.
      if (rows === entry ? row !== undefined : !isRecord(row))
        throw mustBe(`The row for "${activity}"`, rows === entry ? 'left out' : 'an object', row);
      return typeof allowed === 'boolean' ? allowed : matches(allowed, row, undefined, reviveRow);
    });
  }

  return {
    can(activity, row) {
      const test = tests.get(activity);
      if (!test) throw new Error(`"${activity}" is not in the snapshot; name it in createSnapshot()`);
      return test(row);
    },
  };
}
