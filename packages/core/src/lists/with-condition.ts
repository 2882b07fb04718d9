import { type CachedWhere, type ConditionFor, where } from '../conditions/where';
import type { Where } from '../conditions/where-types';
import type { Cache } from '../policy/cache';
import type { Caching } from '../policy/registry';
import { CACHING, CONDITION, readMark } from '../support/marks';
import { mustBe } from '../support/values';

/**
 * Lets `plan` use an assertion that asks another service. Checks call the assertion, in batches if it is `batched`.
 * A plan calls `build` with the arguments after the row, and its condition must hold for exactly the rows that the
 * assertion allows. Its `this.deadline` is the time, as in `Date.now()`, after which nobody waits for it. It throws unless both are functions.
 *
 * @example
 * const isReader = withCondition(batched(checkAll), async (user: User) => ({ id: { in: await listIds(user) } }));
 */
export function withCondition<Row, Args extends unknown[], Result>(
  assertion: (row: Row, ...args: Args) => Result,
  build: (
    this: { readonly deadline: number },
    ...args: NoInfer<Args>
  ) => Where<NoInfer<Row>> | PromiseLike<Where<NoInfer<Row>>>,
): (row: Row, ...args: Args) => Result {
  for (const given of [assertion, build])
    if (typeof given !== 'function') throw mustBe('Each argument of withCondition()', 'a function', given);
  function keepConditions(name: unknown, cache: Cache): CachedWhere {
    const timed = where((...args: unknown[]) => {
      const deadline = Date.now() + cache.registry.timeoutMs;
      return build.apply({ deadline }, args as Args) as never;
    });
    return readMark<Caching>(timed, CACHING)?.withCache(name, cache) as CachedWhere;
  }
  const kept = new WeakMap<Cache, CachedWhere>();
  const conditionFor: ConditionFor = (call, cache) => {
    const cached = kept.get(cache) ?? keepConditions(call[0], cache);
    kept.set(cache, cached);
    return cached.conditionOf(call);
  };

  const answer = (row: Row, ...args: Args) => assertion(row, ...args);
  const own = readMark<Caching>(assertion, CACHING);
  const caching = own?.assertion === assertion ? { ...own, assertion: answer } : undefined;
  return Object.assign(answer, { [CONDITION]: conditionFor, [CACHING]: caching });
}
