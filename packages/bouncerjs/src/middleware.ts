import { type Decision, EvaluationError, NotAuthenticatedError, NotAuthorizedError } from '@bouncer/core';
import { markRoute } from '@bouncer/core/adapter';
import { ANY_USER, errorOf, type Policy } from './policy';
import type { Middleware, Next, Options, Params } from './types';

export function createMiddleware(
  policy: Policy,
  options: Options,
  name: string | null,
  params: Params | undefined,
): Middleware {
  const activity = name ?? ANY_USER;
  /** Express carries on after `next(undefined)`, so only an Error is passed to it. */
  const toError = (thrown: unknown) =>
    thrown instanceof Error ? thrown : new EvaluationError(activity, thrown);

  async function refuse(decision: Decision, req: unknown, res: unknown, next: Next): Promise<unknown> {
    const { onNotAuthenticated, onNotAuthorized, NotAuthenticatedError: OwnError } = options;
    if (decision.outcome === 'error') return next(errorOf(decision));
    if (decision.outcome === 'denied') {
      if (onNotAuthorized) return onNotAuthorized(errorOf(decision), req, res, next);
      // The assertion's own error may be private, or carry a status of its own.
      const refusal = new NotAuthorizedError(activity, decision.reasons);
      return next(Object.defineProperty(refusal, 'cause', { value: decision.reasons.at(-1)?.cause }));
    }
    if (onNotAuthenticated) return onNotAuthenticated(req, res, next);
    return next(OwnError ? new OwnError() : new NotAuthenticatedError(activity));
  }

  return markRoute<Middleware>(function bouncerGuard(req, res, next) {
    let given: unknown;
    try {
      given = (typeof params === 'function' ? params(req) : params) ?? {};
    } catch (thrown) {
      return next(toError(thrown));
    }
    policy.decide(name, given, (decision) => {
      if (decision.allowed) next();
      else refuse(decision, req, res, next).catch((thrown) => next(toError(thrown)));
    });
  }, activity);
}
