import type { CheckedActivities, UncheckedActivities } from './compile-errors';

/** The activities `T`, where each that declares no params takes `Params`. */
type WithParams<T, Params> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? Args extends []
      ? (params: Params) => Result
      : T[Key]
    : WithParams<T[Key], Params>;
};

/** What `activitiesFor<A, Params>()` returns. */
export type ActivitiesFor<A, Params> = <T extends UncheckedActivities<Params>>(
  activities: CheckedActivities<T, A>,
) => WithParams<T, Params>;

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
