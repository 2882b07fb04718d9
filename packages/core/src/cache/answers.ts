// An async assertion's answers. A sync one is called each time.
import { isDenial } from '../model/deny';
import { applyCall, type Call, checkArguments } from '../model/rule';
import { isThenable } from '../support/values';
import { type Ask, type Caller, cacheOf, findStore, type StoreKey, storeOf } from './cache';
import { keysOf } from './keys';
import { readMemo } from './memo';
import { awaitCall, keepPending } from './pending';

/** Only booleans and denials stay cached. A callback's error may be temporary. */
export const isLastingAnswer = (value: unknown): boolean => typeof value === 'boolean' || isDenial(value);

/** Asks a plain function. If it is async, it runs once for the same arguments. */
export function askOnce(assertion: (...args: unknown[]) => unknown, takesUndefined = false): Ask {
  const key: StoreKey<Promise<unknown>> = {};
  let hasBeenAsync = false;

  function run(call: Call): unknown {
    if (!takesUndefined) checkArguments(call);
    return applyCall(assertion, call, 1);
  }

  function keep(call: Call, caller: Caller, started: PromiseLike<unknown>): Promise<unknown> {
    hasBeenAsync = true;
    const cache = cacheOf(caller);
    const { keys, pending } = awaitCall(caller, call, started, run);
    return keepPending(cache, storeOf(cache, key).memo, keys.slice(1), pending, isLastingAnswer);
  }

  return (call, caller) => {
    const { cache } = caller;
    const store = hasBeenAsync && cache && findStore(cache, key);
    const known = store && readMemo(store.memo, keysOf(cache.lists, call), 1);
    if (known) return known;
    const given = run(call);
    return typeof given === 'boolean' || !isThenable(given) || caller.isSync
      ? given
      : keep(call, caller, given);
  };
}
