// Walks a rule for all rows at once. A property test checks it against the evaluator.

import { type Condition, joinConditions, negateCondition } from '../conditions/condition';
import type { ConditionFor } from '../conditions/where';
import { callAssertion } from '../evaluator/call-assertion';
import type { Evaluation } from '../evaluator/evaluation';
import { Verdict } from '../evaluator/verdict';
import {
  type Call,
  isOperator,
  MAX_DEPTH,
  negatedCallbackError,
  notARuleError,
  operandCountError,
  tooDeepError,
} from '../model/rule';
import { checkArguments, lookUp } from '../policy/registry';
import { CONDITION, PLANNER, readMark } from '../support/marks';
import { toError } from '../support/values';
import { findPlanner, type Plan } from './plan';

/** What is known of a rule without the row. */
interface PartialPlan {
  /** The rows that it allows: all, none, those that meet a condition, or the reason why that is unknown. */
  readonly allowed: boolean | Condition | Error;
  /** For a condition: the stand-in that it tests, and an assertion that was given it. */
  readonly tested?: { readonly row: unknown; readonly by: unknown };
  /** Some of the other rows may end in this error. */
  readonly failure?: Error;
  /** Some of the other rows may be denied by an error, which a NOT above turns into this one. */
  readonly errorUnderNot?: Error;
}

/** The state of one plan. */
interface Planning {
  readonly evaluation: Evaluation;
  /** Arguments that are known to hold no `anyRow`. */
  readonly cleared: Set<unknown>;
}

export async function planRule(evaluation: Evaluation, rule: unknown): Promise<Plan> {
  const { allowed, failure } = await planOperand({ evaluation, cleared: new Set() }, rule, 0);
  if (failure) throw failure;
  if (allowed instanceof Error) throw allowed;
  if (typeof allowed === 'boolean') return { kind: allowed ? 'all' : 'none' };
  return { kind: 'some', condition: allowed };
}

/** Rejects only where the evaluator would abort. */
async function planOperand(planning: Planning, rule: unknown, depth: number): Promise<PartialPlan> {
  if (typeof rule === 'boolean') return { allowed: rule };
  if (depth === MAX_DEPTH && Array.isArray(rule) && isOperator(rule[0])) throw tooDeepError();
  try {
    if (!Array.isArray(rule)) throw notARuleError(rule);
    if (!isOperator(rule[0])) return await planCall(planning, rule);
    if (rule[0] === 'NOT' ? rule.length !== 2 : rule[0] === 'AND' && rule.length === 1)
      throw operandCountError(rule);
  } catch (thrown) {
    return { allowed: false, failure: toError(thrown) };
  }
  return rule[0] === 'NOT'
    ? planNot(await planOperand(planning, rule[1], depth + 1))
    : planOperands(planning, rule, depth);
}

async function planCall({ evaluation, cleared }: Planning, call: Call): Promise<PartialPlan> {
  const [name, row, ...args] = call;
  const assertion = lookUp('assertion', evaluation.policy.assertions, name);
  checkArguments(assertion, call);
  const conditionFor = readMark<ConditionFor>(assertion.answer, CONDITION);
  if (conditionFor && readMark(row, PLANNER) && !findPlanner(args, cleared))
    return { allowed: conditionFor(args), tested: { row, by: name } };
  if (findPlanner([row, ...args], cleared)) {
    const culprit = new Error(
      `The result depends on "${name}", which was given anyRow. Define it with where(), with the row as its first argument`,
    );
    return { allowed: culprit, errorUnderNot: culprit };
  }
  // Clear any earlier error, from which an OR may have recovered.
  evaluation.error = undefined;
  const verdict = await callAssertion(evaluation, call, false);
  if (verdict >= Verdict.Failed) throw evaluation.error;
  return verdict === Verdict.DeniedByError
    ? { allowed: false, errorUnderNot: negatedCallbackError(evaluation.callbackError) }
    : { allowed: verdict === Verdict.Allowed };
}

function planNot({ allowed, tested, failure, errorUnderNot }: PartialPlan): PartialPlan {
  const error = failure ?? errorUnderNot ?? (allowed instanceof Error ? allowed : undefined);
  // Some rows may still be allowed, so an AND above must not take this for a plain "no" and stop.
  if (error) return { allowed: error, failure: error };
  return { allowed: typeof allowed === 'boolean' ? !allowed : negateCondition(allowed as Condition), tested };
}

async function planOperands(
  planning: Planning,
  rule: readonly unknown[],
  depth: number,
): Promise<PartialPlan> {
  const isAnd = rule[0] === 'AND';
  const conditions: Condition[] = [];
  let tested: PartialPlan['tested'];
  let unknown: Error | undefined;
  let failure: Error | undefined;
  let errorUnderNot: Error | undefined;
  for (const operand of rule.slice(1)) {
    const rows = await planOperand(planning, operand, depth + 1);
    failure ??= rows.failure;
    errorUnderNot ??= rows.errorUnderNot;
    if (rows.allowed === !isAnd)
      return isAnd ? { allowed: false, failure, errorUnderNot } : { allowed: true };
    if (rows.allowed instanceof Error) unknown ??= rows.allowed;
    else if (typeof rows.allowed !== 'boolean') conditions.push(rows.allowed);
    tested ??= rows.tested;
    if (rows.tested && rows.tested.row !== tested?.row) unknown ??= twoRowsError(tested?.by, rows.tested.by);
  }
  const known = conditions.length > 0 ? joinConditions(isAnd ? 'and' : 'or', conditions) : isAnd;
  return { allowed: unknown ?? known, tested, failure, errorUnderNot };
}

function twoRowsError(first: unknown, second: unknown): Error {
  return new Error(
    `"${first}" and "${second}" test different params that are each anyRow, and a plan is for one table. Give anyRow once, and reach the other row through a relation`,
  );
}
