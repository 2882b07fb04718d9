// From an activity's name and params to a decision.
import type { Decision } from './decision';
import { isAllowed } from './errors';
import { evaluate } from './evaluate';
import { reasonsOf } from './reasons';
import { type Activity, lookUp, type Params } from './registry';
import { fail, type Run } from './run';
import { isRecord, isThenable, mustBe } from './values';
import { type Result, Verdict } from './verdict';

export function readParams(given: unknown): Params {
  const params: unknown = typeof given === 'function' ? given() : given;
  if (!isRecord(params)) throw mustBe('The params', 'an object', params);
  return params;
}

/** The activity's function, or undefined for a guest whom it does not take. */
export function admit(run: Run, name: string, given: unknown): Activity['ruleFor'] | undefined {
  const { ruleFor, allowsGuests } = lookUp('activity', run.registry.activities, name);
  run.params = readParams(given);
  const { user } = run.params;
  if (isThenable(user)) throw mustBe('params.user', 'the user', user);
  run.isGuest = !user;
  return user || allowsGuests ? ruleFor : undefined;
}

function verdictOf(run: Run, name: string, given: unknown): Result {
  try {
    const ruleFor = admit(run, name, given);
    if (!ruleFor) return Verdict.Denied;
    run.registry.observer?.(run, name);
    return evaluate(run, ruleFor(run.params), 0, false);
  } catch (thrown) {
    return fail(run, thrown);
  }
}

/** Decides, at once where every assertion answers at once. It neither throws nor rejects. */
export function decide(run: Run, name: string, given: unknown): Decision | Promise<Decision> {
  return conclude(run, name, verdictOf(run, name, given));
}

/** Decides with a yes or a no, and throws on an error. It builds no decision unless one is needed. */
export function permits(run: Run, name: string, given: unknown): boolean | Promise<boolean> {
  const result = verdictOf(run, name, given);
  if (typeof result === 'number' && result < Verdict.Failed && !run.registry.onDecision)
    return result === Verdict.Allowed;
  const decision = conclude(run, name, result);
  return decision instanceof Promise ? decision.then(isAllowed) : isAllowed(decision);
}

function conclude(run: Run, name: string, result: Result): Decision | Promise<Decision> {
  if (typeof result !== 'number') return concludeLater(run, name, result);
  const decision = toDecision(run, name, result);
  if (run.error) Object.assign(decision, { error: run.error });
  if (run.registry.onDecision) announce(run, decision);
  return decision;
}

function concludeLater(run: Run, name: string, pending: Promise<Verdict>): Promise<Decision> {
  return pending.then(
    (verdict) => conclude(run, name, verdict),
    // Only a value that throws when it is looked at (a getter, a proxy) gets this far.
    (thrown) => conclude(run, name, fail(run, thrown)),
  );
}

function toDecision(run: Run, activity: string, verdict: Verdict): Decision {
  if (verdict === Verdict.Allowed) return { activity, allowed: true, outcome: 'allowed' };
  if (verdict >= Verdict.Failed)
    return { activity, allowed: false, outcome: 'error', error: run.error as Error };
  if (run.isGuest) return { activity, allowed: false, outcome: 'unauthenticated' };
  return { activity, allowed: false, outcome: 'denied', reasons: reasonsOf(run.note) };
}

/** The decision is frozen first, so that it stands whatever the listener does. */
function announce({ registry: { onDecision }, params }: Run, decision: Decision): void {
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
