// From an activity's name and params to a decision.
import type { Decision } from '../model/decision';
import { allowedOrThrow } from '../model/errors';
import { addUser, readParams, withUser } from '../policy/params';
import { type Activity, lookUp } from '../policy/registry';
import { isThenable, mustBe } from '../support/values';
import { viewParams } from './attached-hooks';
import { evaluateRule } from './evaluate';
import { type Evaluation, failOperand } from './evaluation';
import { labelRule } from './labelled';
import { reasonsToArray } from './reasons';
import { type MaybeVerdict, Verdict } from './verdict';

/**
 * Puts the params on the evaluation, and gives the function that makes the whole rule, or undefined for a guest whom
 * the activity does not take. It throws on an unknown name and on bad params.
 */
export function resolveActivity(
  evaluation: Evaluation,
  name: string,
  given: unknown,
): Activity['ruleFor'] | undefined {
  const { ruleFor, allowsGuests } = lookUp('activity', evaluation.policy.activities, name);
  const { cache } = evaluation;
  const params = readParams(given);
  evaluation.params = cache?.scope === 'user' ? withUser(params, cache.user) : params;
  const viewed = viewParams(evaluation.params);
  const { user } = viewed;
  if (isThenable(user)) throw mustBe('params.user', 'the user', user);
  evaluation.user = user;
  if (!user && !allowsGuests) return undefined;
  const { precondition } = evaluation.policy;
  if (precondition) {
    // The activity may run after an await, when the caller has reused its params.
    const own = addUser(viewed, user);
    return () =>
      afterPrecondition(
        () => precondition(name, own),
        () => ruleFor(own),
      );
  }
  return viewed === evaluation.params ? ruleFor : () => ruleFor(viewed);
}

function afterPrecondition(precondition: () => unknown, activity: () => unknown): unknown {
  function makePrecondition(): unknown {
    const rule = precondition();
    if (rule === undefined || isThenable(rule))
      throw mustBe('The result of the precondition', 'a rule', rule);
    return rule;
  }
  return ['AND', labelRule('precondition', makePrecondition), labelRule('activity', activity)];
}

function evaluateActivity(evaluation: Evaluation, name: string, given: unknown): MaybeVerdict {
  try {
    const ruleFor = resolveActivity(evaluation, name, given);
    if (!ruleFor) return Verdict.Denied;
    evaluation.policy.onEvaluate?.(evaluation, name);
    return evaluateRule(evaluation, ruleFor(evaluation.params), 0, false);
  } catch (thrown) {
    return failOperand(evaluation, thrown);
  }
}

/** Gives the decision, in a promise only if an assertion was async. It never throws or rejects. */
export function decideActivity(
  evaluation: Evaluation,
  name: string,
  given: unknown,
): Decision | Promise<Decision> {
  evaluation.needsReasons = true;
  return finishCheck(evaluation, name, evaluateActivity(evaluation, name, given));
}

/** Gives true or false, and throws on an error. It builds a decision only where one is needed. */
export function isActivityAllowed(
  evaluation: Evaluation,
  name: string,
  given: unknown,
): boolean | Promise<boolean> {
  const hasListener = evaluation.policy.onDecision !== undefined;
  evaluation.needsReasons = hasListener;
  const verdict = evaluateActivity(evaluation, name, given);
  if (typeof verdict === 'number' && verdict < Verdict.Failed && !hasListener)
    return verdict === Verdict.Allowed;
  const decision = finishCheck(evaluation, name, verdict);
  return isThenable(decision) ? decision.then(allowedOrThrow) : allowedOrThrow(decision);
}

function finishCheck(
  evaluation: Evaluation,
  name: string,
  verdict: MaybeVerdict,
): Decision | Promise<Decision> {
  if (typeof verdict !== 'number') return finishAsyncCheck(evaluation, name, verdict);
  const decision = verdictToDecision(evaluation, name, verdict);
  if (evaluation.error) Object.assign(decision, { error: evaluation.error });
  if (evaluation.policy.onDecision) notifyListener(evaluation, decision);
  return decision;
}

function finishAsyncCheck(
  evaluation: Evaluation,
  name: string,
  pending: Promise<Verdict>,
): Promise<Decision> {
  return pending.then(
    (verdict) => finishCheck(evaluation, name, verdict),
    // It rejects only if reading the rule has thrown, as a getter or a proxy can.
    (thrown) => finishCheck(evaluation, name, failOperand(evaluation, thrown)),
  );
}

function verdictToDecision(evaluation: Evaluation, activity: string, verdict: Verdict): Decision {
  if (verdict === Verdict.Allowed) return { activity, allowed: true, outcome: 'allowed' };
  if (verdict >= Verdict.Failed)
    return { activity, allowed: false, outcome: 'error', error: evaluation.error as Error };
  if (!evaluation.user) return { activity, allowed: false, outcome: 'unauthenticated' };
  return { activity, allowed: false, outcome: 'denied', reasons: reasonsToArray(evaluation.reasons) };
}

/** Freezes the decision first, so that the listener cannot change it. */
function notifyListener({ policy: { onDecision }, params }: Evaluation, decision: Decision): void {
  if (decision.outcome === 'denied')
    for (const reason of Object.freeze(decision.reasons)) Object.freeze(reason);
  try {
    const returned = onDecision?.(Object.freeze(decision), params ?? {});
    if (isThenable(returned)) returned.then(undefined, logListenerFailure);
  } catch (thrown) {
    logListenerFailure(thrown);
  }
}

function logListenerFailure(thrown: unknown): void {
  console.error('Bouncer: onDecision failed; the decision stands.', thrown);
}
