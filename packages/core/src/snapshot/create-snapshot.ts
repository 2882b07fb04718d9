import type { Bouncer } from '../bouncer-types';
import { type Engine, engineOf } from '../evaluator/engine';
import type { Checker } from '../fields/field-types';
import type { WithAnyRow } from '../lists/any-row';
import { findPlanner } from '../lists/plan';
import type { Plan, PlannedRow } from '../lists/plan-types';
import { EvaluationError, NotAuthenticatedError } from '../model/errors';
import type { UserOf, WithUserGiven } from '../model/params-types';
import { type Params, readParams, withUser } from '../policy/params';
import { PLANNER, readMark } from '../support/marks';
import { isPlainObject, mustBe } from '../support/values';
import { encodeCondition, type Snapshot, type SnapshotEntry, versionOf } from './format';

type Requests<P> = { [Name in keyof P]?: WithAnyRow<WithUserGiven<P[Name]>> };

/** True if `anyRow` is anywhere in the value. The search ends at a depth of four, since a row's type may be recursive. */
type HoldsAnyRow<T, Depth extends unknown[] = []> = T extends { readonly '~anyRow': true }
  ? true
  : Depth['length'] extends 4
    ? never
    : T extends object
      ? HoldsAnyRow<T[keyof T], [...Depth, unknown]>
      : never;

type RowOf<Params, Given> = true extends HoldsAnyRow<Given> ? PlannedRow<Params, Given> : undefined;

/**
 * Settles what one user may do, as JSON for `readSnapshot` in the browser. It holds only the activities that are named,
 * each with its params, and `anyRow` in place of the row. It rejects with an `EvaluationError` for an activity that
 * cannot be planned. Given a `forUser` object, it shares that object's look-ups.
 *
 * @example
 * res.json(await createSnapshot(bouncer, user, { 'post:update': { post: anyRow }, 'admin:open': {} }));
 */
export async function createSnapshot<P, Named extends Requests<P>>(
  bouncer: Checker<P>,
  user: NoInfer<UserOf<P>> | null | undefined,
  activities: Named & { [Name in Exclude<keyof Named, keyof P>]: `Unknown activity '${Name & string}'` },
): Promise<Snapshot<{ [Name in keyof Named & keyof P]: RowOf<P[Name], Named[Name]> }>> {
  const engine = engineOf(bouncer);
  if (!isPlainObject(activities))
    throw mustBe(
      'The third argument of createSnapshot()',
      'an object with the params of each activity',
      activities,
    );
  const own = engine.asker ? engine : engineOf((bouncer as Bouncer).forUser(user));
  // The user may hold thousands of rows, and is searched for `anyRow` once.
  const cleared = new Set<unknown>();
  let version = 1;
  const entries = Object.entries(activities).map(async ([name, given]) => {
    const { params, takesRow } = readRequest(engine, user, name, given, cleared);
    const plan = await noneForGuest(own.plan(name, params, cleared) as Promise<Plan>);
    if (plan.kind === 'some') version = Math.max(version, versionOf(plan.condition));
    return [name, planToEntry(plan, takesRow)];
  });
  const settled = Object.fromEntries(await Promise.all(entries));
  return { version, activities: settled };
}

function readRequest(
  { policy }: Engine,
  user: unknown,
  name: string,
  given: unknown,
  cleared: Set<unknown>,
): { params: Params; takesRow: boolean } {
  try {
    if (readMark(given, PLANNER)) throw new TypeError('Give anyRow as a param, such as { post: anyRow }');
    const params = withUser(readParams(given), user);
    const planner = findPlanner(Object.values(params), cleared);
    // Which of two rows a condition tests may differ from user to user, and the browser could not tell.
    if (planner && planner.separateRows(params, policy, cleared) !== params)
      throw new Error(
        'A snapshot answers for one row. Give anyRow once, and reach the other row through a relation',
      );
    return { params, takesRow: planner !== undefined };
  } catch (thrown) {
    throw new EvaluationError(name, thrown);
  }
}

function noneForGuest(pending: Promise<Plan>): Promise<Plan> {
  return pending.catch((error: unknown) => {
    if (error instanceof NotAuthenticatedError) return { kind: 'none' };
    throw error;
  });
}

function planToEntry(plan: Plan, takesRow: boolean): SnapshotEntry {
  if (plan.kind === 'some') return { rows: encodeCondition(plan.condition) };
  return takesRow ? { rows: plan.kind === 'all' } : plan.kind === 'all';
}
