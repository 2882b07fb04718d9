import { GUESTS } from './marks';
import type { LiteralRule } from './types';
import { mustBe } from './values';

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
  // A wrapper, since the same function may be registered under a name that guests must not have.
  return Object.assign((params: Params) => activity(params), { [GUESTS]: true });
}
