// From an activity's name and params to an error, or to nothing where it allows.
import { createBouncer, type Decision } from '@bouncer/core';
import { decideNow } from '@bouncer/core/adapter';
import { errorOf, failure, notAuthenticated } from './errors';
import { evaluate } from './evaluate';
import { asFunction } from './look-up';
import type { CheckCallback, Instance, Leaf, Params } from './types';

/** What errors and the route audit call the activity of a `null` name. */
export const ANY_USER = '(any user)';

const anyUser = /* @__PURE__ */ createBouncer({ assertions: {}, activities: { [ANY_USER]: () => true } });

/** Allows where the params are an object with a user. */
export function checkUser(activity: string, params: unknown): Decision {
  return { ...(decideNow(anyUser, ANY_USER, params) as Decision), activity };
}

/** It throws on an unknown name. */
export function activityOf(bouncer: Instance, name: string): Leaf {
  return asFunction('activity', name, bouncer.getActivity(name));
}

/** `_canPerformActivity`, which every check of 0.1 goes through. */
export function check(this: Instance, name: string | null, params: Params, callback: CheckCallback): void {
  const activity = name ?? ANY_USER;
  let decision: Decision;
  let rule: unknown;
  try {
    const own = (typeof params === 'function' ? (params as Leaf)() : copyOf(params)) ?? {};
    decision = checkUser(activity, own);
    if (decision.allowed && name !== null) rule = activityOf(this, name).call(this, own);
  } catch (thrown) {
    decision = failure(activity, thrown);
  }

  const finish = (decided: Decision) => (decided.allowed ? callback() : callback(errorOf(decided), decided));
  if (decision.outcome === 'unauthenticated') callback(notAuthenticated(this, activity), decision);
  else if (!decision.allowed || name === null) finish(decision);
  else evaluate(this, activity, rule, finish);
}

/** What one check writes to its params must not reach another. The copy reads as the original does. */
export function copyOf(params: unknown): unknown {
  if (typeof params !== 'object' || params === null || Array.isArray(params)) return params;
  // An instance's getters and methods may read private fields, so they run on the instance itself.
  const prototype =
    Object.getPrototypeOf(params) === Object.prototype
      ? Object.prototype
      : new Proxy(params, { get: readBound });
  const copy = Object.create(prototype);
  for (const key of Reflect.ownKeys(params)) {
    const { get, value, enumerable } = Object.getOwnPropertyDescriptor(params, key) as PropertyDescriptor;
    const access = get
      ? {
          get: () => get.call(params),
          set: (own: unknown) => void Object.defineProperty(copy, key, { value: own, writable: true }),
        }
      : { value, writable: true };
    Object.defineProperty(copy, key, { ...access, enumerable, configurable: true });
  }
  return copy;
}

function readBound(target: object, key: string | symbol): unknown {
  const value: unknown = Reflect.get(target, key);
  return typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(target, key)
    ? value.bind(target)
    : value;
}

/** Checks through `this._canPerformActivity`. A replacement for it that throws or calls back twice lets nobody in. */
export function runCheck(
  bouncer: Instance,
  name: string | null,
  params: unknown,
  callback: CheckCallback,
): void {
  let hasAnswered = false;
  const once: CheckCallback = (error, decision) => {
    if (hasAnswered) return;
    hasAnswered = true;
    callback(error, decision);
  };
  try {
    bouncer._canPerformActivity(name, params, once);
  } catch (thrown) {
    // The callback itself has thrown.
    if (hasAnswered) throw thrown;
    once(errorOf(failure(name ?? ANY_USER, thrown)));
  }
}
