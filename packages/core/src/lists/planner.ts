// Walks a rule for all rows at once. A property test checks it against the evaluator.
import { type Condition, partsOf } from '../conditions/condition';
import { foldCondition } from '../conditions/fold';
import type { ConditionFor } from '../conditions/where';
import { callAssertion } from '../evaluator/call-assertion';
import { type Evaluation, isNested, type Nested } from '../evaluator/evaluation';
import type { Labelled } from '../evaluator/labelled';
import { isDenial } from '../model/deny';
import {
  type Call,
  checkArguments,
  isOperator,
  MAX_DEPTH,
  notARuleError,
  operandCountError,
  tooDeepError,
} from '../model/rule';
import { lookUp } from '../policy/registry';
import type { Via } from '../rules/via';
import { copyData } from '../support/copy-data';
import { CONDITION, PLANNER, readMark, TAKES_UNDEFINED } from '../support/marks';
import { failedPlan, joinPlans, negatePlan, type PartialPlan, unknownPlan } from './partial-plan';
import { findPlanner, type Planner } from './plan';
import { planCan } from './plan-can';
import type { Plan } from './plan-types';
import { planRelatedRow, planVia } from './plan-via';
import { isInScope, outOfScope, type Planning, pathOf, planByChecking, planResultOf } from './planning';

/** Each `can` is written out in place, so a chain of activities that each name the next twice doubles at each link. */
const MAX_REPEATED = 100_000;

export async function planRule(
  this: Planner,
  evaluation: Evaluation,
  activity: string,
  rule: unknown,
  cleared: Set<unknown>,
): Promise<Plan> {
  const { allowed, failure } = await planOperand(
    startPlanning(this, evaluation, cleared, [{ name: activity, user: evaluation.user }]),
    rule,
    0,
  );
  if (failure) throw failure;
  if (allowed instanceof Error) throw allowed;
  if (typeof allowed === 'boolean') return { kind: allowed ? 'all' : 'none' };
  return { kind: 'some', condition: allowed };
}

function startPlanning(
  planner: Planner,
  evaluation: Evaluation,
  cleared: Set<unknown>,
  activities: Planning['activities'],
): Planning {
  return { planner, planOperand, evaluation, cleared, activities, repeats: { named: new Set(), size: 0 } };
}

/** What a `via` asks of its row, whichever row that is. */
export function planViaAlone(
  planner: Planner,
  evaluation: Evaluation,
  via: Via,
  depth: number,
): Promise<PartialPlan> {
  return planRelatedRow(startPlanning(planner, evaluation, new Set(), []), via, depth);
}

const NESTED: Record<
  Nested['kind'],
  (planning: Planning, rule: never, depth: number) => Promise<PartialPlan>
> = {
  // It may name the activity that is asked, since it does not apply there again.
  precondition: (planning, rule, depth) => planLabelled({ ...planning, activities: [] }, rule, depth),
  activity: planLabelled,
  until: planLabelled,
  can: planCan,
  canAs: planCan,
  via: planVia,
  viaSome: planVia,
  viaEvery: planVia,
  viaAncestors: planVia,
};

/** Rejects only where the evaluator may abort. */
async function planOperand(planning: Planning, rule: unknown, depth: number): Promise<PartialPlan> {
  if (planning.isRepeat && ++planning.repeats.size > MAX_REPEATED) throw tooLargeError(planning);
  if (typeof rule === 'boolean') return { allowed: rule };
  if (isDenial(rule)) return { allowed: false };
  if (depth === MAX_DEPTH && (Array.isArray(rule) ? isOperator(rule[0]) : isNested(rule)))
    throw tooDeepError();
  if (isNested(rule)) return NESTED[rule.kind](planning, rule as never, depth);
  try {
    if (!Array.isArray(rule)) throw notARuleError(rule);
    if (!isOperator(rule[0])) return await planCall(planning, rule);
    if (rule[0] === 'NOT' ? rule.length !== 2 : rule[0] === 'AND' && rule.length === 1)
      throw operandCountError(rule);
  } catch (thrown) {
    return failedPlan(thrown);
  }
  return rule[0] === 'NOT'
    ? negatePlan(await planOperand(planning, rule[1], depth + 1))
    : joinPlans(rule[0] === 'AND', planOperands(planning, rule, depth));
}

function* planOperands(
  planning: Planning,
  rule: readonly unknown[],
  depth: number,
): Generator<Promise<PartialPlan>> {
  for (const operand of rule.slice(1)) yield planOperand(planning, operand, depth + 1);
}

async function planCall(planning: Planning, call: Call): Promise<PartialPlan> {
  const { evaluation, cleared } = planning;
  const [name, row, ...args] = call;
  const { answer } = lookUp('assertion', evaluation.policy.assertions, name);
  if (!(TAKES_UNDEFINED in answer)) checkArguments(call);
  const conditionFor = readMark<ConditionFor>(answer, CONDITION);
  if (conditionFor && readMark(row, PLANNER) && !findPlanner(args, cleared)) {
    if (!isInScope(planning, row)) return outOfScope(planning, name);
    const folded = foldCondition((await conditionFor(call, evaluation)).condition);
    if (typeof folded === 'boolean') return { allowed: folded };
    if (planning.isRepeat) planning.repeats.size += sizeOf(folded);
    // A plan is the caller's to change, and a kept condition is not.
    const allowed = evaluation.cache?.scope === 'user' ? (copyData(folded) as Condition) : folded;
    return { allowed, tested: { row, by: name } };
  }
  if (findPlanner([row, ...args], cleared)) {
    const given = planning.related ? 'anyRow or a row that is related to it' : 'anyRow';
    return unknownPlan(
      new Error(
        `The result depends on "${name}", which was given ${given}. Define it with where(), with the row as its first argument`,
      ),
    );
  }
  return planByChecking(evaluation, () => callAssertion(evaluation, call, false));
}

/** Its tests and their values. */
function sizeOf(condition: Condition): number {
  const own = 'values' in condition ? condition.values.length : 1;
  return partsOf(condition).reduce((sum, part) => sum + sizeOf(part), own);
}

function tooLargeError({ activities }: Planning): Error {
  return new RangeError(
    `The plan is too large: activities that can() names more than once add over ${MAX_REPEATED} operands and values, at ${pathOf(activities)}. Name each once, and put what differs beside it`,
  );
}

function planLabelled(planning: Planning, { makeRule }: Labelled, depth: number): Promise<PartialPlan> {
  return planResultOf(planning, makeRule, depth);
}
