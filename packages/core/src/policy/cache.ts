// What the checks of one call share: the items of a `filter`, or the names of `permittedActivities`.
import type { Call } from '../model/rule';
import { createMemo, type Memo } from '../support/memo';

export interface Cache {
  /** The answers of async assertions, by their call. */
  readonly answers: Memo<Promise<unknown>>;
  /** What each `where` assertion has built. Only that assertion reads its entry. */
  readonly conditions: Map<unknown, unknown>;
  /** Set where calls to `batched` assertions are collected and sent together. */
  readonly batcher: Batcher | undefined;
}

/** Decides when batches are sent. */
export interface Batcher {
  /** One for each `batched` assertion that has been called, by its name. */
  readonly queues: Map<unknown, BatchQueue>;
  /** Called when a check starts to wait for a batch. */
  onWait(): void;
}

/** The calls that wait for one `batched` assertion. */
export interface BatchQueue {
  readonly unsent: readonly unknown[];
  /** Sends one batch, and gives a function to resume each check that waits for it. */
  send(size: number, timeoutMs: number): Promise<(() => void)[]>;
}

/**
 * The mark of an assertion that can use the cache. The code travels on the assertion, so that a bundle
 * without such an assertion does not carry it.
 */
export interface Caching {
  /** A wrapper may have copied the mark, and must then be called like any other assertion. */
  readonly assertion: unknown;
  /** The answer, or undefined to have the assertion called as usual. A promise has its own deadline. */
  answer(cache: Cache, call: Call): boolean | Promise<unknown> | undefined;
}

export function createCache(batcher?: Batcher): Cache {
  return { answers: createMemo(), conditions: new Map(), batcher };
}
