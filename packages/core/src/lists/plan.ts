import { resolveActivity } from '../evaluator/decide';
import { evaluateRule } from '../evaluator/evaluate';
import type { Evaluation } from '../evaluator/evaluation';
import { Verdict } from '../evaluator/verdict';
import { EvaluationError, NotAuthenticatedError } from '../model/errors';
import { type Params, readParams } from '../policy/params';
import type { Registry } from '../policy/registry';
import { PLANNER, readMark } from '../support/marks';
import { isPlainObject } from '../support/values';
import type { Plan } from './plan-types';

/** The code that makes plans. It is kept on `anyRow`, so that a bundle without `anyRow` does not carry it. */
export interface Planner {
  /** The params, with a stand-in of its own for each row, where they hold `anyRow` more than once. */
  separateRows(params: Params, registry: Registry, cleared: Set<unknown>): Params;
  /** Rejects, and names the assertion at fault, if the allowed rows cannot be worked out. */
  planRule(evaluation: Evaluation, activity: string, rule: unknown, cleared: Set<unknown>): Promise<Plan>;
  refuseAsUser(): never;
  /** The error of the latest attempt to read `anyRow`. It reveals an attempt whose error the activity caught. */
  lastRead: Error | undefined;
}

/**
 * Finds `anyRow` among values, or in the arrays and object literals that they hold. `cleared` has those
 * that an earlier search found nothing in, so that a user who is given to every assertion is searched once.
 */
export function findPlanner(values: readonly unknown[], cleared: Set<unknown>): Planner | undefined {
  const found = new Set(values);
  for (const value of found) {
    const planner = readMark<Planner>(value, PLANNER);
    if (planner) return planner;
    if (!cleared.has(value) && isContainer(value)) for (const inner of Object.values(value)) found.add(inner);
  }
  for (const value of found) cleared.add(value);
}

export function isContainer(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

/** The plans of one snapshot share `cleared`. */
export async function planActivity(
  evaluation: Evaluation,
  name: string,
  given: unknown,
  cleared: Set<unknown> = new Set(),
): Promise<Plan> {
  let result: Plan;
  try {
    const asGiven = readParams(given);
    readMark<Planner>(evaluation.cache?.user ?? asGiven.user, PLANNER)?.refuseAsUser();
    const planner = findPlanner(Object.values(asGiven), cleared);
    const params = planner?.separateRows(asGiven, evaluation.policy, cleared) ?? asGiven;
    const before = planner?.lastRead;
    const ruleFor = resolveActivity(evaluation, name, params);
    const rule = ruleFor ? ruleFor(evaluation.params) : false;
    if (planner?.lastRead !== before) throw planner?.lastRead;
    result = await (planner
      ? planner.planRule(evaluation, name, rule, cleared)
      : planWithoutRow(evaluation, rule));
  } catch (thrown) {
    throw new EvaluationError(name, thrown);
  }
  if (result.kind === 'none' && !evaluation.user) throw new NotAuthenticatedError(name);
  return result;
}

async function planWithoutRow(evaluation: Evaluation, rule: unknown): Promise<Plan> {
  const verdict = await evaluateRule(evaluation, rule, 0, false);
  if (verdict >= Verdict.Failed) throw evaluation.error;
  return { kind: verdict === Verdict.Allowed ? 'all' : 'none' };
}
