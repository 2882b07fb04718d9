// What a batch looks like to the evaluator. `batched` makes the queues, and their batcher decides when they are sent.

/** The most calls in one batch, unless `filter` is told otherwise. */
export const BATCH_SIZE = 1000;

/** Collects calls to `batched` assertions. */
export interface Batcher {
  /** One for each `batched` assertion that has been called. */
  readonly queues: BatchQueue[];
  /** Called when a check starts to wait for a batch. */
  onWait(): void;
}

/** The calls that wait for one `batched` assertion. */
export interface BatchQueue {
  readonly unsent: readonly unknown[];
  /** Sends one batch, and gives a function to resume each check that waits for it. */
  send(size: number): Promise<(() => void)[]>;
}
