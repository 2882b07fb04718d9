import { type Decision, EvaluationError, NotAuthenticatedError, NotAuthorizedError } from '@bouncer/core';
import type { Instance } from './types';

/** The decision for a check that has thrown. */
export function failure(activity: string, thrown: unknown): Decision {
  const error =
    thrown instanceof Error
      ? thrown
      : new Error('A value that is not an Error was thrown', { cause: thrown });
  return { activity, allowed: false, outcome: 'error', error };
}

/** The error for a denial or a failure: where an assertion passed an Error, that very one. */
export function errorOf(decision: Decision): Error {
  if (decision.outcome === 'error') return new EvaluationError(decision.activity, decision.error);
  const cause = decision.outcome === 'denied' ? decision.reasons.at(-1)?.cause : undefined;
  // Express would take 'route' for an order.
  return cause instanceof Error ? cause : forbidden(decision.activity, cause, decision);
}

/** A 403 that keeps the assertion's own error, which may be private or carry a status, as its cause. */
export function forbidden(activity: string, cause: unknown, decision: Decision | undefined): Error {
  if (cause instanceof NotAuthorizedError) return cause;
  const reasons = decision?.outcome === 'denied' ? decision.reasons : [];
  return Object.defineProperty(new NotAuthorizedError(activity, reasons), 'cause', { value: cause });
}

export function notAuthenticated(bouncer: Instance, activity: string): unknown {
  const Own = bouncer.NotAuthenticatedError ?? NotAuthenticatedError;
  return Own === NotAuthenticatedError ? new NotAuthenticatedError(activity) : new Own();
}

/** Whether a check's error means that no decision could be made. An assertion may pass on one that it got. */
export function isOutage(error: unknown): error is EvaluationError {
  return error instanceof EvaluationError;
}
