// Values of a type that has an order. Tests tell them apart only by the constants that they lie between, so it is
// enough to try each constant, and the `count` values that are next to it on each side. Rounder ones come before those.
import { DAY } from '../../conditions/condition';

/** For each way to step: each constant, and then `count` steps up and down from it. */
function* around<T>(
  constants: readonly T[],
  count: number,
  ways: ((from: T, steps: number) => T)[],
): Generator<T> {
  yield* constants;
  for (const step of ways)
    for (const constant of constants)
      for (let steps = 1; steps <= count; steps++) yield* [step(constant, steps), step(constant, -steps)];
}

const orElse = <T>(constants: readonly T[], sample: T) => (constants.length > 0 ? constants : [sample]);

export function numbersAround(constants: readonly number[], count: number): Iterable<number> {
  return around(orElse(constants, 1), count, [
    (from, steps) => (steps > 0 ? Math.floor(from) : Math.ceil(from)) + steps,
    (from, steps) => from + steps / 2,
    (from, steps) => from + steps / 100,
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

export function wholeAround(constants: readonly bigint[], count: number): Iterable<bigint> {
  return around(orElse(constants, 1n), count, [(from, steps) => from + BigInt(steps)]);
}

const DAY_MS = 86_400_000;

function* timesAround(times: readonly number[], count: number, units: number[]): Generator<Date> {
  const ways = units.map((unit) => (from: number, steps: number) => from + steps * unit);
  for (const time of around(orElse(times, 0), count, ways))
    if (!Number.isNaN(new Date(time).getTime())) yield new Date(time);
}

export function datesAround(constants: readonly Date[], count: number): Iterable<Date> {
  return timesAround(constants.map(Number), count, [DAY_MS, 1]);
}

export function* daysAround(constants: readonly string[], count: number): Generator<string> {
  for (const date of timesAround(constants.map(Date.parse), count, [DAY_MS])) {
    const day = date.toISOString().slice(0, 10);
    if (DAY.test(day)) yield day;
  }
}

/** They have as many more digits as it takes to fit `count` between any two. Each comes in `count` spellings. */
export function* decimalsAround(constants: readonly string[], count: number): Generator<string> {
  const split = orElse(constants, '1').map((text) => text.split('.'));
  const scale =
    split.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 0) + `${count}`.length;
  const scaled = split.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(scale, '0')));
  const ways = [10n ** BigInt(scale), 1n].map(
    (unit) => (from: bigint, steps: number) => from + BigInt(steps) * unit,
  );
  for (const value of around(scaled, count, ways)) {
    const digits = `${value < 0n ? -value : value}`.padStart(scale + 1, '0');
    const [whole, fraction] = [digits.slice(0, -scale), digits.slice(-scale).replace(/0+$/, '')];
    for (let zeros = 0; zeros < count; zeros++)
      yield `${value < 0n ? '-' : ''}${whole}.${fraction}${'0'.repeat(zeros)}`.replace(/\.$/, '');
  }
}
