// Asking one assertion, and turning its answer into a verdict.
import { withDeadline } from './deadline';
import { isDenial, reasonFor } from './deny';
import type { Doubt } from './from-callback';
import { CALLBACK, markOf } from './marks';
import { type Memo, recall, remember } from './memo';
import { note } from './reasons';
import { type Assertion, lookUp } from './registry';
import { abort, fail, type Run } from './run';
import { abandon, isThenable, mustBe } from './values';
import { type Result, Verdict } from './verdict';

/** `[assertionName, ...args]` */
export type Call = readonly unknown[];

export function ask(run: Run, call: Call, negated: boolean): Result {
  try {
    const assertion = lookUp('assertion', run.registry.assertions, call[0]);
    if (run.memo !== undefined) return askShared(run, run.memo, assertion, call, negated);
    return read(run, call, negated, invoke(assertion, call));
  } catch (thrown) {
    return fail(run, thrown);
  }
}

/** Takes the answer from a batch or an earlier call, if one has it. A run in a list has a memo from the start. */
function askShared(run: Run, memo: Memo, assertion: Assertion, call: Call, negated: boolean): Result {
  checkArguments(assertion, call);
  const pending = run.list && assertion.join ? assertion.join(run.list, call) : recall(memo, call);
  return pending ? readLater(run, call, negated, pending) : read(run, call, negated, invoke(assertion, call));
}

/** Spelling out the usual lengths saves copying the arguments. */
function invoke(assertion: Assertion, call: Call): unknown {
  const { answer } = assertion;
  const { length } = call;
  if (length === 2 || length === 3) {
    const first = call[1];
    const last = call[length - 1];
    if (first !== undefined && last !== undefined) return length === 2 ? answer(first) : answer(first, last);
  }
  checkArguments(assertion, call);
  return answer(...call.slice(1));
}

/** Throws if an argument is missing. */
export function checkArguments({ takesUndefined }: Assertion, call: Call): void {
  for (let position = 1; position < call.length && !takesUndefined; position++) {
    if (call[position] === undefined)
      throw new TypeError(
        `Argument ${position} of "${call[0]}" is undefined; check the params, or pass null for none`,
      );
  }
}

/** An answer that counts against the whole rule (a "no", or a "yes" under NOT) is noted as a reason. */
export function read(run: Run, call: Call, negated: boolean, answer: unknown): Result {
  if (typeof answer !== 'boolean') return readOther(run, call, negated, answer);
  if (answer === negated) note(run, { assertion: call[0] as string });
  return answer ? Verdict.Allowed : Verdict.Denied;
}

function readOther(run: Run, call: Call, negated: boolean, answer: unknown): Result {
  const assertion = call[0] as string;
  if (isDenial(answer)) {
    if (!negated) note(run, reasonFor(assertion, answer));
    return Verdict.Denied;
  }
  if (isThenable(answer)) return waitFor(run, call, negated, answer);
  const doubt = markOf<Doubt>(answer, CALLBACK);
  if (!doubt) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  run.doubt = doubt.cause;
  if (!negated) note(run, Object.defineProperty({ assertion }, 'cause', { value: doubt.cause }));
  return Verdict.Doubted;
}

function waitFor(run: Run, call: Call, negated: boolean, answer: PromiseLike<unknown>): Result {
  if (!run.canWait) {
    abandon(answer);
    return abort(run, new Error(`The assertion "${call[0]}" answers later; use canPerformActivity`));
  }
  run.memo ??= {};
  const pending = remember(run.memo, call, withDeadline(answer, call[0], run.registry.timeoutMs));
  return readLater(run, call, negated, pending);
}

function readLater(run: Run, call: Call, negated: boolean, pending: Promise<unknown>): Promise<Verdict> {
  return pending.then((answer) => read(run, call, negated, answer)).catch((thrown) => fail(run, thrown));
}
