// What is known of a rule without the row, and how AND, OR, NOT and relations combine it.
import { type Condition, joinConditions, negateCondition, type RelationTest } from '../conditions/condition';
import { treeTest } from '../conditions/fold';
import { VIAS, type Via } from '../rules/via';
import { toError } from '../support/values';

export interface PartialPlan {
  /** The rows that it allows: all, none, those that meet a condition, or the reason why that is unknown. */
  readonly allowed: boolean | Condition | Error;
  /** For a condition: the stand-in that it tests, and an assertion or relation that was given it. */
  readonly tested?: { readonly row: unknown; readonly by: unknown };
  /** Some of the other rows may end in this error. */
  readonly failure?: Error;
  /** Some of the other rows may be denied by an error, which a NOT above turns into this one. */
  readonly errorUnderNot?: Error;
}

export function failedPlan(thrown: unknown): PartialPlan {
  return { allowed: false, failure: toError(thrown) };
}

/** For what may allow any row, or fail on it, though a check of that row has no fault. */
export function unknownPlan(reason: Error): PartialPlan {
  return { allowed: reason, errorUnderNot: reason };
}

export function negatePlan({ allowed, tested, failure, errorUnderNot }: PartialPlan): PartialPlan {
  const error = failure ?? errorUnderNot ?? (allowed instanceof Error ? allowed : undefined);
  // Some rows may still be allowed, so an AND above must not take this for a plain "no" and stop.
  if (error) return { allowed: error, failure: error };
  return { allowed: negate(allowed as boolean | Condition), tested };
}

const negate = (allowed: boolean | Condition) =>
  typeof allowed === 'boolean' ? !allowed : negateCondition(allowed);

/** Joins the operands of an AND or an OR. It takes no more of them once the result is settled. */
export async function joinPlans(
  isAnd: boolean,
  operands: Iterable<PartialPlan | Promise<PartialPlan>>,
): Promise<PartialPlan> {
  const conditions: Condition[] = [];
  let tested: PartialPlan['tested'];
  let unknown: Error | undefined;
  let failure: Error | undefined;
  let errorUnderNot: Error | undefined;
  for (const operand of operands) {
    const rows = await operand;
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

/** The test that the relation leads to any row. */
export function relationTestOf({ kind, name: relation }: Via): RelationTest {
  const { follows } = VIAS[kind];
  return follows === 'ancestors'
    ? { kind: 'ancestors', relation }
    : { kind: 'exists', relation, to: follows };
}

/** From the plan for a related row to the plan for the row that has the relation. */
export function relatePlan(via: Via, inner: PartialPlan): PartialPlan {
  const tested = { row: via.row, by: via.name };
  if (inner.allowed instanceof Error) return { ...inner, tested };
  // Every row meets a condition where none fails it.
  const { isEvery } = VIAS[via.kind];
  const sought = isEvery ? negate(inner.allowed) : inner.allowed;
  const found: boolean | Condition = sought && {
    ...relationTestOf(via),
    ...(sought !== true && { condition: sought }),
  };
  return { ...inner, allowed: isEvery ? negate(found) : found, tested };
}

/** The same for a tree, where `goesOn` is the plan for the ancestors that do not meet `until`. */
export function relateUntil(via: Via, inner: PartialPlan, goesOn: PartialPlan): PartialPlan {
  const { allowed: sought } = inner;
  const failure = inner.failure ?? goesOn.failure;
  if (failure || typeof sought === 'boolean' || sought instanceof Error)
    return { ...relatePlan(via, inner), failure };
  const allowed = treeTest(via.name, sought, negate(goesOn.allowed as boolean | Condition));
  return { ...relatePlan(via, inner), allowed };
}
