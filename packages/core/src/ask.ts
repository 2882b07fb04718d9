// Asking one assertion, and turning its answer into a verdict.
import { withDeadline } from './deadline';
import type { DenialDetails } from './deny';
import type { Doubt } from './from-callback';
import { CALLBACK, DENIAL, markOf } from './marks';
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

export function read(run: Run, call: Call, negated: boolean, answer: unknown): Result {
  return typeof answer === 'boolean'
    ? readPlain(run, call, negated, answer)
    : readOther(run, call, negated, answer);
}

function readOther(run: Run, call: Call, negated: boolean, answer: unknown): Result {
  if (!isThenable(answer)) return readRefusal(run, call, negated, answer);
  if (!run.canWait) {
    abandon(answer);
    return abort(run, new Error(`The assertion "${call[0]}" answers later; use canPerformActivity`));
  }
  run.memo ??= {};
  return readLater(
    run,
    call,
    negated,
    remember(run.memo, call, withDeadline(answer, call[0], run.registry.timeoutMs)),
  );
}

function readLater(run: Run, call: Call, negated: boolean, pending: Promise<unknown>): Promise<Verdict> {
  return pending
    .then((answer) =>
      typeof answer === 'boolean'
        ? readPlain(run, call, negated, answer)
        : readRefusal(run, call, negated, answer),
    )
    .catch((thrown) => fail(run, thrown));
}

/** An answer that counts against the whole rule (a "no", or a "yes" under NOT) is noted as a reason. */
function readPlain(run: Run, call: Call, negated: boolean, answer: boolean): Verdict {
  if (answer === negated) note(run, { assertion: call[0] as string });
  return answer ? Verdict.Allowed : Verdict.Denied;
}

function readRefusal(run: Run, call: Call, negated: boolean, answer: unknown): Verdict {
  const assertion = call[0] as string;
  const details = markOf<DenialDetails>(answer, DENIAL);
  if (details) {
    if (!negated) note(run, { assertion, ...details });
    return Verdict.Denied;
  }
  const doubt = markOf<Doubt>(answer, CALLBACK);
  if (!doubt) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  run.doubt = doubt.cause;
  if (!negated) note(run, Object.defineProperty({ assertion }, 'cause', { value: doubt.cause }));
  return Verdict.Doubted;
}
