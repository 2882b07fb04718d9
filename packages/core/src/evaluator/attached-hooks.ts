// Where a check meets attached rows. The code is put here by the first `attach`, so a bundle without that does not carry it.
import type { Caller } from '../cache/cache';
import type { Call } from '../model/rule';
import type { Params } from '../policy/params';
import { ATTACHED } from '../support/marks';
import type { Evaluate } from './evaluation';

export interface AttachedHooks {
  /** Each attached row, and its view. A copy of a row is not in it. */
  readonly rows: WeakMap<object, { readonly view: object }>;
  /** The params as a policy gets them: with the view of each attached row, on which a relation cannot be read. */
  viewParams(params: Params): Params;
  /** Answers the call of a `where` assertion. `test` is its compiled condition, or a promise of that. */
  testRow(test: object, call: Call, caller: Caller): boolean | Promise<boolean>;
  readonly evaluateVia: Evaluate;
}

type Slot = { hooks?: AttachedHooks };

function findSlot(): Slot {
  const shared = globalThis as { [ATTACHED]?: Slot };
  shared[ATTACHED] ??= { hooks: undefined };
  return shared[ATTACHED];
}

/** It is global, since an ORM's package may have another copy of core than the policy has. */
export const attached: Slot = /* @__PURE__ */ findSlot();

/** The hooks, if this row is attached. */
export function hooksFor(row: unknown): AttachedHooks | undefined {
  const { hooks } = attached;
  return hooks?.rows.has(row as object) ? hooks : undefined;
}

/** The row itself, unless it is attached. */
export function viewRow<Row>(row: Row): Row {
  return (attached.hooks?.rows.get(row as object)?.view as Row | undefined) ?? row;
}

export function viewParams(params: Params): Params {
  return attached.hooks ? attached.hooks.viewParams(params) : params;
}
