import type { Call } from '../ask';
import { withDeadline } from '../deadline';
import { JOIN } from '../marks';
import { type Memo, recall, remember } from '../memo';
import type { Answer } from '../types';
import { type MaybePromise, mustBe } from '../values';
import type { Join, List, Queue, Task } from './filter';

type LookUp = (calls: unknown[][]) => MaybePromise<readonly unknown[]>;

/** A call that has not been answered, and the items that wait for it. */
interface Entry {
  readonly call: Call;
  readonly waiting: ((answer: Promise<unknown>) => void)[];
}

interface BatchQueue extends Queue {
  join: Join;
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
  function join(list: List, call: Call): Promise<unknown> {
    if (!list.queues.has(call[0])) list.queues.set(call[0], createQueue(call[0], lookUp as LookUp));
    return (list.queues.get(call[0]) as BatchQueue).join(list, call);
  }
  return Object.assign(batchedAssertion, { [JOIN]: join });
}

async function answerAll(lookUp: LookUp, calls: unknown[][]): Promise<readonly unknown[]> {
  // Read first: the look-up may consume its list.
  const expected = calls.length;
  const answers = await lookUp(calls);
  if (!Array.isArray(answers)) throw mustBe('The answer to a batch', 'an array', answers);
  // Awaiting each here keeps a promise among the answers within the batch's deadline.
  const settled = await Promise.all(answers);
  if (settled.length === expected) return settled;
  throw new RangeError(
    `A batch of ${expected} calls got ${settled.length} answers; give one answer a call, in order`,
  );
}

function createQueue(name: unknown, lookUp: LookUp): BatchQueue {
  // An answer takes the place of its entry, so that a long list keeps little for each item.
  const seen: Memo<Entry | Promise<unknown>> = {};
  const unsent: Entry[] = [];

  return {
    unsent,

    join(list, call) {
      const known = recall(seen, call);
      if (known instanceof Promise) return known;
      const entry = known ?? (remember(seen, call, { call, waiting: [] }) as Entry);
      if (!known) unsent.push(entry);
      list.pause();
      return new Promise((resolve) => entry.waiting.push(resolve));
    },

    async send(size, timeoutMs) {
      const batch = unsent.splice(0, size);
      const calls = batch.map(({ call }) => call.slice(1));
      const pending = withDeadline(answerAll(lookUp, calls), name, timeoutMs);
      // A failure reaches each item as its answer.
      const answers = await pending.catch(() => undefined);
      const [yes, no] = [Promise.resolve(true), Promise.resolve(false)];
      return batch.flatMap(({ call, waiting }, position): Task[] => {
        const value = answers?.[position];
        const answer = !answers
          ? pending
          : value === true
            ? yes
            : value === false
              ? no
              : Promise.resolve(value);
        remember(seen, call, answer);
        return waiting.map((resume) => () => resume(answer));
      });
    },
  };
}
