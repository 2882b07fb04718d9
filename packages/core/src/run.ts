import type { Reason } from './decision';
import type { List } from './lists/filter';
import type { Memo } from './memo';
import type { Params, Registry } from './registry';
import { toError } from './values';

// Verdicts are small integers, so that a check allocates nothing for them. Each is worse than the last.
export const ALLOWED = 0;
export const DENIED = 1;
/** Denied by a callback's error, which may be an outage: NOT must not turn it into "allowed". */
export const DOUBTED = 2;
export const FAILED = 3;
/** Failed in a way that no later operand may make good. */
export const ABORTED = 4;

export type Verdict = typeof ALLOWED | typeof DENIED | typeof DOUBTED | typeof FAILED | typeof ABORTED;

/** A verdict, now or later. */
export type Result = Verdict | Promise<Verdict>;

/** Evaluates a rule that stands under `depth` operators, an odd number of them NOTs if `negated`. */
export type Walk = (run: Run, rule: unknown, depth: number, negated: boolean) => Result;

/** The state of one evaluation of one activity. */
export interface Run {
  readonly registry: Registry;
  readonly canWait: boolean;
  /** Undefined where nobody will read them. */
  reasons: Reason[] | undefined;
  params: Params | undefined;
  isGuest: boolean;
  /** The first failure. */
  error: Error | undefined;
  /** What the latest callback refused with. */
  doubt: unknown;
  /** Made at the first async answer, unless the runs of one call share it. */
  memo: Memo | undefined;
  /** Stands in for the evaluator at each operand, to record it. */
  trace: Walk | undefined;
  /** The `filter` call that this run is an item of. */
  list: List | undefined;
}

export function createRun(registry: Registry, canWait: boolean, reasons?: Reason[], memo?: Memo): Run {
  return {
    registry,
    canWait,
    reasons: reasons ?? (registry.onDecision && []),
    params: undefined,
    isGuest: false,
    error: undefined,
    doubt: undefined,
    memo,
    trace: undefined,
    list: undefined,
  };
}

export function fail(run: Run, thrown: unknown): typeof FAILED {
  run.error ??= toError(thrown);
  return FAILED;
}

export function abort(run: Run, thrown: unknown): typeof ABORTED {
  fail(run, thrown);
  return ABORTED;
}
