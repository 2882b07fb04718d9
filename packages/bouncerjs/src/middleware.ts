import { type Decision, EvaluationError } from '@bouncer/core';
import { markRoute } from '@bouncer/core/adapter';
import { ANY_USER, checkUser, copyOf, runCheck } from './check';
import { errorOf, forbidden, isOutage, notAuthenticated } from './errors';
import type { Instance, Middleware, Next, Params } from './types';

export function createMiddleware(
  bouncer: Instance,
  name: string | null,
  params: Params | undefined,
): Middleware {
  const activity = name ?? ANY_USER;
  /** Express carries on after `next(undefined)`, so only an Error is passed to it. */
  const toError = (thrown: unknown) =>
    thrown instanceof Error ? thrown : new EvaluationError(activity, thrown);

  async function refuseGuest(req: unknown, res: unknown, next: Next): Promise<unknown> {
    if (bouncer.onNotAuthenticated) return bouncer.onNotAuthenticated(req, res, next);
    return next(notAuthenticated(bouncer, activity));
  }

  async function refuse(
    error: unknown,
    decision: Decision | undefined,
    req: unknown,
    res: unknown,
    next: Next,
  ) {
    if (isOutage(error)) return next(error);
    if (!bouncer.onNotAuthorized) return next(forbidden(activity, error, decision));
    return bouncer.onNotAuthorized(
      error instanceof Error ? error : forbidden(activity, error, decision),
      req,
      res,
      next,
    );
  }

  return markRoute<Middleware>(function bouncerGuard(req, res, next) {
    const fail = (thrown: unknown) => next(toError(thrown));
    let given: unknown;
    try {
      given = (typeof params === 'function' ? params(req) : copyOf(params)) ?? {};
    } catch (thrown) {
      return fail(thrown);
    }
    const user = checkUser(activity, given);
    if (user.outcome === 'error') return next(errorOf(user));
    if (!user.allowed) return void refuseGuest(req, res, next).catch(fail);

    runCheck(bouncer, name, given, (error, decision) => {
      if (error) refuse(error, decision, req, res, next).catch(fail);
      else next();
    });
  }, activity);
}
