// Planning a rule that follows a relation.
import { checkRelatedRow } from '../conditions/rows';
import { hooksFor } from '../evaluator/attached-hooks';
import { labelRule } from '../evaluator/labelled';
import { readRelated, VIAS, type Via } from '../rules/via';
import { PLANNER, readMark } from '../support/marks';
import { failedPlan, joinPlans, negatePlan, type PartialPlan, relatePlan, relateUntil } from './partial-plan';
import { isInScope, outOfScope, type Planning, planByChecking, planResultOf, relatedRows } from './planning';
import { createStandIn } from './stand-in';

export async function planVia(planning: Planning, via: Via, depth: number): Promise<PartialPlan> {
  const { evaluation } = planning;
  const hooks = hooksFor(via.row);
  if (hooks) return planByChecking(evaluation, () => hooks.evaluateVia(evaluation, via, depth, false));
  if (!readMark(via.row, PLANNER))
    return joinPlans(VIAS[via.kind].isEvery, planLoadedRows(planning, via, depth));
  return isInScope(planning, via.row) ? planRelatedRow(planning, via, depth) : outOfScope(planning, via.name);
}

export async function planRelatedRow(planning: Planning, via: Via, depth: number): Promise<PartialPlan> {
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
  return negatePlan(await planning.planOperand(planning, labelRule('until', makeRule), depth + 1));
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
