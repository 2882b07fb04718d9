// The fields of an object. An ORM's entity keeps them behind getters, where a spread or `Object.keys` finds none.
import { ignoreRejection, tagOf } from './values';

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

/** Reads a field that the policy may never use, so a getter that throws or rejects is not a failure. */
export function peekField(object: object, key: PropertyKey): unknown {
  if (isLazyRelation(object, key)) return undefined;
  try {
    const value: unknown = Reflect.get(object, key);
    if (tagOf(value) === 'Promise') ignoreRejection(value as Promise<unknown>);
    return value;
  } catch {
    return undefined;
  }
}

/** TypeORM defines a lazy relation on the entity and again on its class. Reading it would start a query. */
function isLazyRelation(object: object, key: PropertyKey): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const prototype = own?.get && !own.enumerable && Object.getPrototypeOf(object);
  return !!prototype && !!Object.getOwnPropertyDescriptor(prototype, key)?.get;
}
