// The one walk over a rule, which gives AND, OR and NOT their meaning for every check. It is synchronous
// until an assertion is async, and then resumes from that operand. Rare cases have functions of their own,
// so that V8 can inline the rest.
import { isDenial } from '../model/deny';
import {
  MAX_DEPTH,
  negatedCallbackError,
  notARuleError,
  operandCountError,
  tooDeepError,
} from '../model/rule';
import { RULE } from '../support/marks';
import { callAssertion, denialToVerdict } from './call-assertion';
import { abortCheck, type Evaluation, failOperand, isNested } from './evaluation';
import type { ReasonList } from './reasons';
import { type MaybeVerdict, Verdict } from './verdict';

/** `[operator, ...operands]` */
type Operation = readonly unknown[];

/** Evaluates a rule. An error is a verdict, and the error itself is kept on the evaluation. */
export function evaluateRule(
  evaluation: Evaluation,
  rule: unknown,
  depth: number,
  negated: boolean,
): MaybeVerdict {
  return evaluation.tracer === undefined
    ? evaluateUntraced(evaluation, rule, depth, negated)
    : evaluation.tracer(evaluation, rule, depth, negated);
}

/** What a tracer calls to do the work. The rule's operands go through the tracer again. */
export function evaluateUntraced(
  evaluation: Evaluation,
  rule: unknown,
  depth: number,
  negated: boolean,
): MaybeVerdict {
  if (!Array.isArray(rule)) return evaluateNonArray(evaluation, rule, depth, negated);
  const head: unknown = rule[0];
  if (head === 'OR') return evaluateOperands(evaluation, rule, depth, negated, Verdict.Denied);
  if (head === 'AND') return evaluateOperands(evaluation, rule, depth, negated, Verdict.Allowed);
  return head === 'NOT'
    ? evaluateNot(evaluation, rule, depth, negated)
    : callAssertion(evaluation, rule, negated);
}

function evaluateNonArray(
  evaluation: Evaluation,
  rule: unknown,
  depth: number,
  negated: boolean,
): MaybeVerdict {
  if (typeof rule === 'boolean') return rule ? Verdict.Allowed : Verdict.Denied;
  if (isDenial(rule)) return denialToVerdict(evaluation, 'deny', rule, negated);
  if (!isNested(rule)) return failOperand(evaluation, notARuleError(rule));
  return depth === MAX_DEPTH
    ? abortCheck(evaluation, tooDeepError())
    : rule[RULE](evaluation, rule, depth, negated);
}

function rejectOperation(evaluation: Evaluation, rule: Operation, depth: number): Verdict {
  // If an OR carried on after the depth limit, a rule that contains itself twice would take 2^64 steps.
  return depth === MAX_DEPTH
    ? abortCheck(evaluation, tooDeepError())
    : failOperand(evaluation, operandCountError(rule));
}

function evaluateNot(evaluation: Evaluation, rule: Operation, depth: number, negated: boolean): MaybeVerdict {
  if (depth === MAX_DEPTH || rule.length !== 2) return rejectOperation(evaluation, rule, depth);
  return negateVerdict(evaluation, evaluateRule(evaluation, rule[1], depth + 1, !negated));
}

export function negateVerdict(evaluation: Evaluation, verdict: MaybeVerdict): MaybeVerdict {
  if (verdict === Verdict.Allowed) return Verdict.Denied;
  if (verdict === Verdict.Denied) return Verdict.Allowed;
  if (verdict === Verdict.DeniedByError)
    return failOperand(evaluation, negatedCallbackError(evaluation.callbackError));
  return typeof verdict === 'number' ? verdict : negatePromise(evaluation, verdict);
}

function negatePromise(evaluation: Evaluation, pending: Promise<Verdict>): Promise<Verdict> {
  return pending.then((verdict) => negateVerdict(evaluation, verdict));
}

/** Evaluates an AND or an OR. `neutral` is the verdict that changes nothing: Allowed for AND, Denied for OR. */
function evaluateOperands(
  evaluation: Evaluation,
  rule: Operation,
  depth: number,
  negated: boolean,
  neutral: Verdict,
): MaybeVerdict {
  if (depth === MAX_DEPTH || (neutral === Verdict.Allowed && rule.length === 1))
    return rejectOperation(evaluation, rule, depth);
  const reasonsBefore = evaluation.reasons;
  let soFar = neutral;
  for (let index = 1; index < rule.length; index++) {
    const verdict = evaluateRule(evaluation, rule[index], depth + 1, negated);
    if (verdict === neutral) continue;
    if (typeof verdict !== 'number')
      return resumeOperands(evaluation, rule, verdict, {
        depth,
        negated,
        neutral,
        reasonsBefore,
        index,
        soFar,
      });
    soFar = mergeVerdicts(soFar, verdict);
    if (shortCircuits(neutral, soFar)) break;
  }
  return finishOperands(evaluation, reasonsBefore, negated, soFar);
}

/** Where `evaluateOperands` was when it reached an async operand. */
interface Progress {
  readonly depth: number;
  readonly negated: boolean;
  readonly neutral: Verdict;
  readonly reasonsBefore: ReasonList | undefined;
  readonly index: number;
  readonly soFar: Verdict;
}

async function resumeOperands(
  evaluation: Evaluation,
  rule: Operation,
  pending: Promise<Verdict>,
  { depth, negated, neutral, reasonsBefore, index, soFar }: Progress,
): Promise<Verdict> {
  soFar = mergeVerdicts(soFar, await pending);
  while (++index < rule.length && !shortCircuits(neutral, soFar)) {
    const verdict = evaluateRule(evaluation, rule[index], depth + 1, negated);
    soFar = mergeVerdicts(soFar, typeof verdict === 'number' ? verdict : await verdict);
  }
  return finishOperands(evaluation, reasonsBefore, negated, soFar);
}

/**
 * An OR allows if any operand does, and otherwise gives the worst verdict. The same rule serves AND, which
 * goes on to another operand only while all have allowed.
 */
export function mergeVerdicts(soFar: Verdict, latest: Verdict): Verdict {
  return latest === Verdict.Allowed || latest > soFar ? latest : soFar;
}

export function shortCircuits(neutral: Verdict, soFar: Verdict): boolean {
  return neutral === Verdict.Allowed
    ? soFar !== Verdict.Allowed
    : soFar === Verdict.Allowed || soFar === Verdict.Aborted;
}

/** Drops the reasons from a branch that did not cause the denial. */
export function finishOperands(
  evaluation: Evaluation,
  reasonsBefore: ReasonList | undefined,
  negated: boolean,
  verdict: Verdict,
): Verdict {
  if ((verdict === Verdict.Allowed) !== negated) evaluation.reasons = reasonsBefore;
  return verdict;
}
