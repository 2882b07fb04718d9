import type { LiteralRule } from '../model/rule-types';
import { GUESTS } from '../support/marks';
import { mustBe } from '../support/values';

/**
 * Lets an activity run where there is no user.
 *
 * @example
 * const view = allowGuests(({ post }: { user?: User; post: Post }) => ['post:isPublic', post]);
 */
export function allowGuests<Result extends LiteralRule, Params = object>(
  activity: (params: Params) => Result,
): (params: Params) => Result {
  if (typeof activity !== 'function') throw mustBe('The argument of allowGuests()', 'an activity', activity);
  // Mark a wrapper, since the same function may also be registered under a name that is closed to guests.
  return Object.assign((params: Params) => activity(params), { [GUESTS]: true });
}
