// Calling one assertion, and turning its answer into a verdict.
import { denialToReason, isDenial } from '../model/deny';
import type { Call } from '../model/rule';
import { type Cache, cacheEntryFor, createCache, isAnswer, keepPending } from '../policy/cache';
import type { CallbackError } from '../policy/from-callback';
import { hasChanged, keysOf } from '../policy/keys';
import { type Assertion, checkArguments, lookUp } from '../policy/registry';
import { withDeadline } from '../support/deadline';
import { CALLBACK, readMark } from '../support/marks';
import { createMemo, readMemo } from '../support/memo';
import { ignoreRejection, isThenable, mustBe } from '../support/values';
import { abortCheck, addReason, type Evaluation, failOperand } from './evaluation';
import { type MaybeVerdict, Verdict } from './verdict';

/** It never throws or rejects: an error is a verdict. */
export function callAssertion(evaluation: Evaluation, call: Call, negated: boolean): MaybeVerdict {
  try {
    if (evaluation.cache !== undefined) return callThroughCache(evaluation, evaluation.cache, call, negated);
    const assertion = lookUp('assertion', evaluation.policy.assertions, call[0]);
    return answerToVerdict(evaluation, call, negated, applyArguments(assertion, call));
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
}

function callThroughCache(evaluation: Evaluation, cache: Cache, call: Call, negated: boolean): MaybeVerdict {
  const { assertion, callCached, answers } = cacheEntryFor(cache, call[0]);
  const known = callCached
    ? callCached(call, evaluation.batcher)
    : answers && readMemo(answers, keysOf(cache.lists, call), 1);
  if (known === true || known === false) return answerToVerdict(evaluation, call, negated, known);
  return known
    ? awaitAnswer(evaluation, call, negated, known)
    : answerToVerdict(evaluation, call, negated, applyArguments(assertion, call));
}

/** One or two arguments are passed directly, which saves copying them. */
function applyArguments(assertion: Assertion, call: Call): unknown {
  const { answer } = assertion;
  const { length } = call;
  if (length === 2 || length === 3) {
    const first = call[1];
    const last = call[length - 1];
    if (first !== undefined && last !== undefined) return length === 2 ? answer(first) : answer(first, last);
  }
  if (!assertion.takesUndefined) checkArguments(call);
  return answer(...call.slice(1));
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
  if (isDenial(answer)) {
    if (!negated) addReason(evaluation, denialToReason(assertion, answer));
    return Verdict.Denied;
  }
  if (isThenable(answer)) return promiseToVerdict(evaluation, call, negated, answer);
  const callbackError = readMark<CallbackError>(answer, CALLBACK);
  if (!callbackError) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  const { cause } = callbackError;
  evaluation.callbackError = cause;
  if (!negated) addReason(evaluation, Object.defineProperty({ assertion }, 'cause', { value: cause }));
  return Verdict.DeniedByError;
}

function promiseToVerdict(
  evaluation: Evaluation,
  call: Call,
  negated: boolean,
  answer: PromiseLike<unknown>,
): MaybeVerdict {
  if (evaluation.isSync) return refuseAsync(evaluation, call, answer);
  evaluation.cache ??= createCache(evaluation.policy, 'check');
  const { cache } = evaluation;
  const entry = cacheEntryFor(cache, call[0]);
  entry.answers ??= createMemo();
  const keys = keysOf(cache.lists, call);
  const pending =
    entry.callCached?.(call, undefined, answer) ??
    keepPending(
      cache,
      entry.answers,
      keys.slice(1),
      withDeadline(answer, call[0], evaluation.policy.timeoutMs),
      (value) => isAnswer(value) && !hasChanged(call, keys),
    );
  return awaitAnswer(evaluation, call, negated, pending as Promise<unknown>);
}

function refuseAsync(evaluation: Evaluation, call: Call, answer: PromiseLike<unknown>): Verdict {
  ignoreRejection(answer);
  return abortCheck(
    evaluation,
    new Error(`The assertion "${call[0]}" answers later; use canPerformActivity`),
  );
}

function awaitAnswer(
  evaluation: Evaluation,
  call: Call,
  negated: boolean,
  pending: Promise<unknown>,
): MaybeVerdict {
  if (evaluation.isSync) return refuseAsync(evaluation, call, pending);
  return pending
    .then((answer) => answerToVerdict(evaluation, call, negated, answer))
    .catch((thrown) => failOperand(evaluation, thrown));
}
