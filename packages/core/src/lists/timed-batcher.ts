// When the batches of a `forUser` object's single checks are sent.
import { BATCH_SIZE, type Batcher, type BatchQueue } from '../policy/batch';
import type { Cache } from '../policy/cache';

/** In turns of a timer, which take about a millisecond each. */
const MAX_WAIT = 50;

/** How many promise callbacks in a row a check may take to join a batch, under fake timers. */
const PROMISE_TURNS = 100;

const batchers = new WeakMap<Cache, Batcher>();

export function timedBatcherOf(cache: Cache): Batcher {
  const batcher = batchers.get(cache) ?? createTimedBatcher(cache);
  batchers.set(cache, batcher);
  return batcher;
}

/**
 * A batch waits while other answers are in flight, since their checks may yet join it. The wait has a limit: such
 * an answer may be slow, or may itself be waiting for this batch.
 */
function createTimedBatcher(cache: Cache): Batcher {
  const queues: BatchQueue[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** How many of the answers in flight have outlasted a wait. No later batch waits for those. */
  let overdue = 0;

  function sendWhenQuiet(waited: number): void {
    overdue = waited === MAX_WAIT ? cache.inFlight : Math.min(overdue, cache.inFlight);
    for (const queue of queues) if (cache.inFlight === overdue || waited === MAX_WAIT) sendAll(queue);
    clearTimeout(timer);
    timer = queues.some(({ unsent }) => unsent.length > 0)
      ? setTimeout(sendWhenQuiet, 1, waited + 1)
      : undefined;
  }

  /** A fake timer may never fire, so this waits for promise callbacks in its place. */
  let isFlushing = false;
  async function flushUnderFakeTimers(): Promise<void> {
    isFlushing = true;
    for (let count = 0; count < PROMISE_TURNS; count++) await undefined;
    isFlushing = false;
    if (cache.inFlight <= overdue) sendWhenQuiet(0);
  }

  function wake(): void {
    if (timer !== undefined && !isFlushing && hasFakeTimers()) flushUnderFakeTimers();
  }
  cache.onSettled = wake;

  function onWait(): void {
    timer ??= setTimeout(sendWhenQuiet, 0, 0);
    wake();
  }
  return { queues, onWait };
}

/** Jest, Vitest and Sinon mark their fake, and that of `node:test` has another name. */
function hasFakeTimers(): boolean {
  return 'clock' in setTimeout || '_isMockFunction' in setTimeout || setTimeout.name !== 'setTimeout';
}

function sendAll({ unsent, send }: BatchQueue): void {
  while (unsent.length > 0) {
    send(BATCH_SIZE).then((resumes) => {
      for (const resume of resumes) resume();
    });
  }
}
