import type { WithAttached } from '../model/attached-types';
import type { Given, NameOf, ParamsFor } from '../model/params-types';

/** A bouncer, or a `forUser` object. */
export type Checker<P> = {
  readonly '~params'?: P;
  readonly activityNames: readonly string[];
};

type Parent<Name extends string> = Name extends `${infer Head}:${infer Rest}`
  ? Rest extends `${string}:${string}`
    ? `${Head}:${Parent<Rest>}`
    : string extends Rest
      ? Head | Name
      : Head
  : string extends Name
    ? string
    : never;

/** The groups of activities. */
export type PrefixOf<P> = Parent<NameOf<P>>;

type FieldIn<Name, Prefix extends string> = Name extends `${Prefix}:${infer Field}`
  ? Field extends `${string}:${string}`
    ? never
    : Field
  : `${Prefix}:` extends Name
    ? string
    : never;

export type FieldOf<P, Prefix extends string> = FieldIn<NameOf<P>, Prefix>;

/** The params that satisfy the activity of every field. */
export type FieldParams<P, Prefix extends string> = Given<
  WithAttached<ParamsFor<P, `${Prefix}:${FieldOf<P, Prefix>}` & keyof P>>
>;
