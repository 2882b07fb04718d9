// Keeping a value that is still to come.
import type { Call } from '../model/rule';
import { withDeadline } from '../support/deadline';
import { type Cache, type Caller, cacheOf } from './cache';
import { copyLists, hasChanged, keysOf } from './keys';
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

/**
 * What an async function gives for a call, under the deadline, and the call's keys. If an array among the arguments
 * changes meanwhile, the function may have read either version. It then runs again, on the array as it was.
 */
export function awaitCall<Value>(
  caller: Caller,
  call: Call,
  started: PromiseLike<Value>,
  runAgain: (call: Call) => Value | PromiseLike<Value>,
): { keys: Call; pending: Promise<Value> } {
  const keys = keysOf(cacheOf(caller).lists, call);
  const exact =
    keys === call
      ? started
      : Promise.resolve(started).then((value) =>
          hasChanged(call, keys) ? runAgain(copyLists(keys)) : value,
        );
  return { keys, pending: withDeadline(exact, call[0], caller.policy.timeoutMs) };
}
