import type { Bouncer } from './bouncer-types';
import { decideActivity, isActivityAllowed } from './evaluator/decide';
import type { Engine } from './evaluator/engine';
import { createEvaluation, type Policy } from './evaluator/evaluation';
import { explainActivity } from './evaluator/explain';
import { filterItems } from './lists/filter';
import { permittedActivities } from './lists/permitted-activities';
import { planActivity } from './lists/plan';
import type { Decision } from './model/decision';
import { allowedOrThrow, decisionToRefusal } from './model/errors';
import type { Activities, Assertions, ParamsByName } from './model/rule-types';
import type {
  AnnotatedActivities,
  CheckedActivities,
  Unannotated,
  UncheckedActivities,
} from './policy/compile-errors';
import { createRegistry, type Params } from './policy/registry';
import { ENGINE } from './support/marks';

/** What `createBouncer` takes. */
export interface BouncerOptions<A, T> {
  assertions: A;
  activities: T;
  /** How long an async assertion may take before that is an error. The default is 10,000. */
  timeoutMs?: number;
  /** Called once for each decision. If it throws or rejects, that is logged and the decision stands. */
  onDecision?: (decision: Decision, params: Record<string, unknown>) => unknown;
}

/**
 * Makes a bouncer of a policy. It throws on a leaf that is no function, a name that is used twice, and a bad option.
 *
 * @example
 * const bouncer = createBouncer({
 *   assertions: { post: { isPublic: (post: Post) => post.isPublic } },
 *   activities: { post: { view: ({ post }: { post: Post }) => ['post:isPublic', post] } },
 * });
 */
export function createBouncer<A extends Assertions, T extends UncheckedActivities<Unannotated>>(
  options: BouncerOptions<A, CheckedActivities<T, A>>,
): Bouncer<ParamsByName<T>>;
/** For a policy inside a generic function, where the compiler cannot work out the check of the first signature. */
export function createBouncer<A extends Assertions, T extends Activities<NoInfer<A>>>(
  options: BouncerOptions<A, T & AnnotatedActivities>,
): Bouncer<ParamsByName<T>>;
/** Never matches. With four signatures or more, the compiler reports only the last one's error. */
export function createBouncer(options: never): never;
/** The first signature again, since its error is the short one. */
export function createBouncer<A extends Assertions, T extends UncheckedActivities<Unannotated>>(
  options: BouncerOptions<A, CheckedActivities<T, A>>,
): Bouncer<ParamsByName<T>>;
export function createBouncer(options: object): unknown {
  const policy: Policy = { ...createRegistry(options as Params), onEvaluate: undefined };
  const engine: Engine = {
    policy,
    decide: (name, params) => decideActivity(createEvaluation(policy), name, params),
  };

  const bouncer: Record<Exclude<keyof Bouncer, '~params' | 'activityNames'>, (...args: never) => unknown> & {
    [ENGINE]: Engine;
    activityNames: readonly unknown[];
  } = {
    [ENGINE]: engine,
    activityNames: Object.freeze([...policy.activities.keys()]),
    check: async (name: string, params: unknown) => engine.decide(name, params),
    canPerformActivity: async (name: string, params: unknown) =>
      isActivityAllowed(createEvaluation(policy), name, params),
    canPerformActivitySync: (name: string, params: unknown) =>
      isActivityAllowed(createEvaluation(policy, undefined, true), name, params),
    async authorize(name: string, params: unknown) {
      const decision = await engine.decide(name, params);
      if (!allowedOrThrow(decision)) throw decisionToRefusal(decision);
    },
    explain: (name: string, params: unknown) => explainActivity(createEvaluation(policy), name, params),
    permittedActivities: permittedActivities.bind(null, policy),
    filter: filterItems.bind(null, policy),
    plan: planActivity.bind(null, policy),
  };
  return bouncer;
}
