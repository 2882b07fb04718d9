// The steps of a guard, in their order, for every framework.

import type { Bouncer, BouncerForUser } from '../bouncer-types';
import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';
import { EvaluationError } from '../model/errors';
import { addUser, otherUserError, type Params } from '../policy/params';
import { lookUp } from '../policy/registry';
import { A_FUNCTION, checkOptions } from '../support/options';
import { isRecord, isThenable, mustBe } from '../support/values';
import { type Asker, askerFor, bouncerFor } from './asker';
import type { GuardOptions } from './guard-types';
import { decisionToStop, type Stop } from './stop';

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

export interface Gate<Request, HookArgs extends unknown[]> {
  /** The check for one activity. It throws now if the name is unknown. */
  checkpoint(name: string, load?: (request: Request) => unknown): (request: Request) => MaybeStop<HookArgs>;
  /** The params with which an activity passed, or with no name those of the latest. It throws if none did. */
  paramsOf(request: Request, name?: string): unknown;
  /** The `forUser` object for the user whom the latest guard found. It throws if none has. */
  bouncerOf(request: Request): BouncerForUser;
}

/** One guard, on one request. */
interface GuardRun {
  readonly name: string;
  /** The user as this guard found them. The asker's may be an earlier guard's copy. */
  readonly user: unknown;
  asker: Asker;
  /** Set once the guard has passed. */
  params: Params | undefined;
  readonly earlier: GuardRun | undefined;
}
type Scope = Record<symbol, GuardRun | undefined>;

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
): Gate<Request, HookArgs> {
  const { policy, decide, asker } = engineOf(bouncer);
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
  function startGuard(request: Request, name: string, user: unknown): GuardRun {
    const scope = scopeOf(request);
    const shared = (framework.sharedScope?.(request) ?? scope) as Scope;
    const asker = askerFor(user, shared[latest]?.asker);
    asker.latest = user;
    const run = { name, user, asker, params: undefined, earlier: scope[latest] };
    scope[latest] = run;
    if (shared !== scope) shared[latest] = run;
    return run;
  }

  /** A params function, middleware or the handler may have changed either copy of the user since they were compared. */
  function currentAsker(run: GuardRun): Asker {
    run.asker = askerFor(run.user, run.asker);
    if (run.params) run.params.user = run.asker.user;
    return run.asker;
  }

  const bouncerOfRun = (run: GuardRun) => bouncerFor(currentAsker(run), bouncer as Bouncer);

  function checkpoint(name: string, load: (request: Request) => unknown = framework.routeParams) {
    const { allowsGuests } = lookUp('activity', policy.activities, name);
    if (typeof load !== 'function')
      throw mustBe(`The params of "${name}"`, 'a function of the request', load);

    function loadParams(request: Request, found: unknown): MaybeStop<HookArgs> {
      const user = found || undefined;
      const run = startGuard(request, name, user);
      // The check will refuse a promise as the user, and a guest. Skip the params function, which may read a database.
      if (isThenable(user) || !(user || allowsGuests)) return checkActivity(run, {});
      const loaded = load(request);
      return isThenable(loaded)
        ? continueAfter(loaded, (value) => checkActivity(run, value))
        : checkActivity(run, loaded);
    }

    function checkActivity(run: GuardRun, loaded: unknown): MaybeStop<HookArgs> {
      if (!isRecord(loaded))
        return stopWithFailure(mustBe('The result of the params function', 'an object', loaded));
      if ('user' in loaded && (loaded.user || undefined) !== run.user)
        return stopWithFailure(otherUserError());
      const engine = shareAnswers ? engineOf(bouncerOfRun(run)) : undefined;
      const params = addUser(loaded, engine ? run.asker.user : run.user);
      const decision = (engine?.decide ?? decide)(name, params);
      return isThenable(decision)
        ? continueAfter(decision, (value) => applyDecision(run, params, value))
        : applyDecision(run, params, decision);
    }

    function applyDecision(run: GuardRun, params: Params, decision: Decision): MaybeStop<HookArgs> {
      if (!decision.allowed) return decisionToStop(decision, options);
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

  function paramsOf(request: Request, name?: string): Params {
    for (let entry = scopeOf(request)[latest]; entry; entry = entry.earlier) {
      if (!entry.params || (name !== undefined && entry.name !== name)) continue;
      currentAsker(entry);
      return entry.params;
    }
    throw new Error(
      `No guard for ${name ? `"${name}"` : 'an activity'} has passed on this request; put one before the handler`,
    );
  }

  function bouncerOf(request: Request): BouncerForUser {
    const run = scopeOf(request)[latest];
    if (!run) throw new Error('No guard has found the user of this request; put one before the handler');
    return bouncerOfRun(run);
  }

  return { checkpoint, paramsOf, bouncerOf };
}
