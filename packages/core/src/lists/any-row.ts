import { isNested } from '../evaluator/evaluation';
import { isOperator } from '../model/rule';
import type { Params } from '../policy/params';
import type { Registry } from '../policy/registry';
import { refuseAsUser } from '../rules/can';
import { PLANNER, readMark } from '../support/marks';
import { findPlanner, isContainer, type Planner } from './plan';
import { planRule } from './planner';
import { createStandIn } from './stand-in';

/** The type of `anyRow`. Only `plan` takes it. */
export interface AnyRow {
  readonly '~anyRow': true;
}

/** Params in which `anyRow` may stand for any value, at any depth. */
export type WithAnyRow<Params> = { [Key in keyof Params]: OrAnyRow<Params[Key]> };
type OrAnyRow<T> =
  | T
  | AnyRow
  | (T extends (...args: never) => unknown ? never : T extends object ? WithAnyRow<T> : never);

/** A plan is for one table, so the planner must be able to tell `{ post: anyRow, category: anyRow }` apart. */
function separateRows(params: Params, { assertions }: Registry, cleared: Set<unknown>): Params {
  const isRule = (value: unknown) =>
    Array.isArray(value) ? isOperator(value[0]) || assertions.has(value[0]) : isNested(value);
  // For each container, those that hold it. A Map or a Set visits what is added while it is walked.
  const holders = new Map<unknown, object[]>([[params, []]]);
  const leadToRow = new Set<unknown>();
  for (const holder of holders.keys() as Iterable<object>) {
    for (const value of Object.values(holder)) {
      if (readMark(value, PLANNER)) leadToRow.add(holder);
      // A rule among the params names one row many times.
      else if (isContainer(value) && !isRule(value) && findPlanner([value], cleared)) {
        const known = holders.get(value);
        if (known) known.push(holder);
        else holders.set(value, [holder]);
      }
    }
  }
  for (const container of leadToRow) for (const holder of holders.get(container) ?? []) leadToRow.add(holder);

  let rows = 0;
  // Only what leads to a row is copied, so the user stays the same object.
  function copyRows(value: unknown, ancestors: ReadonlyMap<unknown, Params>): unknown {
    const planner = readMark<Planner>(value, PLANNER);
    if (planner) {
      rows++;
      return createStandIn(planner);
    }
    if (!leadToRow.has(value) || ancestors.has(value)) return ancestors.get(value) ?? value;
    const copy = shallowCopy(value as object);
    const path = new Map(ancestors).set(value, copy);
    for (const key of Object.keys(copy)) copy[key] = copyRows(copy[key], path);
    return copy;
  }
  const separated = copyRows(params, new Map()) as Params;
  return rows > 1 ? separated : params;
}

function shallowCopy(container: object): Params {
  const copy = Array.isArray(container) ? [...container] : { ...container };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(container));
}

/**
 * Stands for the row in `plan`. Reading anything of it is an error.
 *
 * @example
 * const plan = await bouncer.plan('post:view', { user, post: anyRow });
 */
export const anyRow: AnyRow = /* @__PURE__ */ createStandIn({
  planRule,
  separateRows,
  refuseAsUser,
  lastRead: undefined,
}) as AnyRow;
