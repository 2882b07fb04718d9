import type { Call } from '../ask';
import { permits } from '../decide';
import { EvaluationError } from '../errors';
import type { Memo } from '../memo';
import { A_COUNT, checkOptions } from '../options';
import { lookUp, type Registry } from '../registry';
import { createRun } from '../run';
import { mustBe } from '../values';

export interface FilterOptions {
  /** The most calls in one batch. The default is 1,000. */
  batchSize?: number;
  /** The most other async assertions in flight. The default is 32. */
  concurrency?: number;
}

/** Starts or resumes the check of one item. */
export type Task = () => void;

/** The calls that wait for one `batched` assertion. */
export interface Queue {
  readonly unsent: readonly unknown[];
  /** Sends one batch, and gives the tasks that resume its items. */
  send(size: number, timeoutMs: number): Promise<Task[]>;
}

/** What a `batched` assertion sees of a `filter` call. */
export interface List {
  readonly queues: Map<unknown, Queue>;
  /** Gives up an item's turn, until one of the queue's tasks resumes it. */
  pause(): void;
}

/** Puts a call in its queue. The code travels on the assertion, so that other bundles do not carry it. */
export type Join = (list: List, call: Call) => Promise<unknown>;

/** How many items, beyond one batch, may wait at once. Each holds its half-evaluated rule in memory. */
const MAX_WAITING = 20_000;

/**
 * An item has one assertion in flight at most, so limiting the items that have a turn limits those
 * assertions. A batch is sent when no item can move without it, which makes it as full as it can be.
 */
export async function filter(
  registry: Registry,
  name: string,
  items: Iterable<unknown>,
  toParams: (item: unknown) => unknown,
  options: FilterOptions = {},
): Promise<unknown[]> {
  let all: unknown[];
  try {
    lookUp('activity', registry.activities, name);
    checkOptions(options, { batchSize: A_COUNT, concurrency: A_COUNT });
    if (typeof toParams !== 'function')
      throw mustBe('The third argument of filter', 'item => params', toParams);
    all = [...items];
  } catch (thrown) {
    throw new EvaluationError(name, thrown);
  }
  const { batchSize = 1000, concurrency = 32 } = options;
  const allowed = all.map(() => false);
  const memo: Memo = {};
  let failure: unknown;
  let moving = 0;
  let started = 0;
  let finished = 0;
  let onTurnEnded: (() => void) | undefined;

  const turnEnded = () =>
    new Promise<void>((resolve) => {
      onTurnEnded = resolve;
    });
  const list: List = { queues: new Map(), pause: endTurn };
  function endTurn(): void {
    moving--;
    onTurnEnded?.();
  }
  function stop(thrown: unknown): void {
    failure ??= thrown;
    endTurn();
  }
  function startNext(): void {
    const position = started++;
    function finish(isAllowed: boolean): void {
      allowed[position] = isAllowed;
      finished++;
      endTurn();
    }
    const run = createRun(registry, true, memo);
    run.list = list;
    try {
      const result = permits(run, name, () => toParams(all[position]));
      if (typeof result === 'boolean') finish(result);
      else result.then(finish, stop);
    } catch (thrown) {
      stop(thrown);
    }
  }

  const mayStart = () => started < all.length && started - finished < MAX_WAITING + batchSize;
  let resumes: Task[] = [];
  for (;;) {
    for (let next = 0; next < resumes.length || mayStart(); next++) {
      if (moving === concurrency) await turnEnded();
      if (failure) break;
      moving++;
      (resumes[next] ?? startNext)();
    }
    while (moving > 0) await turnEnded();
    if (failure) throw failure;
    resumes = [];
    if (mayStart()) continue;

    const queues = [...list.queues.values()].filter(({ unsent }) => unsent.length > 0);
    // While items are still to start, the fullest queue goes. After that the first does, which may fill the others.
    if (started < all.length) queues.sort((a, b) => b.unsent.length - a.unsent.length);
    if (!queues[0]) break;
    resumes = await queues[0].send(batchSize, registry.timeoutMs);
  }
  return all.filter((_, position) => allowed[position]);
}
