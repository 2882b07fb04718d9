import type { Checks } from './bouncer-types';
import { type Cache, createCache } from './cache/cache';
import { decideActivity, isActivityAllowed } from './evaluator/decide';
import type { Engine } from './evaluator/engine';
import { createEvaluation, type Policy } from './evaluator/evaluation';
import { explainActivity } from './evaluator/explain';
import { type FilterOptions, filterItems } from './lists/filter';
import { permittedActivities } from './lists/permitted-activities';
import { planActivity } from './lists/plan';
import { allowedOrThrow, decisionToRefusal } from './model/errors';
import { ENGINE } from './support/marks';

type Methods = Record<
  Exclude<keyof Checks<unknown>, '~params' | 'activityNames'>,
  (...args: never) => unknown
>;

/** What a bouncer and a `forUser` object have in common. `cacheForCall` gives the cache that outlives a call, if any. */
export function createChecks(
  policy: Policy,
  activityNames: readonly unknown[],
  cacheForCall: () => Cache | undefined,
  asker: Engine['asker'],
): Methods & { activityNames: readonly unknown[]; [ENGINE]: Engine } {
  const begin = () => createEvaluation(policy, cacheForCall());
  const decide = (name: string, params: unknown) => decideActivity(begin(), name, params);
  return {
    [ENGINE]: {
      policy,
      decide,
      asker,
      plan: (name, params, cleared) => planActivity(begin(), name, params, cleared),
    },
    activityNames,
    check: async (name: string, params: unknown) => decide(name, params),
    canPerformActivity: async (name: string, params: unknown) => isActivityAllowed(begin(), name, params),
    canPerformActivitySync: (name: string, params: unknown) =>
      isActivityAllowed(createEvaluation(policy, cacheForCall(), true), name, params),
    async authorize(name: string, params: unknown) {
      const decision = await decide(name, params);
      if (!allowedOrThrow(decision)) throw decisionToRefusal(decision);
    },
    explain: (name: string, params: unknown) => explainActivity(begin(), name, params),
    permittedActivities: (names: string[], params: unknown) =>
      permittedActivities(policy, cacheForCall() ?? createCache('check'), names, params),
    filter: (name: string, items: Iterable<unknown>, toParams: () => unknown, options?: FilterOptions) =>
      filterItems(policy, cacheForCall() ?? createCache('filter'), name, items, toParams, options),
    plan: (name: string, params: unknown) => planActivity(begin(), name, params),
  };
}
