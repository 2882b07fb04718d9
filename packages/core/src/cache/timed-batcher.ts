// When the batches of a `forUser` object's single checks are sent.
import { BATCH_SIZE, type Batcher, type BatchQueue } from './batcher';

/** In turns of a timer, which take about a millisecond each. */
const MAX_WAIT = 50;

/** How many promise callbacks in a row a check may take to join a batch, under fake timers. */
const PROMISE_TURNS = 100;

/**
 * A batch waits while other answers are in flight, since their checks may yet join it. The wait has a limit: such
 * an answer may be slow, or may itself be waiting for this batch.
 */
export function createTimedBatcher(cache: { readonly inFlight: number }): Batcher & { onSettled(): void } {
  const queues = new Map<object, BatchQueue>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** How many of the answers in flight have outlasted a wait. No later batch waits for those. */
  let overdue = 0;

  function sendWhenQuiet(waited: number): void {
    overdue = waited === MAX_WAIT ? cache.inFlight : Math.min(overdue, cache.inFlight);
    for (const queue of queues.values())
      if (cache.inFlight === overdue || waited === MAX_WAIT) sendAll(queue);
    clearTimeout(timer);
    timer = [...queues.values()].some(({ unsent }) => unsent.length > 0)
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

  function onWait(): void {
    timer ??= setTimeout(sendWhenQuiet, 0, 0);
    wake();
  }
  return { queues, onWait, onSettled: wake };
}

/** Jest, Vitest and Sinon mark their fake, and that of `node:test` is a bound private method. */
function hasFakeTimers(): boolean {
  return 'clock' in setTimeout || '_isMockFunction' in setTimeout || setTimeout.name.startsWith('bound #');
}

function sendAll({ unsent, send }: BatchQueue): void {
  while (unsent.length > 0) {
    send(BATCH_SIZE).then((resumes) => {
      for (const resume of resumes) resume();
    });
  }
}
