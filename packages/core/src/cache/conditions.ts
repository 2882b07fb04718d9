// The conditions of a `where` assertion, by the arguments after the row.
import { type Call, checkArguments } from '../model/rule';
import { type Caller, cacheOf, findStore, type StoreKey, storeOf } from './cache';
import { keysOf } from './keys';
import { readMemo, writeMemo } from './memo';
import { awaitCall, keepPending } from './pending';

/** Arguments that differ for each row would otherwise keep a condition for each. An async one is always kept. */
const MAX_KEPT = 1000;

/** Reading a longer array again for each row would take more time than testing the row. */
const LONG_LIST = 16;

/** Gives the condition of a call. A promise has a deadline. */
export type Build<Built> = (call: Call, caller: Caller) => Built | Promise<Built>;

/** Builds a condition once for the same arguments. A single check keeps only an async one. */
export function buildOnce<Built extends object>(build: Build<Built>): Build<Built> {
  const key: StoreKey<Built | Promise<Built>> = {};

  function keep(call: Call, caller: Caller, started: Promise<Built>): Promise<Built> {
    const cache = cacheOf(caller);
    const { keys, pending } = awaitCall(caller, call, started, (again) => build(again, caller));
    return keepPending(cache, storeOf(cache, key).memo, keys.slice(2), pending, () => true);
  }

  function buildAndKeep(call: Call, caller: Caller): Built | Promise<Built> {
    checkArguments(call);
    const built = build(call, caller);
    if ('then' in built) return caller.isSync ? built : keep(call, caller, built);
    const { cache } = caller;
    const store = cache && cache.scope !== 'check' && storeOf(cache, key);
    if (store && store.size++ < MAX_KEPT) writeMemo(store.memo, keysOf(cache.lists, call).slice(2), built);
    return built;
  }

  return (call, caller) => {
    const { cache } = caller;
    // The arguments of a condition that is kept have been checked, but not this call's row.
    const store = cache && call[1] !== undefined && findStore(cache, key);
    if (!store) return buildAndKeep(call, caller);
    return (
      // A call with no array is its own key. Past the limit, no more keys are made for arrays.
      readMemo(store.memo, call, 2) ??
      (store.size < MAX_KEPT ? readMemo(store.memo, keysOf(cache.lists, call, LONG_LIST), 2) : undefined) ??
      buildAndKeep(call, caller)
    );
  };
}
