// An async assertion's answers. A sync one is called each time.
import { isDenial } from '../model/deny';
import { applyCall, checkArguments } from '../model/rule';
import { isThenable } from '../support/values';
import { type Ask, findStore, type StoreKey } from './cache';
import { readMemo } from './memo';
import { keepCall, takeKeys } from './pending';

/** Only booleans and denials stay cached. A callback's error may be temporary. */
export const isLastingAnswer = (value: unknown): boolean => typeof value === 'boolean' || isDenial(value);

/** Asks a plain function. */
export function askPlainly(assertion: (...args: unknown[]) => unknown, takesUndefined = false): Ask {
  return askOnce((call) => {
    if (!takesUndefined) checkArguments(call);
    return applyCall(assertion, call, 1);
  });
}

/** If `run` is async, it runs once for the same arguments. */
export function askOnce(run: Ask, isLasting: (value: unknown) => boolean = isLastingAnswer): Ask {
  const key: StoreKey<Promise<unknown>> = {};
  const calls = { key, from: 1, run, isLasting };
  /** Undefined until the first call. */
  let isAsync: boolean | undefined;

  return (call, caller) => {
    const keys = isAsync === false ? undefined : takeKeys(caller, call);
    const store = keys && caller.cache && findStore(caller.cache, key);
    const known = store && readMemo(store.memo, keys, 1);
    if (known) return known;
    const given = run(call, caller);
    if (typeof given === 'boolean' || !isThenable(given)) {
      isAsync ??= false;
      return given;
    }
    isAsync = true;
    return caller.isSync ? given : keepCall(calls, caller, call, given, keys);
  };
}
