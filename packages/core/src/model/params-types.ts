// The types of an activity's params, as the bouncer's methods take them.

/** The activity names of a map of params. */
export type NameOf<P> = keyof P & string;

/** A check may be for a guest, so the user may be missing even where the activity needs one. */
type WithOptionalUser<Params> = Params extends unknown
  ? 'user' extends keyof Params
    ? { [Key in keyof Params]: Key extends 'user' ? Params[Key] | null | undefined : Params[Key] }
    : Params & { user?: unknown }
  : never;

/** The params that satisfy every one of the activities `Name`. */
export type ParamsFor<P, Name extends keyof P> = (
  Name extends unknown
    ? (params: WithOptionalUser<P[Name]>) => void
    : never
) extends (params: infer All) => void
  ? All
  : never;

/** Params, or a function that returns them. */
export type Given<Params> = Params | (() => Params);

/** Params where the user is already known. They may repeat it. */
export type WithUserGiven<Params> = Params extends unknown
  ? { [Key in keyof Params as Exclude<Key, 'user'>]: Params[Key] } & { user?: unknown }
  : never;

/** The user that satisfies every activity. Where they take different kinds of user, any of those. */
export type UserOf<P> = { [Name in keyof P]: (user: UserIn<P[Name]>) => void }[keyof P] extends (
  user: infer All,
) => void
  ? [NonNullable<All>] extends [never]
    ? { [Name in keyof P]: unknown extends UserIn<P[Name]> ? never : UserIn<P[Name]> }[keyof P]
    : All
  : unknown;

/** The user that an activity takes. */
export type UserIn<Params> = Params extends unknown
  ? 'user' extends keyof Params
    ? Params['user'] | null | undefined
    : unknown
  : never;
