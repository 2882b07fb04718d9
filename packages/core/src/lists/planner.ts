// Walks a rule for all rows at once. A property test checks it against the evaluator.
import { type Condition, partsOf } from '../conditions/condition';
import { foldCondition } from '../conditions/fold';
import { checkRelatedRow } from '../conditions/rows';
import type { ConditionFor } from '../conditions/where';
import { hooksFor } from '../evaluator/attached-hooks';
import { callAssertion } from '../evaluator/call-assertion';
import { type Evaluation, isNested, type Nested } from '../evaluator/evaluation';
import { type Labelled, labelRule } from '../evaluator/labelled';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import { isDenial } from '../model/deny';
import {
  type Call,
  checkArguments,
  isOperator,
  MAX_DEPTH,
  negatedCallbackError,
  notARuleError,
  operandCountError,
  tooDeepError,
} from '../model/rule';
import { readParams } from '../policy/params';
import { lookUp } from '../policy/registry';
import { type Can, resolveCan, userOf } from '../rules/can';
import { readRelated, VIAS, type Via } from '../rules/via';
import { copyData } from '../support/copy-data';
import { CONDITION, PLANNER, readMark, TAKES_UNDEFINED } from '../support/marks';
import {
  failedPlan,
  joinPlans,
  negatePlan,
  type PartialPlan,
  relatePlan,
  relateUntil,
  unknownPlan,
} from './partial-plan';
import { findPlanner, type Planner } from './plan';
import type { Plan } from './plan-types';
import { createStandIn } from './stand-in';

/** The state of one plan, at one place in its rule. */
interface Planning {
  readonly planner: Planner;
  readonly evaluation: Evaluation;
  /** Arguments that are known to hold no `anyRow`. */
  readonly cleared: Set<unknown>;
  /** The activity that is planned, and those that `can` has led to from it, each with its user. */
  readonly activities: readonly { readonly name: string; readonly user: unknown }[];
  /** The activities that `can` has named anywhere in the plan, and how much their repeats have added to it. */
  readonly repeats: { readonly named: Set<string>; size: number };
  /** Whether this place is in an activity that `can` has named before. */
  readonly isRepeat?: boolean;
  /** Under a `via`, the stand-in for its related row. A condition here can test no other. */
  readonly related?: { readonly row: object; readonly via: Via };
}

/** Each `can` is written out in place, so a chain of activities that each name the next twice doubles at each link. */
const MAX_REPEATED = 100_000;

const relatedRows = new WeakSet<object>();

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
  return { planner, evaluation, cleared, activities, repeats: { named: new Set(), size: 0 } };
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

/** For an operand that is the same for every row. */
async function planByChecking(evaluation: Evaluation, check: () => MaybeVerdict): Promise<PartialPlan> {
  // Clear any earlier error, from which an OR may have recovered.
  evaluation.error = undefined;
  const verdict = await check();
  if (verdict >= Verdict.Failed) return failedPlan(evaluation.error);
  return verdict === Verdict.DeniedByError
    ? { allowed: false, errorUnderNot: negatedCallbackError(evaluation.callbackError) }
    : { allowed: verdict === Verdict.Allowed };
}

/** Its tests and their values. */
function sizeOf(condition: Condition): number {
  const own = 'values' in condition ? condition.values.length : 1;
  return partsOf(condition).reduce((sum, part) => sum + sizeOf(part), own);
}

const pathOf = (activities: Planning['activities']) => activities.map(({ name }) => name).join(' -> ');

function tooLargeError({ activities }: Planning): Error {
  return new RangeError(
    `The plan is too large: activities that can() names more than once add over ${MAX_REPEATED} operands and values, at ${pathOf(activities)}. Name each once, and put what differs beside it`,
  );
}

function isInScope({ related }: Planning, row: unknown): boolean {
  return related ? row === related.row : !relatedRows.has(row as object);
}

function outOfScope({ related }: Planning, name: unknown): PartialPlan {
  return unknownPlan(
    new Error(
      related
        ? `"${name}" is under ${related.via.kind}("${related.via.name}"), and tests another row than the related one. A plan cannot do that; move it out, beside the ${related.via.kind}()`
        : `"${name}" tests a related row outside the via() that gave it; move it inside`,
    ),
  );
}

/** Plans the rule that one of the policy's functions makes. It fails if that reads a stand-in, and hides the error. */
async function planResultOf(
  planning: Planning,
  makeRule: () => unknown,
  depth: number,
): Promise<PartialPlan> {
  const { planner } = planning;
  const before = planner.lastRead;
  let rule: unknown;
  try {
    rule = makeRule();
    if (planner.lastRead !== before) throw planner.lastRead;
  } catch (thrown) {
    return failedPlan(thrown);
  }
  return planOperand(planning, rule, depth + 1);
}

function planLabelled(planning: Planning, { makeRule }: Labelled, depth: number): Promise<PartialPlan> {
  return planResultOf(planning, makeRule, depth);
}

async function planCan(planning: Planning, rule: Can, depth: number): Promise<PartialPlan> {
  const { evaluation } = planning;
  const { name } = rule;
  const [asker, user] = [evaluation.user, userOf(evaluation, rule)];
  const activities = [...planning.activities, { name, user }];
  const start = planning.activities.findIndex((open) => open.name === name && open.user === user);
  if (start >= 0) {
    throw new Error(
      `A plan cannot follow an activity that reaches itself: ${pathOf(activities.slice(start))}. For a tree, use viaAncestors(), and give it the rule for one ancestor in place of this can()`,
    );
  }
  function makeRule(): unknown {
    const ruleOfActivity = resolveCan(evaluation, rule, readParams(rule.params));
    evaluation.user = user;
    return ruleOfActivity ? ruleOfActivity() : false;
  }
  const isRepeat = planning.repeats.named.has(name);
  planning.repeats.named.add(name);
  try {
    return await planResultOf({ ...planning, activities, isRepeat }, makeRule, depth);
  } finally {
    evaluation.user = asker;
  }
}

async function planVia(planning: Planning, via: Via, depth: number): Promise<PartialPlan> {
  const { evaluation } = planning;
  const hooks = hooksFor(via.row);
  if (hooks) return planByChecking(evaluation, () => hooks.evaluateVia(evaluation, via, depth, false));
  if (!readMark(via.row, PLANNER))
    return joinPlans(VIAS[via.kind].isEvery, planLoadedRows(planning, via, depth));
  return isInScope(planning, via.row) ? planRelatedRow(planning, via, depth) : outOfScope(planning, via.name);
}

async function planRelatedRow(planning: Planning, via: Via, depth: number): Promise<PartialPlan> {
  const { kind, name, ruleFor, until } = via;
  const row = createStandIn(planning.planner, `the row of ${kind}("${name}")`);
  relatedRows.add(row);
  const inside = { ...planning, related: { row, via } };
  const inner = await planResultOf(inside, () => ruleFor(row), depth);
  // The nearest ancestor settles a rule that always holds.
  if (!until || inner.allowed === true) return relatePlan(via, inner);
  return relateUntil(via, inner, await planUntil(inside, () => until(row), depth));
}

/** Where the walk goes on. */
async function planUntil(planning: Planning, makeRule: () => unknown, depth: number): Promise<PartialPlan> {
  return negatePlan(await planOperand(planning, labelRule('until', makeRule), depth + 1));
}

/** For the relation of a row that is in hand, such as the user. Each of its rules may still test `anyRow`. */
function* planLoadedRows(
  planning: Planning,
  via: Via,
  depth: number,
): Generator<PartialPlan | Promise<PartialPlan>> {
  const { ruleFor, until } = via;
  let stops = false;
  function takeUntil({ allowed, failure }: PartialPlan): PartialPlan {
    stops = allowed !== true;
    if (typeof allowed === 'boolean' || failure) return { allowed: false, failure };
    return failedPlan(
      new Error(
        `The "until" of viaAncestors("${via.name}") tests anyRow. In a plan, it can test only the ancestor`,
      ),
    );
  }
  try {
    for (const row of readRelated(via, () => stops)) {
      const related = () => checkRelatedRow(via.name, row);
      yield planResultOf(planning, () => ruleFor(related()), depth);
      if (until) yield planUntil(planning, () => until(related()), depth).then(takeUntil);
    }
  } catch (thrown) {
    yield failedPlan(thrown);
  }
}
