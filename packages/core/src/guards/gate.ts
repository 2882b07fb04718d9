// The steps of a guard, in their order, for every framework.

import type { Bouncer, BouncerForUser } from '../bouncer-types';
import { type Engine, engineOf } from '../evaluator/engine';
import { findPlanner } from '../lists/plan';
import type { Plan } from '../lists/plan-types';
import type { Decision } from '../model/decision';
import { decisionToRefusal, EvaluationError, isRefusal } from '../model/errors';
import { addUser, otherUserError, type Params } from '../policy/params';
import { lookUp } from '../policy/registry';
import { A_FUNCTION, checkOptions } from '../support/options';
import { isRecord, isThenable, mustBe } from '../support/values';
import { askerFor, bouncerFor } from './asker';
import type { GuardOptions } from './guard-types';
import { currentAsker, findParams, findUntakenPlan, type GuardRun, takePlan } from './runs';
import { refusalToStop, type Stop } from './stop';

/** How to read a framework's request. */
export type Framework<Request> = {
  /** The user, where the app gives no `user` option. */
  user(request: Request): unknown;
  routeParams(request: Request): unknown;
  /** An object that lives as long as one call of the handler. The default is the request. */
  scope?(request: Request): object;
  /** An object for all the calls that may share answers, where one request makes several. */
  sharedScope?(request: Request): object;
};

/** `undefined` lets the request in. It is a promise only where a step was async, and never rejects. */
type MaybeStop<HookArgs extends unknown[]> = Stop<HookArgs> | undefined | Promise<Stop<HookArgs> | undefined>;

/** The steps of one guard, for a request. */
export type Checkpoint<Request, HookArgs extends unknown[]> = (request: Request) => MaybeStop<HookArgs>;

export interface Gate<Request, HookArgs extends unknown[]> {
  /** The check for one activity. It throws now if the name is unknown. */
  checkpoint(name: string, load?: (request: Request) => unknown): Checkpoint<Request, HookArgs>;
  /** The params with which a guard passed, by its activity or its params function, or else the latest. It throws if none did. */
  paramsOf(request: Request, which?: string | ((...args: never) => unknown)): unknown;
  /** The `forUser` object for the user whom the latest guard found. It throws if none has. */
  bouncerOf(request: Request): BouncerForUser;
}

type Scope = Record<symbol, GuardRun | undefined>;

/** What `createGate` returns. */
export interface GateWithLists<Request, HookArgs extends unknown[]> extends Gate<Request, HookArgs> {
  /** Like `checkpoint`, but it makes the activity's plan, and lets the request in with that. */
  listCheckpoint(name: string, load: (request: Request) => unknown): Checkpoint<Request, HookArgs>;
  /** Takes the plan of a list guard. It throws if none passed, or if it could mean several. */
  planOf(request: Request, which?: string | ((...args: never) => unknown)): Plan;
  /** An error if a response with this status must not be sent, since a plan has not been taken. */
  untakenPlan(request: Request, status: number): Error | undefined;
}

/**
 * Makes the part of an adapter that decides. The adapter then lets the request in, or sends the stop.
 * It throws on a bad option.
 *
 * @example
 * const gate = createGate(bouncer, options, { user: (req) => req.user, routeParams: (req) => req.params });
 */
export function createGate<Request, HookArgs extends unknown[]>(
  bouncer: unknown,
  options: GuardOptions<Request, HookArgs>,
  framework: Framework<Request>,
): GateWithLists<Request, HookArgs> {
  const ownEngine = engineOf(bouncer);
  const { policy, asker } = ownEngine;
  if (asker)
    throw new TypeError('A guard needs the bouncer itself; a forUser() object would outlive its request');
  checkOptions(options, {
    user: A_FUNCTION,
    onNotAuthenticated: A_FUNCTION,
    onNotAuthorized: A_FUNCTION,
    challenge: ['a header value', (value) => typeof value === 'string' && /^[!-~][ -~]*$/.test(value)],
    shareAnswers: ['true or false', (value) => typeof value === 'boolean'],
  });
  const { user: findUser, shareAnswers } = options;
  const scopeOf = (framework.scope ?? ((request) => request)) as (request: Request) => Scope;
  const latest = Symbol('bouncer.guard');

  /** Notes that a guard has found a user. It has an earlier guard's asker only if that found the same user. */
  function startGuard(request: Request, name: string, load: unknown, user: unknown): GuardRun {
    const scope = scopeOf(request);
    const shared = (framework.sharedScope?.(request) ?? scope) as Scope;
    const asker = askerFor(user, shared[latest]?.asker);
    asker.latest = user;
    const run = { name, load, user, asker, params: undefined, list: undefined, earlier: scope[latest] };
    scope[latest] = run;
    if (shared !== scope) shared[latest] = run;
    return run;
  }

  const bouncerOfRun = (run: GuardRun) => bouncerFor(currentAsker(run), bouncer as Bouncer);

  function createCheckpoint(name: string, load: (request: Request) => unknown, isList: boolean) {
    const { allowsGuests } = lookUp('activity', policy.activities, name);
    if (typeof load !== 'function')
      throw mustBe(`The params of "${name}"`, 'a function of the request', load);

    function loadParams(request: Request, found: unknown): MaybeStop<HookArgs> {
      const user = found || undefined;
      const run = startGuard(request, name, load, user);
      // The check will refuse a promise as the user, and a guest. Skip the params function, which may read a database.
      if (isThenable(user) || !(user || allowsGuests)) return checkActivity(run, {}, false);
      const loaded = load(request);
      return isThenable(loaded)
        ? continueAfter(loaded, (value) => checkActivity(run, value))
        : checkActivity(run, loaded);
    }

    function checkActivity(run: GuardRun, loaded: unknown, needsPlan = isList): MaybeStop<HookArgs> {
      if (!isRecord(loaded))
        return stopWithFailure(mustBe('The result of the params function', 'an object', loaded));
      if ('user' in loaded && (loaded.user || undefined) !== run.user)
        return stopWithFailure(otherUserError());
      const engine = shareAnswers ? engineOf(bouncerOfRun(run)) : ownEngine;
      const params = addUser(loaded, shareAnswers ? run.asker.user : run.user);
      if (needsPlan) return planList(run, params, engine);
      const decision = engine.decide(name, params);
      return isThenable(decision)
        ? continueAfter(decision, (value) => applyDecision(run, params, value))
        : applyDecision(run, params, decision);
    }

    function planList(run: GuardRun, params: Params, engine: Engine): MaybeStop<HookArgs> {
      const cleared = new Set();
      if (!findPlanner(Object.values(params), cleared))
        return stopWithFailure(new TypeError('The params of a list guard need anyRow in place of the row'));
      const planned = engine.plan(name, params, cleared).then(
        (plan) => {
          run.list = { plan: plan as Plan, isTaken: false };
          return letIn(run, params);
        },
        (error) => (isRefusal(error) ? refusalToStop(error, options) : { error }),
      );
      // Adapters test for the global `Promise`, which an app may have replaced.
      return continueAfter(planned, (stop) => stop);
    }

    function applyDecision(run: GuardRun, params: Params, decision: Decision): MaybeStop<HookArgs> {
      if (decision.outcome === 'error') return stopWithFailure(decision.error);
      return decision.allowed ? letIn(run, params) : refusalToStop(decisionToRefusal(decision), options);
    }

    function letIn(run: GuardRun, params: Params): undefined {
      run.params = params;
      // The handler can then give these params to its `forUser` object.
      currentAsker(run);
      return undefined;
    }

    function continueAfter<T>(
      pending: PromiseLike<T>,
      next: (value: T) => MaybeStop<HookArgs>,
    ): MaybeStop<HookArgs> {
      return Promise.resolve(pending).then(next).catch(stopWithThrown);
    }
    const stopWithFailure = (cause: unknown): Stop<HookArgs> => ({ error: new EvaluationError(name, cause) });
    const stopWithThrown = (thrown: unknown) =>
      thrown instanceof Error ? { error: thrown } : stopWithFailure(thrown);

    return function checkRequest(request: Request): MaybeStop<HookArgs> {
      try {
        if (!findUser) return loadParams(request, framework.user(request));
        const user = findUser(request);
        return isThenable(user)
          ? continueAfter(user, (value) => loadParams(request, value))
          : loadParams(request, user);
      } catch (thrown) {
        return stopWithThrown(thrown);
      }
    };
  }

  function bouncerOf(request: Request): BouncerForUser {
    const run = scopeOf(request)[latest];
    if (!run) throw new Error('No guard has found the user of this request; put one before the handler');
    return bouncerOfRun(run);
  }

  return {
    checkpoint: (name, load = framework.routeParams) => createCheckpoint(name, load, false),
    listCheckpoint: (name, load) => createCheckpoint(name, load, true),
    paramsOf: (request, which) => findParams(scopeOf(request)[latest], which),
    planOf: (request, which) => takePlan(scopeOf(request)[latest], which),
    untakenPlan: (request, status) => findUntakenPlan(scopeOf(request)[latest], status),
    bouncerOf,
  };
}
