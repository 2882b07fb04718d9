// The meaning of AND, OR and NOT. The walk is synchronous until an assertion answers later, and then
// carries on from that operand.
import { ask } from './ask';
import { isOperator } from './registry';
import { faultInOperands, MAX_DEPTH, negatedDoubt, notARule, tooDeep } from './rule';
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
  return isOperator(rule[0]) ? operate(run, rule, depth, negated) : ask(run, rule, negated);
}

function constant(run: Run, rule: unknown): Verdict {
  if (typeof rule !== 'boolean') return fail(run, notARule(rule));
  return rule ? Verdict.Allowed : Verdict.Denied;
}

function operate(run: Run, rule: Operation, depth: number, negated: boolean): Result {
  // An OR that carried on after this would take 2^64 steps over a rule that holds itself twice.
  if (depth === MAX_DEPTH) return abort(run, tooDeep());
  const fault = faultInOperands(rule);
  if (fault !== undefined) return fail(run, fault);
  if (rule[0] === 'NOT') return negate(run, evaluate(run, rule[1], depth + 1, !negated));
  return combine(
    run,
    rule,
    depth,
    negated,
    run.reasons?.length ?? 0,
    1,
    rule[0] === 'AND' ? Verdict.Allowed : Verdict.Denied,
  );
}

function negate(run: Run, result: Result): Result {
  if (result === Verdict.Allowed) return Verdict.Denied;
  if (result === Verdict.Denied) return Verdict.Allowed;
  if (result === Verdict.Doubted) return fail(run, negatedDoubt(run.doubt));
  return typeof result === 'number' ? result : negateLater(run, result);
}

function negateLater(run: Run, pending: Promise<Verdict>): Promise<Verdict> {
  return pending.then((verdict) => negate(run, verdict));
}

/**
 * Tries the operands of an AND or an OR from `index` on. `soFar` is the verdict of those before it,
 * and `mark` the number of reasons that were noted before the first.
 */
function combine(
  run: Run,
  rule: Operation,
  depth: number,
  negated: boolean,
  mark: number,
  index: number,
  soFar: Verdict,
): Result {
  const isAnd = rule[0] === 'AND';
  while (index < rule.length && !isSettled(isAnd, soFar)) {
    const result = evaluate(run, rule[index++], depth + 1, negated);
    if (typeof result !== 'number')
      return combineLater(run, rule, depth, negated, mark, index, soFar, result);
    soFar = merge(soFar, result);
  }
  // Where the whole counts in the user's favour, the operands that did not are no reasons.
  if (run.reasons !== undefined && (soFar === Verdict.Allowed) !== negated)
    while (run.reasons.length > mark) run.reasons.pop();
  return soFar;
}

/** Apart from `combine`, so that the synchronous path allocates no closure. */
function combineLater(
  run: Run,
  rule: Operation,
  depth: number,
  negated: boolean,
  mark: number,
  index: number,
  soFar: Verdict,
  pending: Promise<Verdict>,
): Promise<Verdict> {
  return pending.then((verdict) => combine(run, rule, depth, negated, mark, index, merge(soFar, verdict)));
}

function isSettled(isAnd: boolean, soFar: Verdict): boolean {
  return isAnd ? soFar !== Verdict.Allowed : soFar === Verdict.Allowed || soFar === Verdict.Aborted;
}

/** An OR is allowed by any operand, and is otherwise the worst of them. An AND only gets here while allowed. */
function merge(soFar: Verdict, latest: Verdict): Verdict {
  return latest === Verdict.Allowed || latest > soFar ? latest : soFar;
}
