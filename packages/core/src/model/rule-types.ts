// The types of assertions, rules and activities.
import type { Denial } from './deny';

/** What an assertion answers, now or in a promise. */
export type Answer = boolean | Denial;

/** Functions of one kind, in objects nested to any depth. */
export interface Tree<Leaf> {
  readonly [key: string]: Leaf | Tree<Leaf>;
}

/** Any tree of assertions. */
export type Assertions = Tree<(...args: never) => Answer | PromiseLike<Answer>>;

/** Each function of a tree, with its keys joined by `:` as its name. If the keys are not known, any name is taken. */
export type Leaves<T, Prefix extends string = ''> = string extends keyof T
  ? { name: `${Prefix}${string}`; args: unknown[] }
  : {
      [Key in keyof T & (string | number)]: T[Key] extends (...args: infer Args) => unknown
        ? { name: `${Prefix}${Key}`; args: Args; fn: T[Key] }
        : Leaves<T[Key], `${Prefix}${Key}:`>;
    }[keyof T & (string | number)];

type AssertionRule<Leaf> = Leaf extends { name: infer Name; args: infer Args extends readonly unknown[] }
  ? readonly [Name, ...Args]
  : never;

/** The assertions whose type has `deny()` and no `true`, as that of `user.isBanned && deny(...)` does. */
export type NeverTrue<Leaf> = Leaf extends { fn: (...args: never) => infer Result }
  ? true extends Awaited<Result>
    ? never
    : Denial extends Awaited<Result>
      ? Leaf
      : never
  : never;

/** Those that give nothing but `deny()`. In an OR, one only adds a message to the other operands. */
type AlwaysDenies<Leaf> = Leaf extends { fn: (...args: never) => Denial | PromiseLike<Denial> }
  ? Leaf
  : never;

/**
 * A rule over the assertions `A`.
 *
 * @example
 * const isAdmin = (user: User): Rule<typeof assertions> => ['user:isMemberOfGroup', user, 'admin'];
 */
export type Rule<A> = RuleWith<A, CanRule>;

/** A rule in which each `can` is one of `Cans`. */
export type RuleWith<A, Cans> = RuleButDenial<A, Cans> | DenialRule;

type RuleButDenial<A, Cans> =
  | boolean
  | AssertionRule<Leaves<A>>
  | readonly ['AND', ...RuleWith<A, Cans>[]]
  | readonly ['OR', ...RuleWith<A, Cans>[]]
  | readonly ['NOT', OperandOfNot<A, Cans>]
  | NestedRule<RuleWith<A, Cans>>
  | Cans;

/** A `deny()`, as `Rule<A>` has it. With `true` here, the compiler would index the union by it, and be twice as slow on a large policy. */
type DenialRule = { readonly '~denial': boolean; readonly [position: number]: undefined };

/** The result of `deny()` itself does not fit this. */
type DeclaredDenial = DenialRule & { readonly '~written'?: false };

/** NOT of a `deny()`, or of an assertion that is never true, would allow everyone. */
type OperandOfNot<A, Cans> = [NeverTrue<Leaves<A>>] extends [never]
  ? RuleButDenial<A, Cans> | DeclaredDenial
  : Negatable<A, Cans>;

/** A value that is declared `Rule<A>` may be any rule, and must still fit. Unlike an array literal, it has no `push`. */
type Negatable<A, Cans> =
  | boolean
  | AssertionRule<Exclude<Leaves<A>, NeverTrue<Leaves<A>>>>
  | (AssertionRule<Leaves<A>> & { push?: undefined })
  | readonly ['AND', ...Negatable<A, Cans>[]]
  | readonly ['OR', ...(Negatable<A, Cans> | AssertionRule<AlwaysDenies<Leaves<A>>> | DenialRule)[]]
  | readonly ['NOT', Negatable<A, Cans>]
  | NestedRule<Negatable<A, Cans>>
  | DeclaredDenial
  | Cans;

/** A `can`, as `Rule<A>` has it. Its properties exist only in the type. */
export interface CanRule<Name = string, Params = object> {
  readonly '~can': Name;
  readonly '~params': Params;
  /** So that code that reads a rule's first item still compiles. */
  readonly [position: number]: undefined;
}

/**
 * What `can` returns. Its name and params are still to be checked, unlike those of a rule that is declared `Rule<A>`.
 * For `canAs`, `As` is `{ user }`.
 */
export interface WrittenCan<Name, Params, As = { user?: undefined }> extends CanRule<Name, Params> {
  readonly '~written': true;
  readonly '~as': As;
}

/** A rule that leads to `Inner`, as `via` returns. Its property exists only in the type. */
export interface NestedRule<Inner> {
  readonly '~inner': Inner;
  readonly [position: number]: undefined;
}

/**
 * Activities over the assertions `A`, for a policy that is split over files.
 *
 * @example
 * const post = { view: ({ post }: { post: Post }) => ['post:isPublic', post] } satisfies Activities<typeof assertions>;
 */
export type Activities<A> = Tree<(params: never) => Rule<A>>;

type Literal =
  | ''
  | 0
  | 0n
  | true
  | null
  | undefined
  | readonly []
  | readonly [Literal, ...Literal[]]
  | { readonly [key: string]: Literal }
  | NonNullable<unknown>;

/**
 * The shape of any rule. As a contextual type, it stops the compiler from widening `'admin'` to
 * `string` while it is still inferring the assertions.
 */
export type LiteralRule =
  | boolean
  | readonly [Literal, ...Literal[]]
  | CanRule
  | NestedRule<unknown>
  | DenialRule;

/** The same for params. */
export type LiteralParams = { readonly [key: string]: Literal } | object;

/** The params that each activity of a tree declares, by name. */
export type ParamsByName<T> = {
  [Leaf in Leaves<T> as Leaf extends { name: infer Name extends string } ? Name : never]: Leaf extends {
    args: infer Args extends readonly unknown[];
  }
    ? Args extends readonly []
      ? object
      : unknown extends Args[0]
        ? Record<string, unknown>
        : NonNullable<Args[0]>
    : never;
};
