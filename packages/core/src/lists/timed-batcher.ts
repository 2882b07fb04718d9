// When the batches of a `forUser` object's single checks are sent.
import { BATCH_SIZE, type Batcher, type BatchQueue } from '../policy/batch';
import type { Cache } from '../policy/cache';

/** In turns of a timer, which take about a millisecond each. */
const MAX_WAIT = 50;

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
  let isScheduled = false;
  /** How many of the answers in flight have outlasted a wait. No later batch waits for those. */
  let overdue = 0;

  function sendWhenQuiet(waited: number): void {
    overdue = waited === MAX_WAIT ? cache.inFlight : Math.min(overdue, cache.inFlight);
    for (const queue of queues) if (cache.inFlight === overdue || waited === MAX_WAIT) sendAll(queue);
    isScheduled = queues.some(({ unsent }) => unsent.length > 0);
    if (isScheduled) setTimeout(sendWhenQuiet, 1, waited + 1);
  }

  function onWait(): void {
    if (!isScheduled) setTimeout(sendWhenQuiet, 0, 0);
    isScheduled = true;
  }
  return { queues, onWait };
}

function sendAll({ unsent, send }: BatchQueue): void {
  while (unsent.length > 0) {
    send(BATCH_SIZE).then((resumes) => {
      for (const resume of resumes) resume();
    });
  }
}
