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
    const own = copyOf((typeof params === 'function' ? (params as Leaf)() : params) ?? {});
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

/** What an activity writes to its params must not reach another check. */
function copyOf(params: unknown): unknown {
  if (typeof params !== 'object' || Array.isArray(params)) return params;
  const original = params as object;
  if (Object.getPrototypeOf(original) === Object.prototype) return { ...original };
  // An instance's getters may read private fields, so the copy reads through to it what it has no copy of.
  const inherited = new Proxy(original, { get: (target, key) => Reflect.get(target, key) });
  return Object.setPrototypeOf({ ...original }, inherited);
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
