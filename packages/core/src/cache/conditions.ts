// The conditions of a `where` assertion, by the arguments after the row.
import { type Call, checkArguments } from '../model/rule';
import { type Caller, findStore, type StoreKey, storeOf } from './cache';
import { keysOf } from './keys';
import { readMemo, writeMemo } from './memo';
import { keepCall, takeKeys } from './pending';

/** Arguments that differ for each row would otherwise keep a condition for each. An async one is always kept. */
const MAX_KEPT = 1000;

/** Reading a longer array again for each row would take more time than testing the row. */
const LONG_LIST = 16;

/** Gives the condition of a call. A promise has a deadline. */
export type Build<Built> = (call: Call, caller: Caller) => Built | Promise<Built>;

/** Builds a condition once for the same arguments. A single check keeps only an async one. */
export function buildOnce<Built extends object>(build: Build<Built>): Build<Built> {
  const key: StoreKey<Built | Promise<Built>> = {};
  const calls = { key, from: 2, run: build, isLasting: () => true };
  /** Undefined until the first call. */
  let isAsync: boolean | undefined;

  function buildAndKeep(call: Call, caller: Caller): Built | Promise<Built> {
    checkArguments(call);
    const { cache } = caller;
    const store = cache && cache.scope !== 'check' && storeOf(cache, key);
    const hasRoom = store && store.size < MAX_KEPT;
    const keys = hasRoom || isAsync !== false ? takeKeys(caller, call) : undefined;
    const built = build(call, caller);
    isAsync ||= 'then' in built;
    if ('then' in built) return caller.isSync ? built : keepCall(calls, caller, call, built, keys);
    if (hasRoom && keys) {
      store.size++;
      writeMemo(store.memo, keys.slice(2), built);
    }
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
