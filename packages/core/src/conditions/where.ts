import type { CachedAssertion, Caching } from '../policy/registry';
import { CACHING, CONDITION } from '../support/marks';
import { createMemo, readMemo, writeMemo } from '../support/memo';
import { mustBe } from '../support/values';
import type { Condition } from './condition';
import { matches, type SetCache } from './matches';
import { parseWhere } from './parse-where';
import type { Where, WhereFor } from './where-types';

/** The mark of a `where` assertion: it builds the condition for the arguments after the row. */
export type ConditionFor = (args: unknown[]) => Condition;

/** Arguments that differ for each row would otherwise keep a condition for each. */
const MAX_KEPT = 1000;

/**
 * With no argument, `where` fixes the row's type. It gives a function like `where(build)` that infers the
 * other arguments, and in whose conditions a misspelt key does not compile.
 *
 * @example
 * const onPost = where<Post>();
 * const isOwn = onPost((user: User) => ({ ownerId: user.id }));
 */
export function where<Row>(): WhereFor<Row>;
/**
 * Makes an assertion that can test a row in memory and can also go into a `plan`. In a rule its first
 * argument is the row, and the rest go to `build`. It throws if `build` is no function.
 *
 * @example
 * const isOwn = where<Post, [User]>((user) => ({ ownerId: user.id }));
 */
export function where<Row, Args extends unknown[] = []>(
  build: (...args: Args) => Where<NoInfer<Row>>,
): (row: Row, ...args: Args) => boolean;
export function where(...given: unknown[]): unknown {
  return given.length === 0 ? createAssertion : createAssertion(given[0]);
}

function createAssertion(build: unknown): (row: unknown, ...args: unknown[]) => boolean {
  if (typeof build !== 'function')
    throw mustBe('The argument of where()', 'a function that returns a condition', build);
  const conditionFor: ConditionFor = (args) => parseWhere(build(...args));

  function whereAssertion(row: unknown, ...args: unknown[]): boolean {
    return matches(conditionFor(args), row);
  }
  const caching: Caching = {
    assertion: whereAssertion,
    withCache: () => keepingConditions(conditionFor),
  };
  return Object.assign(whereAssertion, { [CONDITION]: conditionFor, [CACHING]: caching });
}

/** Builds a condition once for the same arguments after the row. */
function keepingConditions(conditionFor: ConditionFor): CachedAssertion {
  const conditions = createMemo<Condition>();
  const sets: SetCache = new Map();
  let count = 0;
  return (call) => {
    const kept = readMemo(conditions, call, 2);
    if (kept) return matches(kept, call[1], sets);
    const args = call.slice(2);
    const condition = conditionFor(args);
    if (count++ < MAX_KEPT) writeMemo(conditions, args, condition);
    return matches(condition, call[1]);
  };
}
