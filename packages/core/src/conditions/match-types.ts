// Testing text, arrays, decimals, days, counts and pairs of fields, in memory.
import { isRecord, mustBe } from '../support/values';
import { type ConditionOf, DAY, type Value, valueTypeOf } from './condition';
import { COMPARISONS, checkKey, readKey, toKey } from './match-values';
import { type Row, readField } from './rows';

/** As JSON, the decimal libraries write a very small or very large number with an exponent. */
const LOADED_DECIMAL = /^-?\d+(\.\d+)?(e[+-]\d{1,4})?$/;

const TEXT_TESTS: Record<ConditionOf<'text'>['operator'], (actual: string, wanted: string) => boolean> = {
  startsWith: (actual, wanted) => actual.startsWith(wanted),
  endsWith: (actual, wanted) => actual.endsWith(wanted),
  contains: (actual, wanted) => actual.includes(wanted),
};

export function matchesText(row: Row, { field, operator, value }: ConditionOf<'text'>): boolean {
  const actual = readKey(row, field, value) as string | null;
  return actual !== null && TEXT_TESTS[operator](actual, value);
}

const QUANTIFIERS: Record<ConditionOf<'array'>['operator'], 'some' | 'every'> = {
  hasSome: 'some',
  hasEvery: 'every',
};

export function matchesArray(row: Row, { field, operator, values }: ConditionOf<'array'>): boolean {
  const list = readField(row, field);
  if (list === null) return false;
  if (!Array.isArray(list)) throw mustBe(`The row's "${field}"`, 'an array', list);
  const items = [...list].filter((item) => item !== null).map((item) => checkKey(field, item, values[0]));
  return values[QUANTIFIERS[operator]]((value) => items.includes(toKey(value)));
}

export function matchesDay(row: Row, { field, operator, value }: ConditionOf<'day'>): boolean {
  const actual = readField(row, field);
  if (actual === null) return false;
  if (typeof actual !== 'string' || !DAY.test(actual))
    throw mustBe(`The row's "${field}"`, 'loaded as YYYY-MM-DD, for day()', actual);
  return COMPARISONS[operator](actual, value);
}

export function matchesDecimal(row: Row, { field, operator, value }: ConditionOf<'decimal'>): boolean {
  const actual = readField(row, field);
  return actual !== null && COMPARISONS[operator](subtract(readDecimal(field, actual), value), 0n);
}

export function matchesFields(row: Row, { field, operator, other }: ConditionOf<'fields'>): boolean {
  const [ours, theirs] = [readField(row, field), readField(row, other)];
  if (ours === null || theirs === null) return false;
  // Strings have no order, unless both are numbers or both are days.
  const areBoth = (form: RegExp) =>
    operator !== 'eq' && [ours, theirs].every((one) => typeof one === 'string' && form.test(one));
  if (areBoth(DAY)) return COMPARISONS[operator](ours as string, theirs as string);
  if (areBoth(LOADED_DECIMAL) || (isDecimalObject(ours) && isDecimalObject(theirs)))
    return COMPARISONS[operator](subtract(readDecimal(field, ours), readDecimal(other, theirs)), 0n);
  const type = valueTypeOf(ours);
  const isOrdered = type !== 'string' && type !== 'boolean';
  if (!type || (operator !== 'eq' && !isOrdered))
    throw mustBe(`The row's "${field}"`, `a number, a date or a day, to compare it with "${other}"`, ours);
  return COMPARISONS[operator](toKey(ours as Value), checkKey(other, theirs, ours as Value));
}

/**
 * Whether a row with this many related rows passes a `count` test. It throws if the bound is a field that is not a number.
 *
 * @example
 * matchesCount(team, test, members.length);
 */
export function matchesCount(row: Row, { operator, bound }: ConditionOf<'count'>, count: number): boolean {
  if (typeof bound === 'number') return COMPARISONS[operator](count, bound);
  const value = readField(row, bound.field);
  if (value === null) return false;
  // A driver or JSON may give a bigint as its digits.
  const isWhole = typeof value === 'bigint' || (typeof value === 'string' && /^-?\d+$/.test(value));
  return COMPARISONS[operator](count, isWhole ? Number(value) : checkKey(bound.field, value, 0));
}

/** decimal.js, big.js and bignumber.js all give their exact digits from `toFixed()`. */
function isDecimalObject(value: unknown): value is { toFixed(): unknown } {
  return isRecord(value) && typeof value.toFixed === 'function' && !(value instanceof Number);
}

/** A number has already lost digits, so it is refused. */
function readDecimal(field: string, value: unknown): string {
  const text = isDecimalObject(value) ? value.toFixed() : typeof value === 'bigint' ? `${value}` : value;
  if (typeof text === 'string' && LOADED_DECIMAL.test(text)) return text;
  throw mustBe(`The row's "${field}"`, 'an exact number, loaded as a string or a decimal', value);
}

/** The result has the right sign, and any scale. */
function subtract(first: string, second: string): bigint {
  const [ours, ourScale] = splitDecimal(first);
  const [theirs, theirScale] = splitDecimal(second);
  return ourScale < theirScale
    ? ours * 10n ** (theirScale - ourScale) - theirs
    : ours - theirs * 10n ** (ourScale - theirScale);
}

/** Its digits, and how many of them are after the point. */
function splitDecimal(text: string): [bigint, bigint] {
  const [digits = '', exponent = 0] = text.split('e');
  const [whole, fraction = ''] = digits.split('.');
  return [BigInt(whole + fraction), BigInt(fraction.length - +exponent)];
}
