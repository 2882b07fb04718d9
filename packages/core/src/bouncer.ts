import { decideActivity, isActivityAllowed } from './evaluator/decide';
import type { Engine } from './evaluator/engine';
import { createEvaluation, type Policy } from './evaluator/evaluation';
import { type Explanation, explainActivity } from './evaluator/explain';
import type { AnyRow } from './lists/any-row';
import { type FilterOptions, filterItems } from './lists/filter';
import { permittedActivities } from './lists/permitted-activities';
import { type Plan, planActivity } from './lists/plan';
import type { Decision } from './model/decision';
import { allowedOrThrow, decisionToRefusal } from './model/errors';
import type {
  Activities,
  Assertions,
  Given,
  LiteralRule,
  NameOf,
  ParamsByName,
  ParamsFor,
  Tree,
} from './model/rule-types';
import { createRegistry } from './policy/registry';
import { ENGINE } from './support/marks';

type WithAnyRow<Params> = { [Key in keyof Params]: Params[Key] | AnyRow };

/** A policy that can be asked. `P` maps each activity's name to its params. Methods work when detached. */
export interface Bouncer<P = Record<string, Record<string, unknown>>> {
  /** Exists for the compiler alone: it carries `P` to the adapters. */
  readonly '~params'?: P;
  /** The decision, with its reasons or its error. It never rejects. */
  check<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<Decision<Name>>;
  /** Yes or no. It rejects with an `EvaluationError` where no decision could be made. */
  canPerformActivity<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<boolean>;
  /** Yes or no, at once. It throws if it reaches an assertion that answers later. */
  canPerformActivitySync<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): boolean;
  /** Rejects with `NotAuthenticatedError` or `NotAuthorizedError` unless the activity is allowed. */
  authorize<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<void>;
  /** The allowed names, in the order given. */
  permittedActivities<Name extends NameOf<P>>(
    names: readonly Name[],
    params: Given<ParamsFor<P, Name>>,
  ): Promise<Name[]>;
  /** The decision with the evaluated tree. It never rejects. */
  explain<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<Explanation<Name>>;
  /** The allowed items, in order. */
  filter<Name extends NameOf<P>, Item>(
    name: Name,
    items: Iterable<Item>,
    toParams: (item: Item) => ParamsFor<P, Name>,
    options?: FilterOptions,
  ): Promise<Item[]>;
  /** The condition that a row must meet to be allowed. Give `anyRow` in place of the row. */
  plan<Name extends NameOf<P>>(name: Name, params: Given<WithAnyRow<ParamsFor<P, Name>>>): Promise<Plan>;
}

/**
 * Checks a policy and makes it ready to be asked.
 *
 * @example
 * const bouncer = createBouncer({
 *   assertions: { post: { isPublic: (post: Post) => post.isPublic } },
 *   activities: { post: { view: ({ post }: { post: Post }) => ['post:isPublic', post] } },
 * });
 */
export function createBouncer<A extends Assertions, T extends Activities<NoInfer<A>>>(options: {
  assertions: A;
  activities: T & Tree<(params: never) => LiteralRule>;
  /** How long an assertion may stay silent before that is an error. The default is 10,000. */
  timeoutMs?: number;
  /** Hears each decision once. If it throws or rejects, that is logged and the decision stands. */
  onDecision?: (decision: Decision, params: Record<string, unknown>) => unknown;
}): Bouncer<ParamsByName<T>> {
  const policy: Policy = { ...createRegistry(options), onEvaluate: undefined };
  const engine: Engine = {
    policy,
    decide: (name, params) => decideActivity(createEvaluation(policy), name, params),
  };

  const bouncer: Record<Exclude<keyof Bouncer, '~params'>, (...args: never) => unknown> & {
    [ENGINE]: Engine;
  } = {
    [ENGINE]: engine,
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
  return bouncer as Bouncer<ParamsByName<T>>;
}
