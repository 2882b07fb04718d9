import { notARuleError } from '../model/rule';
import type { Leaves, LiteralRule, NestedRule } from '../model/rule-types';
import { GUESTS } from '../support/marks';
import { isThenable, mustBe } from '../support/values';
import { allowGuests } from './allow-guests';
import type { Unannotated, UncheckedActivities } from './compile-errors';
import { isGroup } from './registry';

/** The params of each activity that declares some. */
type Declared<T> =
  Leaves<T> extends infer Leaf
    ? Leaf extends { args: [(infer Params)?] }
      ? unknown extends Params
        ? never
        : NonNullable<Params>
      : never
    : never;
type UserIn<Params> = Params extends unknown ? Params['user' & keyof Params] : never;

/** What the params of all the activities have in common. Any of them may say what the user is. */
type CommonParams<T, Params = Declared<T>> = ([Params] extends [never] ? unknown : Omit<Params, 'user'>) & {
  user: [UserIn<Params>] extends [never] ? unknown : UserIn<Params>;
};

/** What `around` returns. Each activity gives both rules, so that both are checked, and also takes what the wrapper has asked for. */
export type WrappedActivities<T, Outer, Needed> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Inner
    ? Args extends []
      ? (params: object & Needed) => Inner | Outer
      : NonNullable<Args[0]> extends Needed
        ? (...args: Args) => Inner | Outer
        : (params: Args[0] & Needed) => Inner | Outer
    : WrappedActivities<T[Key], Outer, Needed>;
};

type NeededBy<Params, T> =
  CommonParams<T> extends Params ? unknown : keyof Params extends 'user' ? unknown : Omit<Params, 'user'>;

/** The `infer` keeps the place where the result is used from changing its type. */
type AroundResult<T, Outer, Params> = [T, Outer, Params] extends [infer Group, infer Rule, infer Given]
  ? WrappedActivities<Group, Rule, NeededBy<Given, Group>>
  : never;

/**
 * Wraps the rule of each activity in a tree. The names, the params and `allowGuests` stay, so the wrapper of
 * an activity that takes guests may get no user. It throws unless it is given a tree and a function.
 *
 * @example
 * const activities = around({ post, comment }, (rule, { user }) => (user ? ['OR', ['user:isAdmin', user], rule] : rule));
 */
export function around<
  T extends UncheckedActivities<Unannotated>,
  Outer extends LiteralRule,
  Params = CommonParams<T>,
>(activities: T, wrap: (rule: NestedRule<boolean>, params: Params) => Outer): AroundResult<T, Outer, Params> {
  if (!isGroup(activities))
    throw mustBe('The first argument of around()', 'a tree of activities', activities);
  if (typeof wrap !== 'function')
    throw mustBe('The second argument of around()', '(rule, params) => rule', wrap);

  /** What is neither an activity nor a group is left for `createBouncer` to report, by its name. */
  function wrapEntry(entry: unknown, ancestors: unknown[]): unknown {
    if (typeof entry === 'function') {
      const wrapped = (params: Params) => {
        const rule = entry(params);
        // The wrapper may never reach it, and so would leave its rejection unhandled.
        if (isThenable(rule)) throw notARuleError(rule);
        return wrap(rule as never, params);
      };
      return GUESTS in entry ? allowGuests(wrapped) : wrapped;
    }
    if (!isGroup(entry) || ancestors.includes(entry)) return entry;
    return Object.fromEntries(
      Object.entries(entry).map(([key, value]) => [key, wrapEntry(value, [...ancestors, entry])]),
    );
  }
  return wrapEntry(activities, []) as never;
}
