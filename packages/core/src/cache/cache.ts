// What checks share, and the one way in which an assertion uses it. Each other file here keeps one kind of thing.
import type { Call } from '../model/rule';
import type { Batcher } from './batcher';
import { createListKeys, type ListKeys } from './keys';
import { createMemo, type Memo } from './memo';

/**
 * How the evaluator calls an assertion. It gives the answer, or throws. It checks the arguments, uses the cache as
 * this kind of assertion can, and puts a deadline on a promise.
 */
export type Ask = (call: Call, caller: Caller) => unknown;

/** The check or the plan that asks. */
export interface Caller {
  readonly policy: { readonly timeoutMs: number };
  /** If so, a promise will be refused, and needs no deadline. */
  readonly isSync: boolean;
  /** Shared with other checks, or else made when there is first something to keep. */
  cache: Cache | undefined;
  /** Set by `filter`, which sends its own batches. */
  readonly batcher: Batcher | undefined;
}

export interface Cache {
  /** It lasts for one call to the bouncer, for one `filter`, or for as long as a `forUser` object. */
  readonly scope: 'check' | 'filter' | 'user';
  /** In the scope 'user', who is asking. */
  readonly user: unknown;
  readonly stores: Map<StoreKey<unknown>, Store<unknown>>;
  readonly lists: ListKeys;
  /** The rest is for the scope 'user'. How many answers are awaited. */
  inFlight: number;
  /** A function to drop each answer that has failed. */
  readonly failures: (() => void)[];
  /** It sends the batches of concurrent checks, and is made with the first of them. */
  batcher: (Batcher & { onSettled(): void }) | undefined;
}

/** What is kept for one assertion, by the arguments of its calls. Null marks what has been dropped. */
export interface Store<Value> {
  readonly memo: Memo<Value | null>;
  /** How many values count towards a limit, if there is one. */
  size: number;
}

/** Each assertion has its own, which names its store in every cache. The property exists only in the type. */
export interface StoreKey<Value> {
  readonly '~value'?: Value;
}

export function createCache(scope: Cache['scope'], user?: unknown): Cache {
  return {
    scope,
    user,
    stores: new Map(),
    lists: createListKeys(),
    inFlight: 0,
    failures: [],
    batcher: undefined,
  };
}

/** Readies a `forUser` object's cache for one more call. A failure lasts for the calls that are under way, and no longer. */
export function reuseCache(cache: Cache): Cache {
  cache.lists.recent = undefined;
  while (cache.failures.length > 0) cache.failures.pop()?.();
  return cache;
}

export function cacheOf(caller: Caller): Cache {
  caller.cache ??= createCache('check');
  return caller.cache;
}

/** Undefined until something has been kept. */
export function findStore<Value>(cache: Cache, key: StoreKey<Value>): Store<Value> | undefined {
  return cache.stores.get(key) as Store<Value> | undefined;
}

export function storeOf<Value>(cache: Cache, key: StoreKey<Value>): Store<Value> {
  const store = findStore(cache, key) ?? { memo: createMemo(), size: 0 };
  cache.stores.set(key, store);
  return store;
}
