import type { List } from './lists/filter';
import type { Memo } from './memo';
import type { Note } from './reasons';
import type { Params, Registry } from './registry';
import { toError } from './values';
import { type Result, Verdict } from './verdict';

/** Evaluates a rule that stands under `depth` operators, an odd number of them NOTs if `negated`. */
export type Walk = (run: Run, rule: unknown, depth: number, negated: boolean) => Result;

/** The state of one evaluation of one activity. */
export interface Run {
  readonly registry: Registry;
  readonly canWait: boolean;
  /** The latest reason. */
  note: Note | undefined;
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

export function createRun(registry: Registry, canWait: boolean, memo?: Memo): Run {
  return {
    registry,
    canWait,
    note: undefined,
    params: undefined,
    isGuest: false,
    error: undefined,
    doubt: undefined,
    memo,
    trace: undefined,
    list: undefined,
  };
}

export function fail(run: Run, thrown: unknown): Verdict {
  run.error ??= toError(thrown);
  return Verdict.Failed;
}

export function abort(run: Run, thrown: unknown): Verdict {
  fail(run, thrown);
  return Verdict.Aborted;
}
