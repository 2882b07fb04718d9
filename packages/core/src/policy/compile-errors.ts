// Types that turn a mistake in an activity into one short compile error. When a rule does not fit the union
// `Rule<A>`, the compiler prints every branch. So a wrong activity is given a sentence as its expected type.
import type { WithAttached } from '../model/attached-types';
import type { Denial } from '../model/deny';
import type { UserIn, WithUserGiven } from '../model/params-types';
import type {
  CanRule,
  Leaves,
  LiteralRule,
  NestedRule,
  NeverTrue,
  Rule,
  RuleWith,
  Tree,
} from '../model/rule-types';

/** The type that params get if they have no annotation. */
export type Unannotated = {
  readonly '~unannotated': true;
  // biome-ignore lint/suspicious/noExplicitAny: using such a param must not cause a second error.
  readonly [param: string]: any;
};

/**
 * Any tree, since `WithProblems` does the checking. As a contextual type, it gives `Params` to each activity,
 * and keeps the literals in its rule.
 */
export type UncheckedActivities<Params> = Tree<((params: Params) => LiteralRule) | object>;

/**
 * Any activities but those with `Unannotated` params, or with a `can` that would go unchecked. A method, so that its
 * parameter is compared both ways.
 */
export type AnnotatedActivities<A> = Tree<
  // biome-ignore lint/suspicious/noExplicitAny: every object type fits this index signature.
  { method(params?: { '~unannotated'?: false; [param: string]: any }): RuleWith<A, DeclaredCan> }['method']
>;

/** The `can` of a rule that is declared `Rule<A>`, whose name is lost. The result of `can()` does not fit it. */
export interface DeclaredCan extends CanRule {
  readonly '~written'?: false;
}

/** `never` where an activity does not say. */
type DeclaredUser<Params> = unknown extends UserIn<Params> ? never : UserIn<Params>;

/**
 * `T` itself if its activities are right. Otherwise each wrong one is replaced by a sentence about it. `P` has the
 * params of the whole policy. In a group they are not known yet, and any `can` is taken.
 */
export type CheckedActivities<T, A, P = unknown> =
  T extends WithProblems<T, A, P> ? T : NoInfer<WithProblems<T, A, P>>;

type WithProblems<T, A, P> = {
  [Key in keyof T]: T[Key] extends (params: infer Params) => infer Result
    ? IsUnannotated<Params> extends true
      ? `Annotate the params of '${Key & (string | number)}', or use activitiesFor()`
      : [Result] extends [RuleWith<A, DeclaredCan>]
        ? T[Key]
        : [Result, RuleProblem<Result, A, P, DeclaredUser<Params>>] extends [Rule<A>, never]
          ? T[Key]
          : RuleProblem<Result, A, P, DeclaredUser<Params>>
    : T[Key] extends ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
      ? `The activity '${Key & (string | number)}' must take one object of params`
      : string extends keyof T[Key]
        ? T[Key] extends Tree<(params: never) => Rule<A>>
          ? T[Key]
          : 'An activity here does not return a rule'
        : WithProblems<T[Key], A, P>;
};

/** False for `any` and `never`, which would pass a plain `extends`. */
export type IsUnannotated<Params> = [Params] extends [never]
  ? false
  : unknown extends Params
    ? false
    : [Params] extends [Unannotated]
      ? true
      : false;

/** A sentence for each mistake in a rule, or in a union of rules. */
type RuleProblem<R, A, P, User> =
  R extends RuleWith<A, DeclaredCan>
    ? never
    : R extends CanRule<infer Name extends string, infer Given>
      ? unknown extends P
        ? never
        : CanProblem<
            Name,
            Given,
            P,
            R extends { '~as': { user: infer Other } }
              ? [Other, 'canAs() was given']
              : [User, 'this activity takes']
          >
      : R extends NestedRule<infer Inner>
        ? RuleProblem<Inner, A, P, User>
        : R extends readonly ['NOT', infer Operand]
          ? RuleProblem<Operand, A, P, User> | NegationProblem<Operand, A>
          : R extends readonly ['NOT', ...unknown[]]
            ? 'NOT takes exactly one operand'
            : R extends readonly ['AND' | 'OR', ...infer Operands]
              ? RuleProblem<Operands[number], A, P, User>
              : R extends readonly [infer Name extends string, ...infer Given]
                ? Name extends unknown
                  ? CallProblem<Name, Given, Extract<Leaves<A>, { name: Name }>>
                  : never
                : R extends PromiseLike<unknown>
                  ? 'An activity must not be async; look things up in an assertion'
                  : 'A rule must be [name, ...args], true or false';

/** A sentence for each assertion under a NOT that is never true. */
type NegationProblem<R, A> =
  readonly ['NOT', R] extends Rule<A>
    ? never
    : R extends Denial
      ? 'deny() is never true, so NOT would allow everyone; write false in its place'
      : R extends NestedRule<infer Inner>
        ? NegationProblem<Inner, A>
        : R extends readonly ['AND' | 'OR' | 'NOT', ...infer Operands]
          ? NegationProblem<Operands[number], A>
          : R extends readonly [infer Name extends string, ...unknown[]]
            ? [Extract<NeverTrue<Leaves<A>>, { name: Name }>] extends [never]
              ? never
              : `'${Name}' is never true, so NOT would allow everyone; return true in place of deny()`
            : never;

/** `Asker` is the type of the user, and where it comes from. */
type CanProblem<Name extends string, Given, P, Asker extends [unknown, string]> = Name extends keyof P
  ? Given extends WithAttached<WithUserGiven<P[Name]>>
    ? [Asker[0]] extends [UserIn<P[Name]>]
      ? never
      : `'${Name}' needs another type of user than ${Asker[1]}`
    : ParamProblem<Name, Given, WithUserGiven<P[Name]>>
  : string extends Name
    ? "An activity's name must be a literal, not any string"
    : `Unknown activity '${Name}'`;

type ParamProblem<Name extends string, Given, Wanted> = Wanted extends unknown
  ? {
      [Key in keyof Wanted & string]: Given extends Pick<Wanted, Key>
        ? never
        : Key extends keyof Given
          ? `The param '${Key}' of '${Name}' has the wrong type`
          : undefined extends Wanted[Key]
            ? never
            : `The param '${Key}' of '${Name}' is missing`;
    }[keyof Wanted & string]
  : never;

type CallProblem<Name extends string, Given, Leaf> = string extends Name
  ? "An assertion's name must be a literal, not any string"
  : [Leaf] extends [never]
    ? `Unknown assertion '${Name}'`
    : Leaf extends { args: infer Wanted extends readonly unknown[] }
      ? ArgumentProblem<Name, Given, Wanted, [Name]>
      : never;

/** The length of `Before` is the position of the argument in hand. */
type ArgumentProblem<
  Name extends string,
  Given,
  Wanted extends readonly unknown[],
  Before extends unknown[],
> = Given extends readonly [infer First, ...infer Rest]
  ? Wanted extends readonly []
    ? `Argument ${Before['length']} of '${Name}' is one too many`
    : [First] extends [Wanted[0]]
      ? ArgumentProblem<
          Name,
          Rest,
          Wanted extends readonly [unknown?, ...infer Others] ? Others : [],
          [...Before, First]
        >
      : [Exclude<First, undefined>] extends [Wanted[0]]
        ? `Argument ${Before['length']} of '${Name}' may be undefined`
        : `Argument ${Before['length']} of '${Name}' has the wrong type`
  : Given extends readonly []
    ? [] extends Wanted
      ? never
      : `Argument ${Before['length']} of '${Name}' is missing`
    : `The spread arguments of '${Name}' do not fit`;
