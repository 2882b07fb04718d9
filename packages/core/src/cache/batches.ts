// The answers of a look-up that takes many calls at once.
import { checkArguments } from '../model/rule';
import { withDeadline } from '../support/deadline';
import { ignoreRejection, mustBe } from '../support/values';
import { askOnce, isLastingAnswer } from './answers';
import type { Batcher, BatchQueue, Waiter } from './batcher';
import { type Ask, type Cache, type StoreKey, storeOf } from './cache';
import { hasChanged, keysOf, restoreLists } from './keys';
import { type Memo, readMemo, writeMemo } from './memo';
import { keepPending } from './pending';
import { createTimedBatcher } from './timed-batcher';

/** Gives an answer or an `Error` for each call, now or in a promise. */
export type LookUp = (this: { readonly deadline: number }, calls: unknown[][]) => unknown;

/** A call that is in a batch. */
interface Sent extends Pick<Waiter, 'args' | 'keys'> {
  readonly answer: Promise<unknown>;
}

/** Puts each call in its batcher's queue, unless it has been sent before. A single check sends a batch of one. */
export function askInBatches(lookUp: LookUp, isLasting: (value: unknown) => boolean = isLastingAnswer): Ask {
  const key: StoreKey<Promise<unknown>> = {};
  const askAlone = askOnce((call, caller) => {
    checkArguments(call);
    return answerOne(lookUp, call.slice(1), caller.policy.timeoutMs);
  }, isLasting);

  return (call, caller) => {
    const { cache } = caller;
    if (!cache || cache.scope === 'check') return askAlone(call, caller);
    checkArguments(call);
    const { memo } = storeOf(cache, key);
    const keys = keysOf(cache.lists, call).slice(1);
    const known = readMemo(memo, keys);
    if (known) return known;

    const { timeoutMs } = caller.policy;
    if (!caller.batcher) cache.batcher ??= createTimedBatcher(cache);
    const { queues, onWait } = (caller.batcher ?? cache.batcher) as Batcher;
    const queue =
      queues.get(key) ??
      createQueue(cache, memo, isLasting, (sent) =>
        withDeadline(answerAsAsked(lookUp, sent, Date.now() + timeoutMs), call[0], timeoutMs),
      );
    queues.set(key, queue);
    onWait();
    return new Promise((resume) => queue.unsent.push({ args: call.slice(1), keys, resume }));
  };
}

export async function answerOne(lookUp: LookUp, args: unknown[], timeoutMs = Infinity): Promise<unknown> {
  return throwIfError((await answerAll(lookUp, [args], Date.now() + timeoutMs))[0]);
}

/** The look-up gets the callers' own arrays. If one changes before it has answered, it gets them as they were. */
async function answerAsAsked(lookUp: LookUp, sent: Sent[], deadline: number): Promise<readonly unknown[]> {
  const isChanged = ({ args, keys }: Sent) => hasChanged(args, keys);
  if (!sent.some(isChanged)) {
    const answers = await answerAll(
      lookUp,
      sent.map(({ args }) => [...args]),
      deadline,
    );
    if (!sent.some(isChanged)) return answers;
  }
  return answerAll(
    lookUp,
    sent.map(({ args, keys }) => restoreLists(args, keys)),
    deadline,
  );
}

async function answerAll(lookUp: LookUp, calls: unknown[][], deadline: number): Promise<readonly unknown[]> {
  // Read the length first, since the look-up may change its list.
  const expected = calls.length;
  const answers = await lookUp.call({ deadline }, calls);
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

function createQueue(
  cache: Cache,
  answers: Memo<Promise<unknown> | null>,
  isLasting: (value: unknown) => boolean,
  answerBatch: (sent: Sent[]) => Promise<readonly unknown[]>,
): BatchQueue {
  const unsent: Waiter[] = [];
  const [yes, no] = [Promise.resolve(true), Promise.resolve(false)];

  /** Takes waiters from the front of the queue, until they make `size` calls that have not been sent before. */
  async function send(size: number): Promise<(() => void)[]> {
    const sent: Sent[] = [];
    const resumes: (() => void)[] = [];
    // It starts once the loop has filled `sent`.
    const batch = Promise.resolve().then(() => (sent.length > 0 ? answerBatch(sent) : []));
    function addCall({ args, keys }: Waiter): Promise<unknown> {
      const position = sent.length;
      const answer = batch.then((values) => throwIfError(values[position]));
      sent.push({ args, keys, answer });
      return keepPending(cache, answers, keys, answer, isLasting);
    }
    for (const waiter of unsent) {
      const known = readMemo(answers, waiter.keys);
      if (!known && sent.length === size) break;
      resumes.push(waiter.resume.bind(null, known ?? addCall(waiter)));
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
  return { unsent, send };
}
