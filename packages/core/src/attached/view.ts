// The objects that stand for a row: what the app gets, and what its policy gets.
import type { Row } from '../conditions/rows';
import { isMethod } from '../support/values';

/** Another object for the same row, so that the row itself stays unattached. `convert` may replace what is read. */
export function passThrough(row: Row, convert: (value: unknown) => unknown = (value) => value): Row {
  return new Proxy(row, {
    get(_, key) {
      const value: unknown = Reflect.get(row, key);
      if (isMethod(row, key, value)) return value.bind(row);
      // A proxy must give a frozen field as it is.
      return Object.isFrozen(row) ? value : convert(value);
    },
    set: (_, key, value) => Reflect.set(row, key, value),
  });
}

/** The row without its relations. To read one is an error, since `undefined` would allow under NOT. */
export function hideRelations(row: Row, isRelation: (name: string) => boolean): Row {
  const isHidden = (key: PropertyKey) => typeof key === 'string' && isRelation(key);
  function check(key: PropertyKey): PropertyKey {
    if (!isHidden(key)) return key;
    throw new Error(
      `"${String(key)}" is a relation of an attached row, so a policy cannot read it. Test it in a rule, with a where() assertion or via()`,
    );
  }

  /** An entity's getter or method may read a relation too. One that has private fields can only run on the entity. */
  function onView(run: (self: Row) => unknown): unknown {
    try {
      return run(view);
    } catch (thrown) {
      if (!(thrown instanceof TypeError)) throw thrown;
      return run(row);
    }
  }

  const view: Row = new Proxy(row, {
    get(_, key) {
      const value = onView((self) => Reflect.get(row, check(key), self));
      if (typeof value === 'function' && Object.hasOwn(row, key))
        throw new Error(
          `"${String(key)}" is a function that is bound to an attached row, and could read a relation that is not there. Make it a method or a getter`,
        );
      return isMethod(row, key, value)
        ? (...args: unknown[]) => onView((self) => value.apply(self, args))
        : value;
    },
    set: (_, key, value) => Reflect.set(row, key, value),
    has: (_, key) => check(key) in row,
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(row, check(key)),
    ownKeys: () => Reflect.ownKeys(row).filter((key) => !isHidden(key)),
  });
  return view;
}
