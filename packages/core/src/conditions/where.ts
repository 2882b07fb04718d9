import type { Call } from '../model/rule';
import type { Batcher } from '../policy/batch';
import { type Cache, cacheEntryFor, keepPending } from '../policy/cache';
import { hasChanged, keysOf } from '../policy/keys';
import { type Caching, checkArguments } from '../policy/registry';
import { withDeadline } from '../support/deadline';
import { CACHING, CONDITION, readMark } from '../support/marks';
import { createMemo, readMemo, writeMemo } from '../support/memo';
import { ignoreRejection, isThenable, mustBe } from '../support/values';
import type { Condition } from './condition';
import { createSetCache, type SetCache } from './match-values';
import { matches } from './matches';
import { parseWhere } from './parse-where';
import type { Where, WhereFor } from './where-types';

/** The mark of an assertion that can go into a plan: it gives the condition of a call. A promise has a deadline. */
export type ConditionFor = (call: Call, cache: Cache) => Condition | Promise<Condition>;

/** Builds the condition for the arguments after the row. */
type Build = (args: unknown[]) => Condition | Promise<Condition>;

/** A `where` assertion with a cache. */
export interface CachedWhere {
  (call: Call, batcher?: Batcher, started?: unknown): boolean | Promise<boolean>;
  /** The condition alone, for a plan. */
  conditionOf(call: Call): Condition | Promise<Condition>;
}

/** Arguments that differ for each row would otherwise keep a condition for each. An async one is always kept. */
const MAX_KEPT = 1000;

/** Reading a longer array again for each row would take more time than testing the row. */
const LONG_LIST = 16;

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
  // No promise fits. It is named so that an async function keeps its literals for the next signature.
  build: (...args: Args) => Where<NoInfer<Row>> | (PromiseLike<Where<NoInfer<Row>>> & { '~sync': true }),
): (row: Row, ...args: Args) => boolean;
/** With an async `build`, which runs once in a call for the same arguments, however many rows there are. */
export function where<Row, Args extends unknown[] = []>(
  build: (...args: Args) => PromiseLike<Where<NoInfer<Row>>>,
): (row: Row, ...args: Args) => Promise<boolean>;
export function where(...given: unknown[]): unknown {
  return given.length === 0 ? createAssertion : createAssertion(given[0]);
}

function createAssertion(build: unknown): (row: unknown, ...args: unknown[]) => boolean | Promise<boolean> {
  if (typeof build !== 'function')
    throw mustBe('The argument of where()', 'a function that returns a condition', build);
  const buildParsed: Build = (args) => {
    const written: unknown = build(...args);
    return isThenable(written) ? parseLater(written) : parseWhere(written);
  };

  function whereAssertion(row: unknown, ...args: unknown[]): boolean | Promise<boolean> {
    const written: unknown = (build as (...args: unknown[]) => unknown)(...args);
    // Not `isThenable`, whose read of `then` sees every kind of object, and is slower for it.
    return typeof (written as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
      ? startMatching(parseLater(written), row)
      : matches(parseWhere(written), row);
  }
  const caching: Caching = {
    assertion: whereAssertion,
    withCache: (name, cache: Cache) => keepingConditions(buildParsed, name, cache),
  };
  const conditionFor: ConditionFor = (call, cache) => {
    // A wrapper that has copied the assertion's marks has no entry of this kind.
    const cached = cacheEntryFor(cache, call[0]).callCached ?? caching.withCache(call[0], cache);
    return (cached as CachedWhere).conditionOf(call);
  };
  return Object.assign(whereAssertion, { [CONDITION]: conditionFor, [CACHING]: caching });
}

const parseLater = (written: unknown) => Promise.resolve(written).then(parseWhere);

/** The answer carries the condition, so that a cache can use it for the next row. */
function startMatching(pending: Promise<Condition>, row: unknown): Promise<boolean> {
  return Object.assign(matchLater(pending, row), { [CONDITION]: pending });
}

function matchLater(pending: Promise<Condition>, row: unknown, sets?: SetCache): Promise<boolean> {
  return pending.then((condition) => matches(condition, row, sets));
}

/** Builds a condition once for the same arguments after the row. In a single check, only an async one is kept. */
function keepingConditions(build: Build, name: unknown, cache: Cache): CachedWhere {
  const conditions = createMemo<Condition | Promise<Condition> | null>();
  const sets = createSetCache();
  let count = 0;

  function conditionOf(call: Call, started?: unknown): Condition | Promise<Condition> {
    // Past the limit, no more keys are made for arrays.
    const keys = count < MAX_KEPT ? keysOf(cache.lists, call, LONG_LIST) : call;
    return readMemo(conditions, keys, 2) ?? buildCondition(call, started);
  }

  function buildCondition(call: Call, started: unknown): Condition | Promise<Condition> {
    if (started) ignoreRejection(started as Promise<boolean>);
    const built = readMark<Promise<Condition>>(started, CONDITION) ?? build(call.slice(2));
    if (isThenable(built)) {
      const keys = keysOf(cache.lists, call);
      const pending = withDeadline(built, name, cache.registry.timeoutMs);
      return keepPending(cache, conditions, keys.slice(2), pending, () => !hasChanged(call, keys));
    }
    if (cache.scope !== 'check' && count++ < MAX_KEPT)
      writeMemo(conditions, keysOf(cache.lists, call).slice(2), built);
    return built;
  }

  function callCached(call: Call, _?: Batcher, started?: unknown): boolean | Promise<boolean> {
    // Most calls have no array among their arguments, and so are their own key. Those of a kept one were checked.
    const kept = readMemo(conditions, call, 2);
    if (kept && 'kind' in kept && call[1] !== undefined) return matches(kept, call[1], sets);
    return callUnusual(call, started);
  }

  function callUnusual(call: Call, started: unknown): boolean | Promise<boolean> {
    checkArguments(call);
    const condition = conditionOf(call, started);
    return isThenable(condition) ? matchLater(condition, call[1], sets) : matches(condition, call[1], sets);
  }
  return Object.assign(callCached, { conditionOf });
}
