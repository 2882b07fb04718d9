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
