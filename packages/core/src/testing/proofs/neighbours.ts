// Values of a type that has an order. Tests tell them apart only by the constants that they lie between, so it is
// enough to try each constant, and the values that are next to it on each side.
import { DAY } from '../../conditions/condition';

export const FINEST = 3;

export interface Steps {
  /** How many fields are compared with each other, and so may each need a value of its own. */
  readonly count: number;
  /** From 0, for round values, to `FINEST`, for those that are next to each other. */
  readonly fineness: number;
}

/** Each constant, and then `count` steps up and down from it. The ways to step are from the roundest. */
function* around<T>(
  constants: readonly T[],
  { count, fineness }: Steps,
  ways: ((from: T, steps: number) => T)[],
): Generator<T> {
  const step = (ways[fineness] ?? ways.at(-1)) as (typeof ways)[number];
  yield* constants;
  for (const constant of constants)
    for (let steps = 1; steps <= count; steps++) yield* [step(constant, steps), step(constant, -steps)];
}

const orElse = <T>(constants: readonly T[], sample: T) => (constants.length > 0 ? constants : [sample]);

export function numbersAround(constants: readonly number[], steps: Steps): Iterable<number> {
  return around(orElse(constants, 1), steps, [
    (from, n) => (n > 0 ? Math.floor(from) : Math.ceil(from)) + n,
    (from, n) => from + n / 2,
    (from, n) => from + n / 100,
    nextNumber,
  ]);
}

const INFINITY_BITS = 0x7ff0_0000_0000_0000n;

/** The doubles of one sign are in the order of their bits. Past 2^53, adding 1 gives no other number. */
function nextNumber(from: number, steps: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Math.abs(from));
  const place = (from < 0 ? -1n : 1n) * view.getBigInt64(0) + BigInt(steps);
  const bits = place < 0n ? -place : place;
  view.setBigInt64(0, bits < INFINITY_BITS ? bits : INFINITY_BITS);
  return place < 0n ? -view.getFloat64(0) : view.getFloat64(0);
}

export function wholeAround(constants: readonly bigint[], steps: Steps): Iterable<bigint> {
  return around(orElse(constants, 1n), steps, [(from, n) => from + BigInt(n)]);
}

const DAY_MS = 86_400_000;

function* timesAround(times: readonly number[], steps: Steps, units: number[]): Generator<Date> {
  const ways = units.map((unit) => (from: number, n: number) => from + n * unit);
  for (const time of around(orElse(times, 0), steps, ways))
    if (!Number.isNaN(new Date(time).getTime())) yield new Date(time);
}

export function datesAround(constants: readonly Date[], steps: Steps): Iterable<Date> {
  return timesAround(constants.map(Number), steps, [DAY_MS, 1]);
}

export function* daysAround(constants: readonly string[], steps: Steps): Generator<string> {
  for (const date of timesAround(constants.map(Date.parse), steps, [DAY_MS])) {
    const day = date.toISOString().slice(0, 10);
    if (DAY.test(day)) yield day;
  }
}

/** They have as many more digits as it takes to fit `count` between any two. Each comes in `count` spellings. */
export function* decimalsAround(constants: readonly string[], steps: Steps): Generator<string> {
  const split = orElse(constants, '1').map((text) => text.split('.'));
  const scale =
    split.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 0) + `${steps.count}`.length;
  const scaled = split.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(scale, '0')));
  const ways = [10n ** BigInt(scale), 1n].map((unit) => (from: bigint, n: number) => from + BigInt(n) * unit);
  for (const value of around(scaled, steps, ways)) {
    const digits = `${value < 0n ? -value : value}`.padStart(scale + 1, '0');
    const [whole, fraction] = [digits.slice(0, -scale), digits.slice(-scale).replace(/0+$/, '')];
    for (let zeros = 0; zeros < steps.count; zeros++)
      yield `${value < 0n ? '-' : ''}${whole}.${fraction}${'0'.repeat(zeros)}`.replace(/\.$/, '');
  }
}
