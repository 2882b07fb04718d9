import type { Denial } from '../model/deny';
import type { Answer } from '../model/rule-types';
import type { Batcher } from '../policy/batch';
import { type Cache, type CachedAssertion, keepPending } from '../policy/cache';
import { keysOf } from '../policy/keys';
import { type Caching, checkArguments } from '../policy/registry';
import { withDeadline } from '../support/deadline';
import { CACHING } from '../support/marks';
import { createMemo, readMemo, writeMemo } from '../support/memo';
import { ignoreRejection, mustBe } from '../support/values';
import { timedBatcherOf } from './timed-batcher';

type LookUp = (this: { readonly deadline: number }, calls: unknown[][]) => unknown;

/** Any answer, unless the look-up gives `deny()` and never `true`, which NOT must be able to tell. */
type AnswerOf<Given> = true extends Given ? Answer : Denial extends Given ? false | Denial : Answer;

/** A check that waits for the answer to a call. */
interface Waiter {
  /** The call's arguments, with each array as it was when the call was made. */
  readonly keys: readonly unknown[];
  resume(answer: Promise<unknown>): void;
}

/**
 * Makes an assertion that answers many calls with one look-up. `filter` and a `forUser` object send the
 * calls together; a single check of the bouncer sends a batch of one. An `Error` in place of an answer fails that call alone.
 * A look-up that takes several requests can stop at `this.deadline`, a time as in `Date.now()`.
 *
 * @example
 * const hasReviewer = batched(async (calls: [Post, User][]) => {
 *   const reviewed = await findReviewed(calls);
 *   return calls.map(([post]) => reviewed.has(post.id));
 * });
 */
export function batched<Args extends unknown[], Given extends Answer | Error = Answer | Error>(
  lookUp: (
    this: { readonly deadline: number },
    calls: Args[],
  ) => readonly Given[] | PromiseLike<readonly Given[]>,
): (...args: Args) => Promise<AnswerOf<Given>> {
  if (typeof lookUp !== 'function') throw mustBe('The argument of batched()', 'a function', lookUp);

  async function batchedAssertion(...args: Args): Promise<Answer> {
    return throwIfError((await answerAll(lookUp as LookUp, [args], Infinity))[0]) as Answer;
  }
  const caching: Caching = {
    assertion: batchedAssertion,
    withCache: (name, cache: Cache) =>
      cache.scope === 'check' ? undefined : queueingCalls(lookUp as LookUp, name, cache),
  };
  return Object.assign(batchedAssertion, { [CACHING]: caching }) as never;
}

async function answerAll(lookUp: LookUp, calls: unknown[][], timeoutMs: number): Promise<readonly unknown[]> {
  // Read the length first, since the look-up may change its list.
  const expected = calls.length;
  const answers = await lookUp.call({ deadline: Date.now() + timeoutMs }, calls);
  if (!Array.isArray(answers)) throw mustBe('The answer to a batch', 'an array', answers);
  // An answer may be a promise. Awaiting it here puts it under the batch's deadline.
  const settled = await Promise.all(answers);
  if (settled.length === expected) return settled;
  throw new RangeError(
    `A batch of ${expected} calls got ${settled.length} answers; give one answer a call, in order`,
  );
}

function throwIfError(answer: unknown): unknown {
  if (answer instanceof Error) throw answer;
  return answer;
}

/** A look-up may change an array that it is given, so each batch gets its own copy of one that is a key. */
function createListCopier(): (value: unknown) => unknown {
  const copies = new Map<unknown, unknown>();
  return (value) => {
    if (Array.isArray(value) && !copies.has(value)) copies.set(value, [...value]);
    return copies.get(value) ?? value;
  };
}

/** Gives the function that puts a call in its batcher's queue, unless it has been sent before. */
function queueingCalls(lookUp: LookUp, name: unknown, cache: Cache): CachedAssertion {
  const answers = createMemo<Promise<unknown> | null>();
  const queues = new WeakMap<Batcher, Waiter[]>();
  const { timeoutMs } = cache.registry;
  const [yes, no] = [Promise.resolve(true), Promise.resolve(false)];

  /** Takes waiters from the front of the queue, until they make `size` calls that have not been sent before. */
  async function send(unsent: Waiter[], size: number): Promise<(() => void)[]> {
    const calls: unknown[][] = [];
    const sent: { keys: readonly unknown[]; answer: Promise<unknown> }[] = [];
    const resumes: (() => void)[] = [];
    // It starts once the loop has filled `calls`.
    const batch = Promise.resolve().then(() =>
      calls.length > 0 ? withDeadline(answerAll(lookUp, calls, timeoutMs), name, timeoutMs) : [],
    );
    const copyLists = createListCopier();
    function addCall(keys: readonly unknown[]): Promise<unknown> {
      const position = calls.push(keys.map(copyLists)) - 1;
      const answer = batch.then((values) => throwIfError(values[position]));
      sent.push({ keys, answer });
      return keepPending(cache, answers, keys, answer);
    }
    for (const { keys, resume } of unsent) {
      const known = readMemo(answers, keys);
      if (!known && calls.length === size) break;
      resumes.push(resume.bind(null, known ?? addCall(keys)));
    }
    unsent.splice(0, resumes.length);

    const values = await batch.catch(() => undefined);
    for (const [position, { keys, answer }] of sent.entries()) {
      const value = values?.[position];
      // Two promises serve all the plain answers, so that a long list keeps little for each item.
      if (typeof value === 'boolean') writeMemo(answers, keys, value ? yes : no);
      // A failure reaches each check as its answer, but `filter` resumes no more checks after one.
      else ignoreRejection(answer);
    }
    return resumes;
  }

  function createQueue(batcher: Batcher): Waiter[] {
    const unsent: Waiter[] = [];
    queues.set(batcher, unsent);
    batcher.queues.push({ unsent, send: (size) => send(unsent, size) });
    return unsent;
  }

  return (call, batcher = timedBatcherOf(cache)) => {
    checkArguments(call);
    const keys = keysOf(cache.lists, call).slice(1);
    const known = readMemo(answers, keys);
    if (known) return known;
    const unsent = queues.get(batcher) ?? createQueue(batcher);
    batcher.onWait();
    return new Promise((resume) => unsent.push({ keys, resume }));
  };
}
