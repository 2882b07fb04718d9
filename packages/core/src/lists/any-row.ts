import type { Params } from '../policy/registry';
import { PLANNER, readMark } from '../support/marks';
import { isContainer, type Planner } from './plan';
import { planRule } from './planner';

/** The type of `anyRow`. Only `plan` takes it. */
export interface AnyRow {
  readonly '~anyRow': true;
}

function createAnyRow(planner: Planner): AnyRow {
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

/** A plan is for one table, so the planner must be able to tell `{ post: anyRow, category: anyRow }` apart. */
function separateRows(params: Params): Params {
  // For each container, those that hold it. A Map visits what is added while it is walked.
  const holders = new Map<object, object[]>([[params, []]]);
  const places: [holder: object, key: string, planner: Planner][] = [];
  for (const holder of holders.keys()) {
    for (const [key, value] of Object.entries(holder)) {
      const planner = readMark<Planner>(value, PLANNER);
      if (planner) places.push([holder, key, planner]);
      // A rule among the params names one row many times.
      else if (isContainer(value) && !(Array.isArray(value) && typeof value[0] === 'string'))
        holders
          .set(value, holders.get(value) ?? [])
          .get(value)
          ?.push(holder);
    }
  }
  if (places.length < 2) return params;

  // Only what leads to a row is copied, so the user stays the same object.
  const copied = new Set(places.map(([holder]) => holder));
  for (const container of copied) for (const holder of holders.get(container) ?? []) copied.add(holder);
  const copies = new Map([...copied].map((container) => [container, shallowCopy(container)]));
  for (const copy of copies.values())
    for (const [key, value] of Object.entries(copy)) copy[key] = copies.get(value as object) ?? value;
  for (const [holder, key, planner] of places) (copies.get(holder) as Params)[key] = createAnyRow(planner);
  return copies.get(params) as Params;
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
export const anyRow: AnyRow = /* @__PURE__ */ createAnyRow({ planRule, separateRows, lastRead: undefined });
