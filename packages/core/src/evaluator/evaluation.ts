import type { Reason } from '../model/decision';
import type { Cache } from '../policy/cache';
import type { Params, Registry } from '../policy/registry';
import { toError } from '../support/values';
import type { ReasonList } from './reasons';
import { type MaybeVerdict, Verdict } from './verdict';

/** Evaluates a rule that is under `depth` operators. `negated` says that an odd number of them are NOTs. */
export type Evaluate = (
  evaluation: Evaluation,
  rule: unknown,
  depth: number,
  negated: boolean,
) => MaybeVerdict;

/** A registry, with the hook that test helpers set on it. */
export interface Policy extends Registry {
  /** Called before an activity's rule is evaluated. */
  onEvaluate: ((evaluation: Evaluation, activity: string) => void) | undefined;
}

/** The state of one check. */
export interface Evaluation {
  readonly policy: Policy;
  /** Whether an async assertion is an error. */
  readonly isSync: boolean;
  /** False where nobody will read the reasons, which saves collecting them. */
  needsReasons: boolean;
  reasons: ReasonList | undefined;
  params: Params | undefined;
  isGuest: boolean;
  /** The first error. */
  error: Error | undefined;
  /** The latest error that a `fromCallback` assertion denied with. */
  callbackError: unknown;
  /** Shared by the checks of one call, or else made at the first async answer. */
  cache: Cache | undefined;
  /** Called in place of the evaluator at each operand, to record it. */
  tracer: Evaluate | undefined;
}

export function createEvaluation(policy: Policy, cache?: Cache, isSync = false): Evaluation {
  return {
    policy,
    isSync,
    needsReasons: false,
    reasons: undefined,
    params: undefined,
    isGuest: false,
    error: undefined,
    callbackError: undefined,
    cache,
    tracer: undefined,
  };
}

export function addReason(evaluation: Evaluation, reason: Reason): void {
  evaluation.reasons = { reason, earlier: evaluation.reasons };
}

export function failOperand(evaluation: Evaluation, thrown: unknown): Verdict {
  evaluation.error ??= toError(thrown);
  return Verdict.Failed;
}

export function abortCheck(evaluation: Evaluation, thrown: unknown): Verdict {
  failOperand(evaluation, thrown);
  return Verdict.Aborted;
}
