import { admit, readParams } from '../decide';
import { EvaluationError, NotAuthenticatedError } from '../errors';
import { evaluate } from '../evaluate';
import { markOf, PLANNER } from '../marks';
import type { Params, Registry } from '../registry';
import { createRun, type Run } from '../run';
import { isPlainObject } from '../values';
import { Verdict } from '../verdict';
import type { Condition } from './condition';

/**
 * Which rows an activity allows.
 *
 * @example
 * if (plan.kind === 'none') return [];
 */
export type Plan =
  | { readonly kind: 'all' }
  | { readonly kind: 'none' }
  | { readonly kind: 'some'; readonly condition: Condition };

/** It travels on `anyRow`, so that a bundle without `anyRow` does not carry it. */
export interface Planner {
  /** The params, with a stand-in of its own for each row, where they hold `anyRow` more than once. */
  separateRows(params: Params): Params;
  /** Rejects with the culprit where the allowed rows cannot be told. */
  planRule(run: Run, rule: unknown): Promise<Plan>;
  /** The error of the latest attempt to read `anyRow`. It shows one that an activity caught. */
  lastRead: Error | undefined;
}

/**
 * Finds `anyRow` among values, or in the arrays and object literals that they hold. `cleared` has those
 * that an earlier search found nothing in, so that a user who is given to every assertion is searched once.
 */
export function findPlanner(values: readonly unknown[], cleared?: Set<unknown>): Planner | undefined {
  const found = new Set(values);
  for (const value of found) {
    const planner = markOf<Planner>(value, PLANNER);
    if (planner) return planner;
    if (!cleared?.has(value) && isContainer(value))
      for (const inner of Object.values(value)) found.add(inner);
  }
  for (const value of found) cleared?.add(value);
}

export function isContainer(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

export async function plan(registry: Registry, name: string, given: unknown): Promise<Plan> {
  const run = createRun(registry, true);
  let result: Plan;
  try {
    const asGiven = readParams(given);
    const planner = findPlanner(Object.values(asGiven));
    const params = planner?.separateRows(asGiven) ?? asGiven;
    const before = planner?.lastRead;
    const ruleFor = admit(run, name, params);
    const rule = ruleFor ? ruleFor(params) : false;
    if (planner?.lastRead !== before) throw planner?.lastRead;
    result = await (planner?.planRule ?? planWithoutRow)(run, rule);
  } catch (thrown) {
    throw new EvaluationError(name, thrown);
  }
  if (result.kind === 'none' && run.isGuest) throw new NotAuthenticatedError(name);
  return result;
}

async function planWithoutRow(run: Run, rule: unknown): Promise<Plan> {
  const verdict = await evaluate(run, rule, 0, false);
  if (verdict >= Verdict.Failed) throw run.error;
  return { kind: verdict === Verdict.Allowed ? 'all' : 'none' };
}
