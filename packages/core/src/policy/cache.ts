// What the checks of one call share: the items of a `filter`, or the names of `permittedActivities`.
import type { Memo } from '../support/memo';
import type { Batcher } from './batch';
import { type Assertion, type CachedAssertion, lookUp, type Registry } from './registry';

export interface Cache {
  /** By the assertion's name. */
  readonly entries: Map<unknown, CacheEntry>;
  /** Set by `filter`. With it, `batched` assertions collect their calls and `where` assertions keep their conditions. */
  readonly batcher: Batcher | undefined;
}

/** What is kept of one assertion. */
export interface CacheEntry {
  readonly assertion: Assertion;
  /** Set for an assertion that does its own caching. */
  readonly callCached: CachedAssertion | undefined;
  /** Its async answers, by their arguments. Undefined until it has given one. */
  answers: Memo<Promise<unknown>> | undefined;
}

export function createCache(batcher?: Batcher): Cache {
  return { entries: new Map(), batcher };
}

/** It throws on an unknown name. */
export function cacheEntryFor(cache: Cache, registry: Registry, name: unknown): CacheEntry {
  return cache.entries.get(name) ?? addEntry(cache, registry, name);
}

function addEntry({ entries, batcher }: Cache, registry: Registry, name: unknown): CacheEntry {
  const assertion = lookUp('assertion', registry.assertions, name);
  const entry: CacheEntry = {
    assertion,
    callCached: batcher && assertion.withCache?.(name, batcher),
    answers: undefined,
  };
  entries.set(name, entry);
  return entry;
}
