// When a batch is sent. `filter` decides that for its items, and the timed batcher for a `forUser` object's checks.

/** The most calls in one batch, unless `filter` is told otherwise. */
export const BATCH_SIZE = 1000;

export interface Batcher {
  /** One for each look-up that has been called, in the order of their first calls. */
  readonly queues: Map<object, BatchQueue>;
  /** Called when a check starts to wait for a batch. */
  onWait(): void;
}

/** The calls that wait for one look-up. */
export interface BatchQueue {
  readonly unsent: Waiter[];
  /** Sends one batch, and gives a function to resume each check that waits for it. */
  send(size: number): Promise<(() => void)[]>;
}

/** A check that waits for the answer to a call. */
export interface Waiter {
  readonly args: readonly unknown[];
  /** The arguments, with each array as it was when the call was made. */
  readonly keys: readonly unknown[];
  resume(answer: Promise<unknown>): void;
}
