import type { LiteralRule } from '../model/rule-types';
import { GUESTS } from '../support/marks';
import { mustBe } from '../support/values';
import type { IsUnannotated } from './compile-errors';

/** An activity that takes no params gets their type from where it stands, which may be no real type. */
type OrAnyObject<Params> = [Params] extends [never]
  ? object
  : IsUnannotated<Params> extends true
    ? object
    : Params;

/**
 * Lets an activity run where there is no user. It throws unless it is given a function.
 *
 * @example
 * const view = allowGuests(({ post }: { user?: User; post: Post }) => ['post:isPublic', post]);
 */
export function allowGuests<Result extends LiteralRule, Params = object, Activity = unknown>(
  activity: Activity & ((params: Params) => Result),
): (params: Activity extends () => unknown ? OrAnyObject<Params> : Params) => Result {
  if (typeof activity !== 'function') throw mustBe('The argument of allowGuests()', 'an activity', activity);
  // Mark a wrapper, since the same function may also be registered under a name that is closed to guests.
  return Object.assign((params: unknown) => activity(params as Params), { [GUESTS]: true });
}
