// Putting each attached row's view in its place, before a policy gets the params.
import type { AttachedHooks } from '../evaluator/attached-hooks';
import type { Params } from '../policy/params';
import { PLANNER, readMark } from '../support/marks';
import { isPlainObject } from '../support/values';
import { passThrough } from './view';

type Rows = AttachedHooks['rows'];

/** Every check pays for the search, so it has limits. Rows are found in `{ tasks: [{ task }] }`, and no deeper. */
const MAX_DEPTH = 2;
/** An array is searched to its end only if one of its first items leads to an attached row. */
const FIRST_ITEMS = 8;

export function viewParams(rows: Rows, params: Params): Params {
  const view = rows.get(params)?.view as Params | undefined;
  if (view) return view;
  // An instance may give its rows from getters, which must not run before the policy asks.
  return isPlainObject(params)
    ? viewFields(rows, params, 0)
    : passThrough(params, (value) => viewOf(rows, value, 0));
}

/** The value itself, unless it is or holds an attached row. */
function viewOf(rows: Rows, value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const view = rows.get(value)?.view;
  if (view || depth === MAX_DEPTH || readMark(value, PLANNER)) return view ?? value;
  if (!Array.isArray(value)) return isPlainObject(value) ? viewFields(rows, value, depth + 1) : value;
  const viewItem = (item: unknown) => viewOf(rows, item, depth + 1);
  for (let position = 0; position < FIRST_ITEMS && position < value.length; position++)
    if (!Object.is(viewItem(value[position]), value[position])) return value.map(viewItem);
  return value;
}

function viewFields(rows: Rows, literal: Params, depth: number): Params {
  let views: PropertyDescriptorMap | undefined;
  for (const key of Object.keys(literal)) {
    // It does not run a getter.
    const value: unknown = Object.getOwnPropertyDescriptor(literal, key)?.value;
    const view = viewOf(rows, value, depth);
    if (!Object.is(view, value))
      views = { ...views, [key]: { value: view, enumerable: true, writable: true, configurable: true } };
  }
  return views
    ? Object.create(Object.getPrototypeOf(literal), {
        ...Object.getOwnPropertyDescriptors(literal),
        ...views,
      })
    : literal;
}
