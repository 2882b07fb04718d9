// The meaning of AND, OR and NOT. The walk is synchronous until an assertion answers later, and then
// carries on from that operand. What is rare stands in functions of its own, so that V8 inlines the rest.
import { ask } from './ask';
import type { Note } from './reasons';
import { badOperands, MAX_DEPTH, negatedDoubt, notARule, tooDeep } from './rule';
import { abort, fail, type Run } from './run';
import { type Result, Verdict } from './verdict';

type Operation = readonly unknown[];

/** Evaluates a rule. A failure is a verdict, and its error is kept on the run. */
export function evaluate(run: Run, rule: unknown, depth: number, negated: boolean): Result {
  return run.trace === undefined ? step(run, rule, depth, negated) : run.trace(run, rule, depth, negated);
}

/** `evaluate`, with this one operand left out of the trace. */
export function step(run: Run, rule: unknown, depth: number, negated: boolean): Result {
  if (!Array.isArray(rule)) return constant(run, rule);
  const head: unknown = rule[0];
  if (head === 'OR') return combine(run, rule, depth, negated, Verdict.Denied);
  if (head === 'AND') return combine(run, rule, depth, negated, Verdict.Allowed);
  return head === 'NOT' ? invert(run, rule, depth, negated) : ask(run, rule, negated);
}

function constant(run: Run, rule: unknown): Verdict {
  if (typeof rule !== 'boolean') return fail(run, notARule(rule));
  return rule ? Verdict.Allowed : Verdict.Denied;
}

function malformed(run: Run, rule: Operation, depth: number): Verdict {
  // An OR that carried on after this would take 2^64 steps over a rule that holds itself twice.
  return depth === MAX_DEPTH ? abort(run, tooDeep()) : fail(run, badOperands(rule));
}

function invert(run: Run, rule: Operation, depth: number, negated: boolean): Result {
  if (depth === MAX_DEPTH || rule.length !== 2) return malformed(run, rule, depth);
  return negate(run, evaluate(run, rule[1], depth + 1, !negated));
}

export function negate(run: Run, result: Result): Result {
  if (result === Verdict.Allowed) return Verdict.Denied;
  if (result === Verdict.Denied) return Verdict.Allowed;
  if (result === Verdict.Doubted) return fail(run, negatedDoubt(run.doubt));
  return typeof result === 'number' ? result : negateLater(run, result);
}

function negateLater(run: Run, pending: Promise<Verdict>): Promise<Verdict> {
  return pending.then((verdict) => negate(run, verdict));
}

/** Tries the operands of an AND, whose `neutral` verdict is Allowed, or of an OR, whose is Denied. */
function combine(run: Run, rule: Operation, depth: number, negated: boolean, neutral: Verdict): Result {
  if (depth === MAX_DEPTH || (neutral === Verdict.Allowed && rule.length === 1))
    return malformed(run, rule, depth);
  const mark = run.note;
  let soFar = neutral;
  for (let index = 1; index < rule.length; index++) {
    const result = evaluate(run, rule[index], depth + 1, negated);
    if (typeof result !== 'number')
      return combineLater(run, rule, result, { depth, negated, neutral, mark, index, soFar });
    if (result === neutral) continue;
    soFar = merge(soFar, result);
    if (isSettled(neutral, soFar)) break;
  }
  return close(run, mark, negated, soFar);
}

/** Where `combine` was when an operand answered later. */
interface Paused {
  readonly depth: number;
  readonly negated: boolean;
  readonly neutral: Verdict;
  readonly mark: Note | undefined;
  readonly index: number;
  readonly soFar: Verdict;
}

async function combineLater(
  run: Run,
  rule: Operation,
  pending: Promise<Verdict>,
  { depth, negated, neutral, mark, index, soFar }: Paused,
): Promise<Verdict> {
  soFar = merge(soFar, await pending);
  while (++index < rule.length && !isSettled(neutral, soFar)) {
    const result = evaluate(run, rule[index], depth + 1, negated);
    soFar = merge(soFar, typeof result === 'number' ? result : await result);
  }
  return close(run, mark, negated, soFar);
}

/** An OR is allowed by any operand, and is otherwise the worst of them. An AND only gets here while allowed. */
function merge(soFar: Verdict, latest: Verdict): Verdict {
  return latest === Verdict.Allowed || latest > soFar ? latest : soFar;
}

function isSettled(neutral: Verdict, soFar: Verdict): boolean {
  return neutral === Verdict.Allowed
    ? soFar !== Verdict.Allowed
    : soFar === Verdict.Allowed || soFar === Verdict.Aborted;
}

/** Where the whole counts in the user's favour, what its operands noted since `mark` is no reason. */
function close(run: Run, mark: Note | undefined, negated: boolean, whole: Verdict): Verdict {
  if ((whole === Verdict.Allowed) !== negated) run.note = mark;
  return whole;
}
