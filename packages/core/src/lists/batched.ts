import type { Call } from '../model/rule';
import type { Answer } from '../model/rule-types';
import type { Batcher, BatchQueue, Cache, Caching } from '../policy/cache';
import { withDeadline } from '../support/deadline';
import { CACHING } from '../support/marks';
import { createMemo, readMemo, writeMemo } from '../support/memo';
import { type MaybePromise, mustBe } from '../support/values';

type LookUp = (calls: unknown[][]) => MaybePromise<readonly unknown[]>;

/** A call that has not been answered, and the checks that wait for it. */
interface Entry {
  readonly call: Call;
  readonly waiting: ((answer: Promise<unknown>) => void)[];
}

interface Queue extends BatchQueue {
  add(call: Call): Promise<unknown>;
}

/**
 * Makes an assertion that answers many calls with one look-up. `filter` sends the calls together; a
 * single check sends a batch of one.
 *
 * @example
 * const hasReviewer = batched(async (calls: [Post, User][]) => {
 *   const reviewed = await findReviewed(calls);
 *   return calls.map(([post]) => reviewed.has(post.id));
 * });
 */
export function batched<Args extends unknown[]>(
  lookUp: (calls: Args[]) => MaybePromise<readonly Answer[]>,
): (...args: Args) => Promise<Answer> {
  if (typeof lookUp !== 'function') throw mustBe('The argument of batched()', 'a function', lookUp);

  async function batchedAssertion(...args: Args): Promise<Answer> {
    return (await answerAll(lookUp as LookUp, [args]))[0] as Answer;
  }
  function answer({ batcher }: Cache, call: Call): Promise<unknown> | undefined {
    if (!batcher) return undefined;
    const [name] = call;
    if (!batcher.queues.has(name)) batcher.queues.set(name, createQueue(batcher, name, lookUp as LookUp));
    return (batcher.queues.get(name) as Queue).add(call);
  }
  return Object.assign(batchedAssertion, {
    [CACHING]: { assertion: batchedAssertion, answer } satisfies Caching,
  });
}

async function answerAll(lookUp: LookUp, calls: unknown[][]): Promise<readonly unknown[]> {
  // Read the length first, since the look-up may change its list.
  const expected = calls.length;
  const answers = await lookUp(calls);
  if (!Array.isArray(answers)) throw mustBe('The answer to a batch', 'an array', answers);
  // An answer may be a promise. Awaiting it here puts it under the batch's deadline.
  const settled = await Promise.all(answers);
  if (settled.length === expected) return settled;
  throw new RangeError(
    `A batch of ${expected} calls got ${settled.length} answers; give one answer a call, in order`,
  );
}

function createQueue(batcher: Batcher, name: unknown, lookUp: LookUp): Queue {
  // An answer takes the place of its entry, so that a long list keeps little for each item.
  const seen = createMemo<Entry | Promise<unknown>>();
  const unsent: Entry[] = [];

  return {
    unsent,

    add(call) {
      const known = readMemo(seen, call);
      if (known instanceof Promise) return known;
      const entry = known ?? (writeMemo(seen, call, { call, waiting: [] }) as Entry);
      if (!known) unsent.push(entry);
      batcher.onWait();
      return new Promise((resolve) => entry.waiting.push(resolve));
    },

    async send(size, timeoutMs) {
      const batch = unsent.splice(0, size);
      const calls = batch.map(({ call }) => call.slice(1));
      const pending = withDeadline(answerAll(lookUp, calls), name, timeoutMs);
      // A failure reaches each item as its answer.
      const answers = await pending.catch(() => undefined);
      const [yes, no] = [Promise.resolve(true), Promise.resolve(false)];
      return batch.flatMap(({ call, waiting }, position) => {
        const value = answers?.[position];
        const answer = !answers
          ? pending
          : value === true
            ? yes
            : value === false
              ? no
              : Promise.resolve(value);
        writeMemo(seen, call, answer);
        return waiting.map((resume) => () => resume(answer));
      });
    },
  };
}
