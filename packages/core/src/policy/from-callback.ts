import { type Denial, isDenial } from '../model/deny';
import type { Answer } from '../model/rule-types';
import { CALLBACK_ERROR, TAKES_UNDEFINED } from '../support/marks';
import { isThenable, mustBe } from '../support/values';

/** The last argument of a callback-style assertion. */
export type AssertionCallback = (error?: unknown, answer?: boolean | Denial) => void;

/** What `callback(error)` answers. It may be a refusal or an outage. */
export interface CallbackError {
  readonly cause: unknown;
}

/**
 * Turns a callback-style function into an assertion. `callback()` allows; `callback(error)` and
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
  return Object.assign(callbackAssertion, { [TAKES_UNDEFINED]: true });
}

/** Any other result is passed on as it is, and the evaluator reports it as an error. */
function toAnswer(error: unknown, result: unknown = true): unknown {
  if (error === undefined || error === null) return result;
  return isDenial(error) ? error : { [CALLBACK_ERROR]: { cause: error } satisfies CallbackError };
}
