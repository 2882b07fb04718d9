// Keeping a value that is still to come.
import type { Call } from '../model/rule';
import { withDeadline } from '../support/deadline';
import { type Cache, type Caller, cacheOf, type StoreKey, storeOf } from './cache';
import { hasChanged, keysOf, restoreLists } from './keys';
import { type Memo, writeMemo } from './memo';

/** Keeps a promise in a memo. A `forUser` object drops it again if it rejects, or if its value fails `isLasting`. */
export function keepPending<Value>(
  cache: Cache,
  memo: Memo<unknown>,
  keys: readonly unknown[],
  pending: Promise<Value>,
  isLasting: (value: Value) => boolean,
): Promise<Value> {
  if (cache.scope === 'user') {
    const settle = (isKept?: boolean) => {
      cache.inFlight--;
      if (!isKept) cache.failures.push(() => writeMemo(memo, keys, null));
      cache.batcher?.onSettled();
    };
    cache.inFlight++;
    pending.then(isLasting).then(settle, () => settle());
  }
  writeMemo(memo, keys, pending);
  return pending;
}

/** A call's keys. Take them before the function runs, since it may change an array that it is given. */
export function takeKeys(caller: Caller, call: Call): Call {
  return call.some(Array.isArray) ? keysOf(cacheOf(caller).lists, call) : call;
}

/** How the calls of one function are kept, if it is async. */
export interface AsyncCalls<Value> {
  readonly key: StoreKey<unknown>;
  /** The position of the first argument that the value depends on. */
  readonly from: number;
  run(call: Call, caller: Caller): Value | PromiseLike<Value>;
  isLasting(value: Value): boolean;
}

/**
 * Puts a call that has started under the deadline, and keeps it. If an array among the arguments changes meanwhile,
 * the function may have read either version. It then runs again, on the array as it was.
 * @param keys Undefined if the function was thought to be sync. A call with an array is then not kept.
 */
export function keepCall<Value>(
  calls: AsyncCalls<Value>,
  caller: Caller,
  call: Call,
  started: PromiseLike<Value>,
  keys: Call | undefined = call.some(Array.isArray) ? undefined : call,
): Promise<Value> {
  const exact =
    !keys || keys === call
      ? started
      : Promise.resolve(started).then((value) =>
          hasChanged(call, keys) ? calls.run(restoreLists(call, keys), caller) : value,
        );
  const pending = withDeadline(exact, call[0], caller.policy.timeoutMs);
  if (!keys) return pending;
  const cache = cacheOf(caller);
  return keepPending(cache, storeOf(cache, calls.key).memo, keys.slice(calls.from), pending, calls.isLasting);
}
