import type { Explanation } from './evaluator/explain';
import type { WithAnyRow } from './lists/any-row';
import type { FilterOptions } from './lists/filter';
import type { Plan } from './lists/plan';
import type { Decision } from './model/decision';
import type { Given, NameOf, ParamsFor } from './model/params-types';

/**
 * A `readonly NameOf<P>[]`. As an interface with `infer` it has no variance, so a bouncer with more activities
 * still fits the type of one with fewer.
 */
export interface NameList<P> extends ReadonlyArray<P extends infer Same ? NameOf<Same> : never> {}

/**
 * Checks permissions against one policy. `P` maps each activity's name to its params. The methods work when
 * they are detached.
 */
export interface Bouncer<P = Record<string, Record<string, unknown>>> {
  /** Exists only in the type, to carry `P` to the adapters. */
  readonly '~params'?: P;
  /** The name of every activity. */
  readonly activityNames: NameList<P>;
  /** The decision, with its reasons or its error. It never rejects. */
  check<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<Decision<Name>>;
  /** Yes or no. It rejects with an `EvaluationError` where no decision could be made. */
  canPerformActivity<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<boolean>;
  /** Yes or no, without a promise. It throws on an error, and if it reaches an async assertion. */
  canPerformActivitySync<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): boolean;
  /** Rejects with `NotAuthenticatedError` or `NotAuthorizedError` unless the activity is allowed. */
  authorize<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<void>;
  /** The allowed names, in the order given. It rejects if any check ends in an error. */
  permittedActivities<Name extends NameOf<P>>(
    names: readonly Name[],
    params: Given<ParamsFor<P, Name>>,
  ): Promise<Name[]>;
  /** The decision with the evaluated tree. It never rejects. */
  explain<Name extends NameOf<P>>(name: Name, params: Given<ParamsFor<P, Name>>): Promise<Explanation<Name>>;
  /** The allowed items, in order. It rejects if any check ends in an error. */
  filter<Name extends NameOf<P>, Item>(
    name: Name,
    items: Iterable<Item>,
    toParams: (item: Item) => ParamsFor<P, Name>,
    options?: FilterOptions,
  ): Promise<Item[]>;
  /** The condition that a row must meet to be allowed. Give `anyRow` in place of the row. It rejects rather than guess. */
  plan<Name extends NameOf<P>>(name: Name, params: Given<WithAnyRow<ParamsFor<P, Name>>>): Promise<Plan>;
}

/**
 * The names of a bouncer's activities.
 *
 * @example
 * const menu: { label: string; activity: ActivityName<typeof bouncer> }[] = [];
 */
export type ActivityName<B> = B extends { readonly '~params'?: infer P } ? NameOf<P> : never;
