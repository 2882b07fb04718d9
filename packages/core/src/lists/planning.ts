// The state of a plan that is being made, and the steps that each kind of rule shares.
import type { Evaluation } from '../evaluator/evaluation';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import { negatedCallbackError } from '../model/rule';
import type { Via } from '../rules/via';
import { failedPlan, type PartialPlan, unknownPlan } from './partial-plan';
import type { Planner } from './plan';

/** The state of one plan, at one place in its rule. */
export interface Planning {
  readonly planner: Planner;
  /** Plans any rule. It is here so that the code for one kind of rule need not import that for all. */
  readonly planOperand: (planning: Planning, rule: unknown, depth: number) => Promise<PartialPlan>;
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

export const relatedRows = new WeakSet<object>();

export const pathOf = (activities: Planning['activities']) => activities.map(({ name }) => name).join(' -> ');

/** For an operand that is the same for every row. */
export async function planByChecking(
  evaluation: Evaluation,
  check: () => MaybeVerdict,
): Promise<PartialPlan> {
  // Clear any earlier error, from which an OR may have recovered.
  evaluation.error = undefined;
  const verdict = await check();
  if (verdict >= Verdict.Failed) return failedPlan(evaluation.error);
  return verdict === Verdict.DeniedByError
    ? { allowed: false, errorUnderNot: negatedCallbackError(evaluation.callbackError) }
    : { allowed: verdict === Verdict.Allowed };
}

export function isInScope({ related }: Planning, row: unknown): boolean {
  return related ? row === related.row : !relatedRows.has(row as object);
}

export function outOfScope({ related }: Planning, name: unknown): PartialPlan {
  return unknownPlan(
    new Error(
      related
        ? `"${name}" is under ${related.via.kind}("${related.via.name}"), and tests another row than the related one. A plan cannot do that; move it out, beside the ${related.via.kind}()`
        : `"${name}" tests a related row outside the via() that gave it; move it inside`,
    ),
  );
}

/** Plans the rule that one of the policy's functions makes. It fails if that reads a stand-in, and hides the error. */
export async function planResultOf(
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
  return planning.planOperand(planning, rule, depth + 1);
}
