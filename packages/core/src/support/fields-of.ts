// The fields of an object. An ORM's entity keeps them behind getters, where a spread or `Object.keys` finds none.
import { isLazyRelation } from './entities';
import { ignoreRejection, isThenable, tagOf } from './values';

/** Every key that holds data: the object's own, and those that it inherits and that are enumerable or getters. */
export function fieldsOf(object: object): PropertyKey[] {
  const fields = new Set<PropertyKey>();
  for (let owner: object | null = object; owner; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { enumerable, get } = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
      if (enumerable || (get && key !== '__proto__')) fields.add(key);
    }
  }
  return [...fields];
}

/** Getters that have given a promise. They are look-ups, and not fields. */
const lookUps = new WeakSet<object>();

/** Reads a field that the policy may never use, so a getter that throws or rejects is not a failure. */
export function peekField(object: object, key: PropertyKey): unknown {
  const getter = findGetter(object, key);
  if (getter && (lookUps.has(getter) || isLazyRelation(getter))) return undefined;
  try {
    const value: unknown = Reflect.get(object, key);
    if (!getter || !isThenable(value)) return value;
    lookUps.add(getter);
    // To wait for a query builder would run it.
    if (tagOf(value) === 'Promise') ignoreRejection(value);
  } catch {
    // It counts as missing.
  }
}

function findGetter(object: object | null, key: PropertyKey): (() => unknown) | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ?? { get: findGetter(Object.getPrototypeOf(object), key) }
  ).get;
}
