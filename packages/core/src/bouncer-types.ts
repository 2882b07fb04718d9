import type { Explanation } from './evaluator/explain';
import type { WithAnyRow } from './lists/any-row';
import type { FilterOptions } from './lists/filter';
import type { Plan, PlannedRow } from './lists/plan-types';
import type { OrAttached, WithAttached } from './model/attached-types';
import type { Decision } from './model/decision';
import type { Given, NameOf, ParamsFor, UserOf, WithUserGiven } from './model/params-types';

/**
 * A `readonly NameOf<P>[]`. As an interface with `infer` it has no variance, so a bouncer with more activities
 * still fits the type of one with fewer.
 */
export interface NameList<P> extends ReadonlyArray<P extends infer Same ? NameOf<Same> : never> {}

/** The methods of a bouncer and of a `forUser` object. They work when they are detached. */
export interface Checks<P> {
  /** Exists only in the type, to carry `P` to the adapters. */
  readonly '~params'?: P;
  /** The name of every activity. */
  readonly activityNames: NameList<P>;
  /** The decision, with its reasons or its error. It never rejects. */
  check<Name extends NameOf<P>>(
    name: Name,
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): Promise<Decision<Name>>;
  /** Yes or no. It rejects with an `EvaluationError` where no decision could be made. */
  canPerformActivity<Name extends NameOf<P>>(
    name: Name,
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): Promise<boolean>;
  /** Yes or no, without a promise. It throws on an error, and if it reaches an async assertion. */
  canPerformActivitySync<Name extends NameOf<P>>(
    name: Name,
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): boolean;
  /** Rejects with `NotAuthenticatedError` or `NotAuthorizedError` unless the activity is allowed. */
  authorize<Name extends NameOf<P>>(
    name: Name,
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): Promise<void>;
  /** The allowed names, in the order given. It rejects if any check ends in an error. */
  permittedActivities<Name extends NameOf<P>>(
    names: readonly Name[],
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): Promise<Name[]>;
  /** The decision with the evaluated tree. It never rejects. */
  explain<Name extends NameOf<P>>(
    name: Name,
    params: Given<WithAttached<ParamsFor<P, Name>>>,
  ): Promise<Explanation<Name>>;
  /** The allowed items, in order. It rejects if any check ends in an error. */
  filter<Name extends NameOf<P>, Item>(
    name: Name,
    items: Iterable<Item>,
    toParams: (item: Item) => WithAttached<ParamsFor<P, Name>>,
    options?: FilterOptions,
  ): Promise<Item[]>;
  /** The condition that a row must meet to be allowed. Give `anyRow` in place of the row. It rejects rather than guess. */
  plan<
    Name extends NameOf<P>,
    Params extends WithAnyRow<WithAttached<ParamsFor<P, Name>>> = WithAnyRow<ParamsFor<P, Name>>,
  >(name: Name, params: Given<Params>): Promise<Plan<PlannedRow<P[Name], Params>>>;
}

/** Checks permissions against one policy, and remembers nothing. `P` maps each activity's name to its params. */
export interface Bouncer<P = Record<string, Record<string, unknown>>> extends Checks<P> {
  /** An object for one user's questions in one request. A falsy user is a guest. */
  forUser<User extends OrAttached<UserOf<P>>>(user: User | null | undefined): BouncerForUser<P>;
}

/**
 * Checks permissions for one user, who is left out of the params. It keeps async answers and conditions, and sends
 * the `batched` calls of concurrent checks together. Keep it for one request at most.
 *
 * @example
 * const mine = bouncer.forUser(user);
 * await mine.authorize('post:update', { post });
 */
export interface BouncerForUser<P = Record<string, Record<string, unknown>>>
  extends Checks<{ [Name in keyof P]: WithUserGiven<P[Name]> }> {
  /** Drops all that is kept. Call it after a write that may change an answer. */
  forget(): void;
}

/**
 * The names of a bouncer's activities.
 *
 * @example
 * const menu: { label: string; activity: ActivityName<typeof bouncer> }[] = [];
 */
export type ActivityName<B> = B extends { readonly '~params'?: infer P } ? NameOf<P> : never;
