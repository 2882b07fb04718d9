// Timing a check over many questions, and verifying its answers.
import { deepStrictEqual } from 'node:assert';
import { type Input, inputs } from './blog';
import { byHand, type Check } from './peers';
import type { Sampler } from './rounds';

const SAMPLE_MS = 25;

/** Repeats a pass over the questions for a while, and gives nanoseconds a check. Every pass is verified. */
export function timePasses(
  pass: () => number | Promise<number>,
  questions: Input[],
  expected: Check,
): Sampler {
  const allowed = questions.filter(expected).length;
  return async () => {
    const start = performance.now();
    let passes = 0;
    do {
      if ((await pass()) !== allowed)
        throw new Error('A contender gave other answers than the hand-written rule');
      passes++;
    } while (performance.now() - start < SAMPLE_MS);
    return ((performance.now() - start) * 1e6) / passes / questions.length;
  };
}

export function timeSync(check: Check, expected: Check, questions = inputs): Sampler {
  deepStrictEqual(questions.map(check), questions.map(expected));
  function pass(): number {
    let allowed = 0;
    for (const question of questions) if (check(question)) allowed++;
    return allowed;
  }
  return timePasses(pass, questions, expected);
}

export async function timeAsync(
  check: (input: Input) => Promise<boolean>,
  questions = inputs,
): Promise<Sampler> {
  deepStrictEqual(await Promise.all(questions.map(check)), questions.map(byHand.flat));
  async function pass(): Promise<number> {
    let allowed = 0;
    for (const question of questions) if (await check(question)) allowed++;
    return allowed;
  }
  return timePasses(pass, questions, byHand.flat);
}
