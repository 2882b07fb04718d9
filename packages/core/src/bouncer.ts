import type { Bouncer } from './bouncer-types';
import { createCache, reuseCache } from './cache/cache';
import { createChecks } from './checks';
import type { Asking } from './evaluator/engine';
import type { Policy } from './evaluator/evaluation';
import type { Decision } from './model/decision';
import type { NameOf, UserOf } from './model/params-types';
import type {
  Activities,
  Assertions,
  LiteralRule,
  ParamsByName,
  RuleWith,
  WrittenCan,
} from './model/rule-types';
import type {
  AnnotatedActivities,
  CheckedActivities,
  DeclaredCan,
  Unannotated,
  UncheckedActivities,
} from './policy/compile-errors';
import type { Params } from './policy/params';
import { createRegistry } from './policy/registry';

/** What `createBouncer` takes. */
export interface BouncerOptions<A, T, P = ParamsByName<T>> {
  assertions: A;
  activities: T;
  /**
   * A rule that must hold before that of the activity that is asked, such as the scopes of an API key. It does not apply
   * to an inner `can`, so it can only narrow.
   */
  precondition?(
    activity: NoInfer<NameOf<P>>,
    params: NoInfer<{ user?: UserOf<P> | null | undefined }>,
  ): LiteralRule &
    RuleWith<A, DeclaredCan | WrittenCan<NameOf<P>, object, { user?: UserOf<P> | null | undefined }>>;
  /** How long an async assertion may take before that is an error. The default is 10,000. */
  timeoutMs?: number;
  /** Called once for each decision. If it throws or rejects, that is logged and the decision stands. */
  onDecision?: (decision: Decision, params: Record<string, unknown>) => unknown;
}

/**
 * Makes a bouncer of a policy. It throws on a leaf that is not a function, a name that is used twice, and a bad option.
 *
 * @example
 * const bouncer = createBouncer({
 *   assertions: { post: { isPublic: (post: Post) => post.isPublic } },
 *   activities: { post: { view: ({ post }: { post: Post }) => ['post:isPublic', post] } },
 * });
 */
export function createBouncer<A extends Assertions, T extends UncheckedActivities<Unannotated>>(
  options: BouncerOptions<A, CheckedActivities<T, A, ParamsByName<T>>, ParamsByName<T>>,
): Bouncer<ParamsByName<T>>;
/** For a policy inside a generic function, where the compiler cannot work out the check of the first signature. */
export function createBouncer<A extends Assertions, T extends Activities<NoInfer<A>>>(
  options: BouncerOptions<A, T & AnnotatedActivities<NoInfer<A>>, ParamsByName<T>>,
): Bouncer<ParamsByName<T>>;
/** Never matches. With four signatures or more, the compiler reports only the last one's error. */
export function createBouncer(options: never): never;
/** The first signature again, since its error is the short one. */
export function createBouncer<A extends Assertions, T extends UncheckedActivities<Unannotated>>(
  options: BouncerOptions<A, CheckedActivities<T, A, ParamsByName<T>>, ParamsByName<T>>,
): Bouncer<ParamsByName<T>>;
export function createBouncer(options: object): unknown {
  const policy: Policy = { ...createRegistry(options as Params), onEvaluate: undefined };
  const activityNames = Object.freeze([...policy.activities.keys()]);

  function forUser(user: unknown): object {
    let cache = createCache('user', user);
    const asker: Asking = {
      user,
      // Checks that are under way keep the old cache, so what they are waiting for is not kept.
      startAgain(next) {
        asker.user = next;
        cache = createCache('user', next);
      },
    };
    const checks = createChecks(policy, activityNames, () => reuseCache(cache), asker);
    return Object.assign(checks, { forget: () => asker.startAgain(user) });
  }
  return Object.assign(
    createChecks(policy, activityNames, () => undefined, undefined),
    { forUser },
  );
}
