import { answerOne, askInBatches, type LookUp } from '../cache/batches';
import type { Denial } from '../model/deny';
import type { Answer } from '../model/rule-types';
import { withAsk } from '../policy/registry';
import { mustBe } from '../support/values';

/** Any answer, unless the look-up gives `deny()` and never `true`, which NOT must be able to tell. */
type AnswerOf<Given> = true extends Given ? Answer : Denial extends Given ? false | Denial : Answer;

/**
 * Makes an assertion that answers many calls with one look-up. `filter` and a `forUser` object send the
 * calls together; a single check of the bouncer sends a batch of one. An `Error` in place of an answer fails that call alone.
 * A look-up that takes several requests can stop at `this.deadline`, a time as in `Date.now()`.
 *
 * @example
 * const hasReviewer = batched(async (calls: [Post, User][]) => {
 *   const reviewed = await findReviewed(calls);
 *   return calls.map(([post]) => reviewed.has(post.id));
 * });
 */
export function batched<Args extends unknown[], Given extends Answer | Error = Answer | Error>(
  lookUp: (
    this: { readonly deadline: number },
    calls: Args[],
  ) => readonly Given[] | PromiseLike<readonly Given[]>,
): (...args: Args) => Promise<AnswerOf<Given>> {
  if (typeof lookUp !== 'function') throw mustBe('The argument of batched()', 'a function', lookUp);
  const assertion = (...args: Args) => answerOne(lookUp as LookUp, args);
  return withAsk(assertion, askInBatches(lookUp as LookUp)) as never;
}
