import type { Rule, Tree } from '../model/rule-types';
import type { CheckedActivities, UncheckedActivities } from './compile-errors';

/** The activities `T`, where each that declares no params takes `Params`. */
type WithParams<T, Params> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? Args extends []
      ? (params: Params) => Result
      : T[Key]
    : WithParams<T[Key], Params>;
};

/**
 * The `infer` keeps the place where a group is used from changing its type. After a mistake in the group its names
 * are unknown, and it then takes any, so that there is no second error.
 */
type TypedGroup<T, A, Params> = [T] extends [infer Group]
  ? string extends keyof Group
    ? Tree<(params: Params) => Rule<A>>
    : WithParams<Group, Params>
  : never;

/** What `activitiesFor<A, Params>()` returns. */
export type ActivitiesFor<A, Params> = <T extends UncheckedActivities<Params>>(
  activities: CheckedActivities<T, A>,
) => TypedGroup<T, A, Params>;

/**
 * Types a group of activities: it checks their rules against the assertions `A`, and gives each the `Params`,
 * unless it annotates its own. At run time it returns the group as it is.
 *
 * @example
 * const post = activitiesFor<typeof assertions, { user: User; post: Post }>()({
 *   view: ({ user, post }) => ['OR', ['post:isPublic', post], ['post:isOwn', post, user]],
 * });
 */
export function activitiesFor<A, Params extends object>(): ActivitiesFor<A, Params> {
  return (activities) => activities as never;
}
