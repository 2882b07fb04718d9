// What checks share: those of one call, such as the items of a `filter`, or those of one `forUser` object.
import { isDenial } from '../model/deny';
import type { Call } from '../model/rule';
import { type Memo, writeMemo } from '../support/memo';
import type { Batcher } from './batch';
import { createListKeys, type ListKeys } from './keys';
import { type Assertion, lookUp, type Registry } from './registry';

export interface Cache {
  readonly registry: Registry;
  /** Every cache keeps async answers. The wider two also batch calls and keep the conditions of `where`. */
  readonly scope: 'check' | 'filter' | 'user';
  /** In the scope 'user', who is asking. */
  readonly user: unknown;
  /** By the assertion's name. */
  readonly entries: Map<unknown, CacheEntry>;
  readonly lists: ListKeys;
  /** In the scope 'user', how many answers are awaited. */
  inFlight: number;
  /** In the scope 'user', a function to drop each answer that has failed. */
  readonly failures: (() => void)[];
  /** In the scope 'user', called when an answer is no longer awaited. */
  onSettled: (() => void) | undefined;
}

/** What is kept of one assertion. */
export interface CacheEntry {
  readonly assertion: Assertion;
  /** Set for an assertion that does its own caching. */
  readonly callCached: CachedAssertion | undefined;
  /** Its async answers, by their arguments. Undefined until it has given one. */
  answers: Memo<Promise<unknown> | null> | undefined;
}

/**
 * An assertion that remembers its work, and checks its own arguments. A promise from it already has a deadline. `started` is the answer of a
 * plain call that was made before there was a cache.
 */
export type CachedAssertion = (
  call: Call,
  batcher?: Batcher,
  started?: unknown,
) => boolean | Promise<unknown>;

export function createCache(registry: Registry, scope: Cache['scope'], user?: unknown): Cache {
  return {
    registry,
    scope,
    user,
    entries: new Map(),
    lists: createListKeys(),
    inFlight: 0,
    failures: [],
    onSettled: undefined,
  };
}

/** Readies a cache for one more call. A failure lasts for the calls that are under way, and no longer. */
export function reuseCache(cache: Cache): Cache {
  cache.lists.recent = undefined;
  while (cache.failures.length > 0) cache.failures.pop()?.();
  return cache;
}

/** It throws on an unknown name. */
export function cacheEntryFor(cache: Cache, name: unknown): CacheEntry {
  return cache.entries.get(name) ?? addEntry(cache, name);
}

function addEntry(cache: Cache, name: unknown): CacheEntry {
  const assertion = lookUp('assertion', cache.registry.assertions, name);
  const callCached = assertion.withCache?.(name, cache) as CachedAssertion | undefined;
  const entry: CacheEntry = { assertion, callCached, answers: undefined };
  cache.entries.set(name, entry);
  return entry;
}

/** False for a callback's error too, since that may be an outage. */
export const isAnswer = (value: unknown): boolean => typeof value === 'boolean' || isDenial(value);

/** Keeps a promise in a memo. It has failed if it rejects, or if its value does not pass `isSound`. */
export function keepPending<Value>(
  cache: Cache,
  memo: Memo<unknown>,
  keys: readonly unknown[],
  pending: Promise<Value>,
  isSound: (value: Value) => boolean = isAnswer,
): Promise<Value> {
  if (cache.scope === 'user') {
    const settle = (isKept?: boolean) => {
      cache.inFlight--;
      if (!isKept) cache.failures.push(() => writeMemo(memo, keys, null));
      cache.onSettled?.();
    };
    cache.inFlight++;
    pending.then(isSound).then(settle, () => settle());
  }
  writeMemo(memo, keys, pending);
  return pending;
}
