// Types that turn a mistake in an activity into one short compile error. When a rule does not fit the union
// `Rule<A>`, the compiler prints every branch. So a wrong activity is given a sentence as its expected type.
import type { Leaves, LiteralRule, Rule, Tree } from '../model/rule-types';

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

/** Any activities but those with `Unannotated` params. A method, so that its parameter is compared both ways. */
export type AnnotatedActivities = Tree<
  // biome-ignore lint/suspicious/noExplicitAny: every object type fits this index signature.
  { method(params?: { '~unannotated'?: false; [param: string]: any }): LiteralRule }['method']
>;

/** `T` itself if its activities are right. Otherwise each wrong one is replaced by a sentence about it. */
export type CheckedActivities<T, A> = T extends WithProblems<T, A> ? T : NoInfer<WithProblems<T, A>>;

type WithProblems<T, A> = {
  [Key in keyof T]: T[Key] extends (params: infer Params) => infer Result
    ? IsUnannotated<Params> extends true
      ? `Annotate the params of '${Key & (string | number)}', or use activitiesFor()`
      : [Result] extends [Rule<A>]
        ? T[Key]
        : RuleProblem<Result, A>
    : T[Key] extends ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
      ? `The activity '${Key & (string | number)}' must take one object of params`
      : string extends keyof T[Key]
        ? T[Key] extends Tree<(params: never) => Rule<A>>
          ? T[Key]
          : 'An activity here does not return a rule'
        : WithProblems<T[Key], A>;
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
type RuleProblem<R, A> =
  R extends Rule<A>
    ? never
    : R extends readonly ['NOT', infer Operand]
      ? RuleProblem<Operand, A>
      : R extends readonly ['NOT', ...unknown[]]
        ? 'NOT takes exactly one operand'
        : R extends readonly ['AND' | 'OR', ...infer Operands]
          ? RuleProblem<Operands[number], A>
          : R extends readonly [infer Name extends string, ...infer Given]
            ? Name extends unknown
              ? CallProblem<Name, Given, Extract<Leaves<A>, { name: Name }>>
              : never
            : R extends PromiseLike<unknown>
              ? 'An activity must not be async; look things up in an assertion'
              : 'A rule must be [name, ...args], true or false';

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
