// Asking one assertion, and turning its answer into a verdict.
import { withDeadline } from './deadline';
import type { DenialDetails } from './deny';
import type { Doubt } from './from-callback';
import { CALLBACK, DENIAL, markOf } from './marks';
import { recall, remember } from './memo';
import { type Assertion, lookUp } from './registry';
import { abort, fail, type Run } from './run';
import { abandon, isThenable, mustBe } from './values';
import { type Result, Verdict } from './verdict';

/** `[assertionName, ...args]` */
export type Call = readonly unknown[];

/** The assertion that a call names. Throws if there is none, or if an argument is missing. */
export function assertionOf(run: Run, call: Call): Assertion {
  const assertion = lookUp('assertion', run.registry.assertions, call[0]);
  for (let i = 1; i < call.length; i++) {
    if (call[i] === undefined && !assertion.takesUndefined) throw missingArgument(call, i);
  }
  return assertion;
}

function missingArgument(call: Call, position: number): Error {
  return new TypeError(
    `Argument ${position} of "${call[0]}" is undefined; check the params, or pass null for none`,
  );
}

export function ask(run: Run, call: Call, negated: boolean): Result {
  try {
    const assertion = assertionOf(run, call);
    // A run in a list has a memo from the start.
    const pending = run.memo === undefined ? undefined : shared(run, assertion, call);
    if (pending !== undefined) return readLater(run, call, negated, pending);
    const answer = invoke(assertion.answer, call);
    return typeof answer === 'boolean'
      ? readPlain(run, call, negated, answer)
      : readOther(run, call, negated, answer);
  } catch (thrown) {
    return fail(run, thrown);
  }
}

/** The answer to a call, where a batch or an earlier call will give it. */
function shared({ list, memo }: Run, { join }: Assertion, call: Call): Promise<unknown> | undefined {
  return list && join ? join(list, call) : memo && recall(memo, call);
}

/** Spelling out the usual lengths saves copying the arguments. */
function invoke(answer: Assertion['answer'], call: Call): unknown {
  switch (call.length) {
    case 2:
      return answer(call[1]);
    case 3:
      return answer(call[1], call[2]);
    default:
      return answer(...call.slice(1));
  }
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
  if (run.reasons !== undefined && answer === negated) run.reasons.push({ assertion: call[0] as string });
  return answer ? Verdict.Allowed : Verdict.Denied;
}

function readRefusal(run: Run, call: Call, negated: boolean, answer: unknown): Verdict {
  const assertion = call[0] as string;
  const details = markOf<DenialDetails>(answer, DENIAL);
  if (details) {
    if (!negated) run.reasons?.push({ assertion, ...details });
    return Verdict.Denied;
  }
  const doubt = markOf<Doubt>(answer, CALLBACK);
  if (!doubt) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  run.doubt = doubt.cause;
  if (!negated) run.reasons?.push(Object.defineProperty({ assertion }, 'cause', { value: doubt.cause }));
  return Verdict.Doubted;
}
