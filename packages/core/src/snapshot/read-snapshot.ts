import { compileCondition } from '../conditions/compile';
import { isRecord, mustBe } from '../support/values';
import { decodeCondition, LATEST_VERSION, type Snapshot, type SnapshotEntry } from './format';
import type { PermissionsWithSome } from './permissions-types';
import { revivingFields } from './revive-row';

/**
 * Reads what `createSnapshot` made. It throws on anything else, and on a snapshot from a newer version.
 *
 * @example
 * const permissions = readSnapshot<AppSnapshot>(await response.json());
 * permissions.can('post:update', post);
 */
export function readSnapshot<S extends Snapshot<unknown>>(snapshot: S): PermissionsWithSome<S>;
/** For JSON of the type `unknown`. */
export function readSnapshot<S extends Snapshot<unknown> = Snapshot>(json: unknown): PermissionsWithSome<S>;
export function readSnapshot(json: unknown): PermissionsWithSome {
  const { version = 0, activities } = (json ?? {}) as Partial<Snapshot>;
  if (version > LATEST_VERSION)
    throw new RangeError(`The snapshot has version ${version}; update this client`);
  // Each version only adds to the one before, so one reader serves them all.
  if (!Number.isInteger(version) || version < 1 || !activities)
    throw mustBe('The snapshot', 'the result of createSnapshot()', json);

  const tests = new Map(Object.entries(activities).map(([name, entry]) => [name, compileEntry(name, entry)]));
  function testOf(activity: string): EntryTest {
    const test = tests.get(activity);
    if (!test) throw new Error(`"${activity}" is not in the snapshot; name it in createSnapshot()`);
    return test;
  }
  return {
    can: (activity: string, row?: unknown) => testOf(activity).can(row),
    canSome: (activity) => testOf(activity).canSome,
  };
}

type EntryTest = { can(row: unknown): boolean; readonly canSome: boolean };

function compileEntry(activity: string, entry: SnapshotEntry): EntryTest {
  const refuse = (row: unknown, expected: string): never => {
    throw mustBe(`The row for "${activity}"`, expected, row);
  };
  // An answer that was settled on the server must not pass for one about this row.
  if (typeof entry === 'boolean')
    return { can: (row) => (row === undefined ? entry : refuse(row, 'left out')), canSome: entry };
  const rows = entry?.rows;
  if (typeof rows !== 'boolean' && !isRecord(rows))
    throw mustBe(`The snapshot's entry for "${activity}"`, 'as createSnapshot() made it', entry);
  const test =
    typeof rows === 'boolean'
      ? { matches: () => rows }
      : compileCondition(decodeCondition(rows), revivingFields);
  return { can: (row) => (isRecord(row) ? test.matches(row) : refuse(row, 'an object')), canSome: !!rows };
}
