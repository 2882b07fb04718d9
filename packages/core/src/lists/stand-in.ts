import { PLANNER } from '../support/marks';
import type { Planner } from './plan';

/** Makes a value that stands for every row of a table, and throws when it is read. */
export function createStandIn(planner: Planner, name = 'anyRow'): object {
  function refuse(_: unknown, key?: unknown): never {
    const what = typeof key === 'string' ? `"${key}" of ${name}` : name;
    planner.lastRead = new Error(
      `Cannot read ${what}: it stands for every row. In plan(), pass it to a where() assertion as the first argument`,
    );
    throw planner.lastRead;
  }
  return new Proxy(
    {},
    {
      get: (target, key) => (key === PLANNER ? planner : refuse(target, key)),
      has: refuse,
      ownKeys: refuse,
      getOwnPropertyDescriptor: refuse,
      getPrototypeOf: refuse,
      defineProperty: refuse,
    },
  );
}
