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
  /** Sends one batch, and gives the tasks that resume its items: none if no call waits. */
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
  function start(item: unknown, position: number): void {
    function finish(isAllowed: boolean): void {
      allowed[position] = isAllowed;
      endTurn();
    }
    const run = createRun(registry, true, memo);
    run.list = list;
    try {
      const result = permits(run, name, () => toParams(item));
      if (typeof result === 'boolean') finish(result);
      else result.then(finish, stop);
    } catch (thrown) {
      stop(thrown);
    }
  }

  let tasks: Task[] = all.map((item, position) => () => start(item, position));
  while (tasks.length > 0) {
    for (const task of tasks) {
      if (moving === concurrency) await turnEnded();
      if (failure) break;
      moving++;
      task();
    }
    while (moving > 0) await turnEnded();
    if (failure) throw failure;
    tasks = [];
    for (const queue of list.queues.values()) {
      if (tasks.length === 0) tasks = await queue.send(batchSize, registry.timeoutMs);
    }
  }
  return all.filter((_, position) => allowed[position]);
}
