import { evaluateRule } from '../evaluator/evaluate';
import { type Evaluation, failOperand, type Nested } from '../evaluator/evaluation';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import type { LiteralParams, WrittenCan } from '../model/rule-types';
import { readParams, withUser } from '../policy/params';
import { lookUp } from '../policy/registry';
import { RULE } from '../support/marks';
import { mustBe } from '../support/values';

/** What `can` returns at run time. */
export interface Can extends Nested {
  readonly kind: 'can';
  readonly params: unknown;
}

/**
 * A rule that allows where another activity does, for the user who is asking. `createBouncer` checks the name and
 * the params at compile time. It throws if the name is no string.
 *
 * @example
 * const view = ({ comment }: { comment: Comment }) => via(comment, 'post', (post) => can('post:view', { post }));
 */
export function can<Name extends string, Params extends LiteralParams = Record<never, never>>(
  name: Name,
  params: Params = {} as Params,
): WrittenCan<Name, Params> {
  if (typeof name !== 'string') throw mustBe('The first argument of can()', "an activity's name", name);
  return { [RULE]: evaluateCan, kind: 'can', name, params } satisfies Can as never;
}

/** Gives the function that makes the activity's rule, or undefined for a guest whom it does not take. */
export function resolveCan({ policy, user }: Evaluation, { name, params }: Can): (() => unknown) | undefined {
  const { ruleFor, allowsGuests } = lookUp('activity', policy.activities, name);
  const own = withUser(readParams(params), user);
  return user || allowsGuests ? () => ruleFor(own) : undefined;
}

function evaluateCan(evaluation: Evaluation, rule: unknown, depth: number, negated: boolean): MaybeVerdict {
  let inner: unknown;
  try {
    const makeRule = resolveCan(evaluation, rule as Can);
    if (!makeRule) return Verdict.Denied;
    inner = makeRule();
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
  return evaluateRule(evaluation, inner, depth + 1, negated);
}
