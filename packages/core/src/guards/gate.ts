// The steps of a guard, in their order, for every framework.

import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';
import { EvaluationError } from '../model/errors';
import { lookUp, type Params } from '../policy/registry';
import { A_FUNCTION, checkOptions } from '../support/options';
import { isRecord, isThenable, mustBe } from '../support/values';
import type { GuardOptions } from './guard-types';
import { decisionToStop, type Stop } from './stop';

/** How to read a framework's request. */
export type Framework<Request> = {
  /** The user, where the app gives no `user` option. */
  user(request: Request): unknown;
  routeParams(request: Request): unknown;
  /** An object that lives as long as one call of the handler. The default is the request. */
  scope?(request: Request): object;
};

/** `undefined` lets the request in. It is a promise only where a step was async, and never rejects. */
type MaybeStop<HookArgs extends unknown[]> = Stop<HookArgs> | undefined | Promise<Stop<HookArgs> | undefined>;

export interface Gate<Request, HookArgs extends unknown[]> {
  /** The check for one activity. It throws now if the name is unknown. */
  checkpoint(name: string, load?: (request: Request) => unknown): (request: Request) => MaybeStop<HookArgs>;
  /** The params with which an activity passed, or with no name those of the latest. It throws if none did. */
  paramsOf(request: Request, name?: string): unknown;
}

interface PassedGuard {
  readonly name: string;
  readonly params: Params;
  readonly earlier: PassedGuard | undefined;
}
type Scope = Record<symbol, PassedGuard | undefined>;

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
  const { policy, decide } = engineOf(bouncer);
  checkOptions(options, {
    user: A_FUNCTION,
    onNotAuthenticated: A_FUNCTION,
    onNotAuthorized: A_FUNCTION,
    challenge: ['a header value', (value) => typeof value === 'string' && /^[!-~][ -~]*$/.test(value)],
  });
  const findUser = options.user;
  const scopeOf = (framework.scope ?? ((request) => request)) as (request: Request) => Scope;
  const passed = Symbol('bouncer.passed');

  function checkpoint(name: string, load: (request: Request) => unknown = framework.routeParams) {
    const { allowsGuests } = lookUp('activity', policy.activities, name);
    if (typeof load !== 'function')
      throw mustBe(`The params of "${name}"`, 'a function of the request', load);

    function loadParams(request: Request, user: unknown): MaybeStop<HookArgs> {
      // The check will refuse a promise as the user, and a guest. Skip the params function, which may read a database.
      if (isThenable(user) || !(user || allowsGuests)) return checkActivity(request, user, {});
      const loaded = load(request);
      return isThenable(loaded)
        ? continueAfter(loaded, (value) => checkActivity(request, user, value))
        : checkActivity(request, user, loaded);
    }

    function checkActivity(request: Request, found: unknown, loaded: unknown): MaybeStop<HookArgs> {
      if (!isRecord(loaded))
        return stopWithFailure(mustBe('The result of the params function', 'an object', loaded));
      const user = found || undefined;
      const params: Params = { user, ...loaded };
      if ((params.user || undefined) !== user) {
        return stopWithFailure(
          new Error('The params hold another "user" than the one who is asking; give it another name'),
        );
      }
      params.user = user;
      const decision = decide(name, params);
      return decision instanceof Promise
        ? continueAfter(decision, (value) => applyDecision(request, params, value))
        : applyDecision(request, params, decision);
    }

    function applyDecision(request: Request, params: Params, decision: Decision): MaybeStop<HookArgs> {
      if (!decision.allowed) return decisionToStop(decision, options);
      const scope = scopeOf(request);
      scope[passed] = { name, params, earlier: scope[passed] };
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
    for (let entry = scopeOf(request)[passed]; entry; entry = entry.earlier) {
      if (name === undefined || entry.name === name) return entry.params;
    }
    throw new Error(
      `No guard for ${name ? `"${name}"` : 'an activity'} has passed on this request; put one before the handler`,
    );
  }

  return { checkpoint, paramsOf };
}
