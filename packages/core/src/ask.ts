// Asking one assertion, and turning its answer into a verdict.
import { withDeadline } from './deadline';
import type { DenialDetails } from './deny';
import type { Doubt } from './from-callback';
import { CALLBACK, DENIAL, markOf } from './marks';
import { recall, remember } from './memo';
import { type Assertion, lookUp } from './registry';
import { ALLOWED, abort, DENIED, DOUBTED, fail, type Result, type Run, type Verdict } from './run';
import { abandon, isThenable, mustBe } from './values';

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

/** Throws what the assertion throws. */
export function ask(run: Run, call: Call, negated: boolean): Result {
  const assertion = assertionOf(run, call);
  const pending =
    run.list && assertion.join ? assertion.join(run.list, call) : run.memo && recall(run.memo, call);
  if (pending) return readLater(run, call, negated, pending);

  const answer = invoke(assertion.answer, call);
  if (typeof answer === 'boolean' || !isThenable(answer)) return read(run, call, negated, answer);
  return wait(run, call, negated, answer);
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

function wait(run: Run, call: Call, negated: boolean, answer: PromiseLike<unknown>): Result {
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
  return pending.then((answer) => read(run, call, negated, answer)).catch((thrown) => fail(run, thrown));
}

/** An answer that counts against the whole rule (a "no", or a "yes" under NOT) is noted as a reason. */
function read(run: Run, call: Call, negated: boolean, answer: unknown): Verdict {
  if (typeof answer !== 'boolean') return readRefusal(run, call[0] as string, negated, answer);
  if (answer === negated) run.reasons?.push({ assertion: call[0] as string });
  return answer ? ALLOWED : DENIED;
}

function readRefusal(run: Run, assertion: string, negated: boolean, answer: unknown): Verdict {
  const details = markOf<DenialDetails>(answer, DENIAL);
  if (details) {
    if (!negated) run.reasons?.push({ assertion, ...details });
    return DENIED;
  }
  const doubt = markOf<Doubt>(answer, CALLBACK);
  if (!doubt) throw mustBe(`The answer of "${assertion}"`, 'true, false or deny()', answer);
  run.doubt = doubt.cause;
  if (!negated) run.reasons?.push(Object.defineProperty({ assertion }, 'cause', { value: doubt.cause }));
  return DOUBTED;
}
