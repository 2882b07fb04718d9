import { type Denial, isDenial } from './deny';
import { CALLBACK } from './marks';
import type { Answer } from './types';
import { isThenable, mustBe } from './values';

/** The last argument of a callback-style assertion. */
export type AssertionCallback = (error?: unknown, answer?: boolean | Denial) => void;

/** The answer `callback(error)`: a refusal, or perhaps an outage. */
export interface Doubt {
  readonly cause: unknown;
}

/**
 * Makes an assertion of a function that calls back. `callback()` allows; `callback(error)` and
 * `callback(null, false)` deny.
 *
 * @example
 * const isBanned = fromCallback((user: User, callback) => bans.has(user.id, callback));
 */
export function fromCallback<Args extends unknown[]>(
  assertion: (...args: [...Args, AssertionCallback]) => unknown,
): (...args: Args) => Answer | Promise<Answer> {
  if (typeof assertion !== 'function')
    throw mustBe('The argument of fromCallback()', 'a function', assertion);

  function callbackAssertion(...args: Args): Answer | Promise<Answer> {
    let answer: Answer | undefined;
    let resolve: ((answer: Answer) => void) | undefined;
    let reject: ((error: unknown) => void) | undefined;
    const returned = assertion(...args, (error, result) => {
      if (answer !== undefined) return;
      answer = toAnswer(error, result) as Answer;
      resolve?.(answer);
    });
    if (isThenable(returned)) returned.then(undefined, (error) => reject?.(error));
    if (answer !== undefined) return answer;
    return new Promise((onAnswer, onFailure) => {
      resolve = onAnswer;
      reject = onFailure;
    });
  }
  return Object.assign(callbackAssertion, { [CALLBACK]: true });
}

/** Odd values pass through, and the evaluator fails on them as on any odd answer. */
function toAnswer(error: unknown, result: unknown = true): unknown {
  if (error === undefined || error === null) return result;
  return isDenial(error) ? error : { [CALLBACK]: { cause: error } satisfies Doubt };
}
