import type { Batcher } from '../cache/batcher';
import type { Cache, Caller } from '../cache/cache';
import type { Memo } from '../cache/memo';
import type { Reason } from '../model/decision';
import type { Params } from '../policy/params';
import type { Registry } from '../policy/registry';
import { RULE, readMark } from '../support/marks';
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

/** `activity` is the rule of the activity that was asked, after a precondition. */
export type NestedKind =
  | 'precondition'
  | 'activity'
  | 'can'
  | 'canAs'
  | 'via'
  | 'viaSome'
  | 'viaEvery'
  | 'viaAncestors'
  | 'until';

/** A rule that leads to other rules. It carries its own code, so that a bundle without it does not. */
export interface Nested {
  readonly [RULE]: Evaluate;
  readonly kind: NestedKind;
  /** The activity, the relation or the label. */
  readonly name: string;
}

/** Checks `kind` too, so that a proxy that has every property does not pass. */
export function isNested(rule: unknown): rule is Nested {
  return typeof readMark(rule, RULE) === 'function' && typeof (rule as Nested).kind === 'string';
}

/** A registry, with the hook that test helpers set on it. */
export interface Policy extends Registry {
  /** Called before an activity's rule is evaluated. */
  onEvaluate: ((evaluation: Evaluation, activity: string) => void) | undefined;
}

/** How an activity that `can` named has ended. Its reasons are those after `reasonsBefore`. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly reasons: ReasonList | undefined;
  readonly reasonsBefore: ReasonList | undefined;
}

/** The activities that `can` has named in one check. */
interface Cans {
  /** Of those that have ended, by their params. */
  readonly outcomes: Memo<Outcome>;
  /** Those that have not, from the outermost. */
  readonly open: string[];
  /** How often one was named from inside itself. */
  recursions: number;
}

/** The state of one check. */
export interface Evaluation extends Caller {
  readonly policy: Policy;
  /** False where nobody will read the reasons, which saves collecting them. */
  needsReasons: boolean;
  reasons: ReasonList | undefined;
  params: Params | undefined;
  /** Who is asking, or under `canAs` that user. A falsy value is a guest. */
  user: unknown;
  /** The first error. */
  error: Error | undefined;
  /** The latest error that a `fromCallback` assertion denied with. */
  callbackError: unknown;
  /** Made at the first `can`. */
  cans: Cans | undefined;
  /** Called in place of the evaluator at each operand, to record it. */
  tracer: Evaluate | undefined;
}

export function createEvaluation(
  policy: Policy,
  cache?: Cache,
  isSync = false,
  batcher?: Batcher,
): Evaluation {
  return {
    policy,
    isSync,
    needsReasons: false,
    reasons: undefined,
    params: undefined,
    user: undefined,
    error: undefined,
    callbackError: undefined,
    cache,
    cans: undefined,
    batcher,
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
