import { isPlainObject, isRecord, mustBe } from '../support/values';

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
  // A copy of an instance would lose its getters, and the activity would read them as undefined.
  if (!isPlainObject(params)) throw mustBe('Params with no "user"', 'an object literal', params);
  return { user, ...params };
}

export function otherUserError(): Error {
  return new Error('The params hold another "user" than the one who is asking; give it another name');
}
