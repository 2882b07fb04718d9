// The meaning of AND, OR and NOT. The walk is synchronous until an assertion answers later, and then
// carries on from that operand.
import { ask } from './ask';
import { isOperator } from './registry';
import { checkOperands, MAX_DEPTH, negatedDoubt, notARule, tooDeep } from './rule';
import { ABORTED, ALLOWED, abort, DENIED, DOUBTED, fail, type Result, type Run, type Verdict } from './run';

type Operation = readonly unknown[];

/** Evaluates a rule. A failure is a verdict, and its error is kept on the run. */
export function evaluate(run: Run, rule: unknown, depth: number, negated: boolean): Result {
  return run.trace ? run.trace(run, rule, depth, negated) : step(run, rule, depth, negated);
}

/** `evaluate`, with this one operand left out of the trace. */
export function step(run: Run, rule: unknown, depth: number, negated: boolean): Result {
  try {
    if (!Array.isArray(rule)) {
      if (typeof rule !== 'boolean') throw notARule(rule);
      return rule ? ALLOWED : DENIED;
    }
    const head = rule[0];
    if (!isOperator(head)) return ask(run, rule, negated);
    // An OR that carried on after this would take 2^64 steps over a rule that holds itself twice.
    if (depth === MAX_DEPTH) return abort(run, tooDeep());
    checkOperands(rule);
    if (head === 'NOT') return negate(run, evaluate(run, rule[1], depth + 1, !negated));
    return combine(run, rule, depth, negated, run.reasons?.length ?? 0, 1, head === 'AND' ? ALLOWED : DENIED);
  } catch (thrown) {
    return fail(run, thrown);
  }
}

function negate(run: Run, result: Result): Result {
  if (result === ALLOWED) return DENIED;
  if (result === DENIED) return ALLOWED;
  if (result === DOUBTED) return fail(run, negatedDoubt(run.doubt));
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
    soFar = merge(isAnd, soFar, result);
  }
  // Where the whole counts in the user's favour, the operands that did not are no reasons.
  if (run.reasons && (soFar === ALLOWED) !== negated) while (run.reasons.length > mark) run.reasons.pop();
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
  return pending.then((verdict) =>
    combine(run, rule, depth, negated, mark, index, merge(rule[0] === 'AND', soFar, verdict)),
  );
}

function isSettled(isAnd: boolean, soFar: Verdict): boolean {
  return isAnd ? soFar !== ALLOWED : soFar === ALLOWED || soFar === ABORTED;
}

/** An AND is its latest operand. An OR is allowed by any operand, and is otherwise the worst of them. */
function merge(isAnd: boolean, soFar: Verdict, latest: Verdict): Verdict {
  return isAnd || latest === ALLOWED || latest > soFar ? latest : soFar;
}
