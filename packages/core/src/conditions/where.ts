import type { Call } from '../model/rule';
import type { Cache, Caching } from '../policy/cache';
import { CACHING, CONDITION } from '../support/marks';
import { createMemo, type Memo, readMemo, writeMemo } from '../support/memo';
import { mustBe } from '../support/values';
import type { Condition } from './condition';
import { matches, type SetCache } from './matches';
import { parseWhere } from './parse-where';
import type { Where } from './where-types';

/** The conditions that one assertion has built within one call, by the arguments after the row. */
interface Built {
  readonly conditions: Memo<Condition>;
  readonly sets: SetCache;
  count: number;
}

/** Arguments that differ for each row would otherwise keep a condition for each. */
const MAX_KEPT = 1000;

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
  function answer(cache: Cache, call: Call): boolean {
    let built = cache.conditions.get(whereAssertion) as Built | undefined;
    if (!built) {
      built = { conditions: createMemo(), sets: new Map(), count: 0 };
      cache.conditions.set(whereAssertion, built);
    }
    const kept = readMemo(built.conditions, call, 2);
    if (kept) return matches(kept, call[1], built.sets);
    const args = call.slice(2) as Args;
    const condition = conditionFor(args);
    if (built.count++ < MAX_KEPT) writeMemo(built.conditions, args, condition);
    return matches(condition, call[1]);
  }
  return Object.assign(whereAssertion, {
    [CONDITION]: conditionFor,
    [CACHING]: { assertion: whereAssertion, answer } satisfies Caching,
  });
}
