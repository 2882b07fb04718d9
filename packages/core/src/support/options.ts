import { unknownName } from './suggest';
import { isRecord, mustBe } from './values';

/** What an option must be, in words and as a test, and whether it must be given. */
export type Expectation = readonly [
  expected: string,
  accepts: (value: unknown) => boolean,
  isRequired?: boolean,
];

export const A_FUNCTION: Expectation = ['a function', (value) => typeof value === 'function'];
export const AN_OBJECT: Expectation = ['an object', isRecord];
/** The upper bound is that of `setTimeout`, which fires at once beyond it. */
export const A_COUNT: Expectation = [
  'a whole number from 1 to 2147483647',
  (value) => Number.isInteger(value) && (value as number) > 0 && (value as number) < 2 ** 31,
];

/**
 * Throws on an option that is misspelt or of the wrong kind. `undefined` stands for "not given".
 *
 * @example
 * checkOptions(options, { limit: ['a whole number', Number.isInteger] });
 */
export function checkOptions(options: unknown, known: Record<string, Expectation>): void {
  if (!isRecord(options)) throw mustBe('The options', 'an object', options);
  for (const name of Object.keys(options))
    if (!Object.hasOwn(known, name)) throw unknownName('option', name, Object.keys(known));
  for (const [name, [expected, accepts, isRequired]] of Object.entries(known)) {
    const value = options[name];
    if ((value !== undefined || isRequired) && !accepts(value))
      throw mustBe(`The option "${name}"`, expected, value);
  }
}
