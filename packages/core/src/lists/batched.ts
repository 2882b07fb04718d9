import type { Answer } from '../model/rule-types';
import type { Batcher } from '../policy/batch';
import type { CachedAssertion, Caching } from '../policy/registry';
import { withDeadline } from '../support/deadline';
import { CACHING } from '../support/marks';
import { createMemo, readMemo, writeMemo } from '../support/memo';
import { mustBe } from '../support/values';

type LookUp = (calls: unknown[][]) => unknown;

/** A call that has not been answered, and the checks that wait for it. */
interface Entry {
  readonly args: unknown[];
  readonly waiting: ((answer: Promise<unknown>) => void)[];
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
  lookUp: (calls: Args[]) => readonly Answer[] | PromiseLike<readonly Answer[]>,
): (...args: Args) => Promise<Answer> {
  if (typeof lookUp !== 'function') throw mustBe('The argument of batched()', 'a function', lookUp);

  async function batchedAssertion(...args: Args): Promise<Answer> {
    return (await answerAll(lookUp as LookUp, [args]))[0] as Answer;
  }
  const caching: Caching = {
    assertion: batchedAssertion,
    withCache: (name, batcher) => createQueue(batcher, name, lookUp as LookUp),
  };
  return Object.assign(batchedAssertion, { [CACHING]: caching });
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

/** Adds a queue to the batcher, and gives the function that puts a call in it. */
function createQueue(batcher: Batcher, name: unknown, lookUp: LookUp): CachedAssertion {
  // An answer takes the place of its entry, so that a long list keeps little for each item.
  const seen = createMemo<Entry | Promise<unknown>>();
  const unsent: Entry[] = [];
  const [yes, no] = [Promise.resolve(true), Promise.resolve(false)];

  async function send(size: number, timeoutMs: number): Promise<(() => void)[]> {
    const batch = unsent.splice(0, size);
    // Copies, since the look-up may change them.
    const calls = batch.map(({ args }) => [...args]);
    const pending = withDeadline(answerAll(lookUp, calls), name, timeoutMs);
    // A failure reaches each check as its answer.
    const answers = await pending.catch(() => undefined);
    return batch.flatMap(({ args, waiting }, position) => {
      const value = answers?.[position];
      const answer = !answers
        ? pending
        : value === true
          ? yes
          : value === false
            ? no
            : Promise.resolve(value);
      writeMemo(seen, args, answer);
      return waiting.map((resume) => () => resume(answer));
    });
  }
  batcher.queues.push({ unsent, send });

  return (call) => {
    const known = readMemo(seen, call, 1);
    if (known instanceof Promise) return known;
    const entry = known ?? { args: call.slice(1), waiting: [] };
    if (!known) unsent.push(writeMemo(seen, entry.args, entry) as Entry);
    batcher.onWait();
    return new Promise((resolve) => entry.waiting.push(resolve));
  };
}
