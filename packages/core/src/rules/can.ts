import { createMemo, readMemo, writeMemo } from '../cache/memo';
import { viewParams, viewRow } from '../evaluator/attached-hooks';
import { evaluateRule } from '../evaluator/evaluate';
import {
  abortCheck,
  addReason,
  type Evaluation,
  failOperand,
  type Nested,
  type Outcome,
} from '../evaluator/evaluation';
import { type MaybeVerdict, Verdict } from '../evaluator/verdict';
import type { Reason } from '../model/decision';
import type { LiteralParams, WrittenCan } from '../model/rule-types';
import { addUser, type Params, readParams, withUser } from '../policy/params';
import { lookUp } from '../policy/registry';
import { PLANNER, RULE, readMark } from '../support/marks';
import { isDate, isPlainObject, isThenable, mustBe } from '../support/values';

/** What `can` and `canAs` return at run time. */
export interface Can extends Nested {
  readonly kind: 'can' | 'canAs';
  readonly params: unknown;
  /** For `canAs`. */
  readonly user?: unknown;
}

/**
 * A rule that allows where another activity does, for the user who is asking. `createBouncer` checks the name and
 * the params at compile time. It throws if the name is not a string.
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

/**
 * `can` as another user. A falsy user is a guest. If the params hold the user who is asking, this one takes their
 * place. It throws if the name is not a string.
 *
 * @example
 * const share = ({ project, invitee }: { project: Project; invitee: User }) => canAs(invitee, 'project:view', { project });
 */
export function canAs<User, Name extends string, Params extends LiteralParams = Record<never, never>>(
  user: User,
  name: Name,
  params: Params = {} as Params,
): WrittenCan<Name, Params, { user: User }> {
  if (typeof name !== 'string') throw mustBe('The second argument of canAs()', "an activity's name", name);
  if (readMark(user, PLANNER)) refuseAsUser();
  if (user && (typeof user === 'boolean' || isThenable(user)))
    throw mustBe('The first argument of canAs()', 'a user', user);
  return { [RULE]: evaluateCan, kind: 'canAs', name, params, user } satisfies Can as never;
}

export function refuseAsUser(): never {
  throw new TypeError(
    'A plan is for one user, so the user cannot be anyRow or a row that is related to it. To find who may do something, load the candidates and filter() them',
  );
}

/** Who a `can` asks about. */
export function userOf({ user: asker }: Evaluation, { kind, user }: Can): unknown {
  return kind === 'can' ? asker : viewRow(user) || undefined;
}

/** Gives the function that makes the activity's rule for this user, or undefined for a guest whom it does not take. */
export function resolveCan(
  evaluation: Evaluation,
  rule: Can,
  user: unknown,
  params: Params,
): (() => unknown) | undefined {
  const { ruleFor, allowsGuests } = lookUp('activity', evaluation.policy.activities, rule.name);
  // An id in place of a user has no fields, and so would pass every NOT.
  if (user && evaluation.user && typeof user !== typeof evaluation.user)
    throw mustBe('The first argument of canAs()', 'a user, like the one who is asking', user);
  const replacesUser =
    rule.kind === 'canAs' && (params.user === evaluation.user || params.user === rule.user);
  const own = viewParams(replacesUser ? addUser(params, user) : withUser(params, user));
  return user || allowsGuests ? () => ruleFor(own) : undefined;
}

/** A check evaluates an activity once for the same user and params. In a tree, the ways to one ancestor double at each level. */
function evaluateCan(evaluation: Evaluation, rule: unknown, depth: number, negated: boolean): MaybeVerdict {
  let inner: unknown;
  let keys: unknown[];
  evaluation.cans ??= { outcomes: createMemo(), open: [], recursions: 0 };
  const { cans, reasons: reasonsBefore, user: asker } = evaluation;
  const { outcomes, open } = cans;
  const { name, params: given } = rule as Can;
  const user = userOf(evaluation, rule as Can);
  try {
    const params = readParams(given);
    const makeRule = resolveCan(evaluation, rule as Can, user, params);
    if (!makeRule) return Verdict.Denied;
    // Under NOT, other assertions are the reasons.
    keys = [name, negated, user, ...keysOfParams(params)];
    const known = readMemo(outcomes, keys);
    if (known) return repeatOutcome(evaluation, known);
    inner = makeRule();
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
  if (open.includes(name) && ++cans.recursions > MAX_RECURSIONS)
    return abortCheck(evaluation, tooManyError(name));
  open.push(name);
  // A check evaluates one operand at a time, so no other sees this user.
  evaluation.user = user;
  function keep(verdict: Verdict): Verdict {
    open.pop();
    evaluation.user = asker;
    return writeMemo(outcomes, keys, { verdict, reasonsBefore, reasons: evaluation.reasons }).verdict;
  }
  const verdict = evaluateRule(evaluation, inner, depth + 1, negated);
  return typeof verdict === 'number' ? keep(verdict) : verdict.then(keep);
}

/** Params that are new objects each time are never the same, so the doubling needs a limit too. */
const MAX_RECURSIONS = 100_000;

function tooManyError(name: string): Error {
  return new RangeError(
    `"${name}" has reached itself over ${MAX_RECURSIONS} times in one check. For a tree, give viaAncestors() the rule for one ancestor in place of this can()`,
  );
}

/** Each name with its value. An instance may hold more than that, so it counts by identity. */
function keysOfParams(params: Params): unknown[] {
  if (!isPlainObject(params)) return [params];
  const keys: unknown[] = [];
  for (const key of Reflect.ownKeys(params)) keys.push(key, ...keysOfValue(params[key as string]));
  return keys;
}

/** A rule may write a date or a short list of plain values in place, and so make a new one each time. */
function keysOfValue(value: unknown): unknown[] {
  if (isDate(value)) return [Date, value.getTime()];
  const isShortList =
    Array.isArray(value) && value.length <= 16 && value.every((item) => Object(item) !== item);
  return isShortList ? [Array, value.length, ...value] : [undefined, value];
}

/** Past this many, a repeated activity gives each of its reasons once, since their number too may double at each level. */
const MAX_REPEATED_REASONS = 100;

function repeatOutcome(evaluation: Evaluation, { verdict, reasons, reasonsBefore }: Outcome): Verdict {
  const latestFirst: Reason[] = [];
  for (let link = reasons; link && link !== reasonsBefore; link = link.earlier) latestFirst.push(link.reason);
  const repeated = latestFirst.length > MAX_REPEATED_REASONS ? [...new Set(latestFirst)] : latestFirst;
  for (const reason of repeated.reverse()) addReason(evaluation, reason);
  return verdict;
}
