import { CONDITION } from '../marks';
import { mustBe } from '../values';
import { matches } from './matches';
import { parseWhere, type Where } from './where-syntax';

/**
 * Makes an assertion that can test a row in memory and can also go into a `plan`. In a rule its first
 * argument is the row, and the rest go to `build`.
 *
 * @example
 * const belongsToUser = where<Post, [User]>((user) => ({ ownerId: user.id }));
 */
export function where<Row, Args extends unknown[] = []>(
  build: (...args: Args) => Where<NoInfer<Row>>,
): (row: Row, ...args: Args) => boolean {
  if (typeof build !== 'function')
    throw mustBe('The argument of where()', 'a function that returns a condition', build);
  const conditionFor = (args: Args) => parseWhere(build(...args));

  function whereAssertion(row: Row, ...args: Args): boolean {
    return matches(conditionFor(args), row);
  }
  return Object.assign(whereAssertion, { [CONDITION]: conditionFor });
}
