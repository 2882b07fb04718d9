// Calling one assertion, and turning its answer into a verdict.
import { denialToReason, isDenial, type MarkedDenial } from '../model/deny';
import type { Call } from '../model/rule';
import type { CallbackError } from '../policy/from-callback';
import { lookUp } from '../policy/registry';
import { CALLBACK_ERROR, readMark } from '../support/marks';
import { ignoreRejection, isThenable, mustBe } from '../support/values';
import { abortCheck, addReason, type Evaluation, failOperand } from './evaluation';
import { type MaybeVerdict, Verdict } from './verdict';

/** It never throws or rejects: an error is a verdict. */
export function callAssertion(evaluation: Evaluation, call: Call, negated: boolean): MaybeVerdict {
  try {
    const { ask } = lookUp('assertion', evaluation.policy.assertions, call[0]);
    return answerToVerdict(evaluation, call, negated, ask(call, evaluation));
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
}

/** An answer that counts against the user is a reason: a "no", or a "yes" under NOT. */
function answerToVerdict(
  evaluation: Evaluation,
  call: Call,
  negated: boolean,
  answer: unknown,
): MaybeVerdict {
  if (answer !== true && answer !== false) return objectToVerdict(evaluation, call, negated, answer);
  if (evaluation.needsReasons && answer === negated) addReason(evaluation, { assertion: call[0] as string });
  return answer ? Verdict.Allowed : Verdict.Denied;
}

/** For a denial, a promise or a callback's error. It throws on anything else. */
function objectToVerdict(
  evaluation: Evaluation,
  call: Call,
  negated: boolean,
  answer: unknown,
): MaybeVerdict {
  const assertion = call[0] as string;
  if (isDenial(answer)) return denialToVerdict(evaluation, assertion, answer, negated);
  if (isThenable(answer)) return promiseToVerdict(evaluation, call, negated, answer);
  const callbackError = readMark<CallbackError>(answer, CALLBACK_ERROR);
  if (!callbackError) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  const { cause } = callbackError;
  evaluation.callbackError = cause;
  if (!negated) addReason(evaluation, Object.defineProperty({ assertion }, 'cause', { value: cause }));
  return Verdict.DeniedByError;
}

export function denialToVerdict(
  evaluation: Evaluation,
  assertion: string,
  denial: MarkedDenial,
  negated: boolean,
): Verdict {
  if (!negated) addReason(evaluation, denialToReason(assertion, denial));
  return Verdict.Denied;
}

function promiseToVerdict(
  evaluation: Evaluation,
  call: Call,
  negated: boolean,
  answer: PromiseLike<unknown>,
): MaybeVerdict {
  if (evaluation.isSync) {
    ignoreRejection(answer);
    return abortCheck(
      evaluation,
      new Error(`The assertion "${call[0]}" answers later; use canPerformActivity`),
    );
  }
  return Promise.resolve(answer)
    .then((awaited) => answerToVerdict(evaluation, call, negated, awaited))
    .catch((thrown) => failOperand(evaluation, thrown));
}
