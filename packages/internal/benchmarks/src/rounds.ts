// Timing in interleaved rounds, so that a slow spell of the machine falls on every contender alike.

export const ROUNDS = 41;

/** Does some work, and gives the time that one unit of it took. */
export type Sampler = () => number | Promise<number>;

/** Over as many turns as there are items, each takes every place once. */
export function rotate<Item>(items: readonly Item[], turn: number): Item[] {
  const first = turn % items.length;
  return [...items.slice(first), ...items.slice(0, first)];
}

export async function interleave<Name extends string>(
  samplers: Record<Name, Sampler>,
  rounds: number,
  warmUps = 3,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(samplers) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = -warmUps; round < rounds; round++) {
    for (const name of rotate(names, round + warmUps)) {
      const sample = await samplers[name]();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return samples;
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function quantile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)] as number;
}

export const median = (samples: readonly number[]): number => quantile(samples, 0.5);

/** Each round's sample over the same round's other. */
export const ratios = (over: readonly number[], under: readonly number[]): number[] =>
  over.map((sample, round) => sample / (under[round] as number));

export const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** The median, and the range of the middle half. */
export const spread = (samples: readonly number[]): string =>
  `${figure(median(samples))} (${figure(quantile(samples, 0.25))}–${figure(quantile(samples, 0.75))})`;
