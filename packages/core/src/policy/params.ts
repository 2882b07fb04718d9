import { hasHiddenFields, isMethod, isPlainObject, isRecord, mustBe } from '../support/values';

export type Params = Record<string, unknown>;

/** Params are given as an object, or as a function that returns one. */
export function readParams(given: unknown): Params {
  const params: unknown = typeof given === 'function' ? given() : given;
  if (!isRecord(params)) throw mustBe('The params', 'an object', params);
  return params;
}

/** The params with the user who is asking. It throws if they hold another. */
export function withUser(params: Params, user: unknown): Params {
  if ('user' in params) {
    if (params.user === user) return params;
    if (params.user || user) throw otherUserError();
  }
  if (!isPlainObject(params)) throw mustBe('Params with no "user"', 'an object literal', params);
  return addUser(params, user, true);
}

/** A copy of the params with this user. What a spread would drop, such as a class's getters, is read from the original. */
export function addUser(params: Params, user: unknown, isLiteral: boolean = isPlainObject(params)): Params {
  const copy = { user, ...params };
  copy.user = user;
  const isWhole = isLiteral && !hasHiddenFields(params);
  return isWhole ? copy : readingThrough(copy, params);
}

/** Getters, setters and methods run on the original, since they may use its private fields. */
function readingThrough(copy: Params, original: object): Params {
  return new Proxy(copy, {
    get(_, key) {
      if (key === 'user') return copy.user;
      const value: unknown = Reflect.get(original, key);
      return isMethod(original, key, value) ? value.bind(original) : value;
    },
    set(_, key, value) {
      const isSet = key === 'user' || Reflect.set(original, key, value);
      if (isSet && (key === 'user' || Object.hasOwn(original, key))) copy[key as string] = value;
      return isSet;
    },
    has: (_, key) => key in copy || key in original,
    getPrototypeOf: () => Object.getPrototypeOf(original),
  });
}

export function otherUserError(): Error {
  return new Error('The params hold another "user" than the one who is asking; give it another name');
}
