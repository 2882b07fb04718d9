import { PLANNER } from '../marks';
import type { Planner } from './plan';
import { planRule } from './planner';

/** The type of `anyRow`. Only `plan` takes it. */
export interface AnyRow {
  readonly '~anyRow': true;
}

function createAnyRow(): AnyRow {
  const planner: Planner = { planRule, lastRead: undefined };
  function refuse(_: unknown, key?: unknown): never {
    const what = typeof key === 'string' ? `"${key}" of anyRow` : 'anyRow';
    planner.lastRead = new Error(
      `Cannot read ${what}: it stands for every row. In plan(), pass it to a where() assertion as the first argument`,
    );
    throw planner.lastRead;
  }
  return new Proxy<AnyRow>({} as AnyRow, {
    get: (target, key) => (key === PLANNER ? planner : refuse(target, key)),
    has: refuse,
    ownKeys: refuse,
    getOwnPropertyDescriptor: refuse,
    getPrototypeOf: refuse,
    defineProperty: refuse,
  });
}

/**
 * Stands for the row in `plan`. Reading anything of it is an error.
 *
 * @example
 * const plan = await bouncer.plan('post:view', { user, post: anyRow });
 */
export const anyRow: AnyRow = /* @__PURE__ */ createAnyRow();
