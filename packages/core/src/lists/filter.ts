import { BATCH_SIZE, type Batcher } from '../cache/batcher';
import type { Cache } from '../cache/cache';
import { isActivityAllowed } from '../evaluator/decide';
import { createEvaluation, type Policy } from '../evaluator/evaluation';
import { EvaluationError } from '../model/errors';
import { lookUp } from '../policy/registry';
import { A_COUNT, checkOptions } from '../support/options';
import { mustBe } from '../support/values';

/** The options of `filter`. */
export interface FilterOptions {
  /** The most calls in one batch. The default is 1,000. */
  batchSize?: number;
  /** The most other async assertions in flight. The default is 32. */
  concurrency?: number;
}

/** How many items, beyond one batch, may wait at once. Each holds its half-evaluated rule in memory. */
const MAX_WAITING = 20_000;

/**
 * A check that has started is either active or waiting for a batch. It has at most one assertion in flight,
 * so limiting the active checks limits those assertions. A batch is sent only when no check is active,
 * which makes it as full as it can be.
 */
export async function filterItems(
  policy: Policy,
  cache: Cache,
  name: string,
  items: Iterable<unknown>,
  toParams: (item: unknown) => unknown,
  options: FilterOptions = {},
): Promise<unknown[]> {
  let all: unknown[];
  try {
    lookUp('activity', policy.activities, name);
    checkOptions(options, { batchSize: A_COUNT, concurrency: A_COUNT });
    if (typeof toParams !== 'function')
      throw mustBe('The third argument of filter', 'item => params', toParams);
    all = [...items];
  } catch (thrown) {
    throw new EvaluationError(name, thrown);
  }
  const { batchSize = BATCH_SIZE, concurrency = 32 } = options;
  const allowed = new Uint8Array(all.length);
  const batcher: Batcher = { queues: new Map(), onWait: freeSlot };
  /** In reverse order. */
  let resumes: (() => void)[] = [];
  let failure: unknown;
  let active = 0;
  let started = 0;
  let finished = 0;
  let onFreeSlot: (() => void) | undefined;

  const nextFreeSlot = () =>
    new Promise<void>((resolve) => {
      onFreeSlot = resolve;
    });
  function freeSlot(): void {
    active--;
    onFreeSlot?.();
  }
  function finishItem(position: number, isAllowed: boolean): void {
    if (isAllowed) allowed[position] = 1;
    finished++;
    freeSlot();
  }
  function failItem(thrown: unknown): void {
    failure ??= thrown;
    freeSlot();
  }
  /** The evaluator calls this at once, so that a throw is that item's error. */
  const paramsOfLatest = () => toParams(all[started - 1]);
  function startNextItem(): void {
    const position = started++;
    try {
      const answer = isActivityAllowed(createEvaluation(policy, cache, false, batcher), name, paramsOfLatest);
      if (answer === true || answer === false) finishItem(position, answer);
      else answer.then(finishItem.bind(null, position), failItem);
    } catch (thrown) {
      failItem(thrown);
    }
  }

  const mayStartItem = () => started < all.length && started - finished < MAX_WAITING + batchSize;
  /** Resumes the checks whose batch has answered, and then starts new ones. */
  function fillSlots(): void {
    while (active < concurrency && !failure && (resumes.length > 0 || mayStartItem())) {
      active++;
      if (resumes.length > 0) resumes.pop()?.();
      else startNextItem();
    }
  }

  for (;;) {
    for (fillSlots(); active > 0; fillSlots()) await nextFreeSlot();
    if (failure) throw failure;

    const queues = [...batcher.queues.values()].filter(({ unsent }) => unsent.length > 0);
    // While items are still to start, send the fullest queue. After that send the first, which may fill the others.
    if (started < all.length) queues.sort((a, b) => b.unsent.length - a.unsent.length);
    if (!queues[0]) break;
    resumes = (await queues[0].send(batchSize)).reverse();
  }
  return all.filter((_, position) => allowed[position]);
}
