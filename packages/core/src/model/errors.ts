import { ERROR, readMark } from '../support/marks';
import type { Decision, Reason } from './decision';

class BouncerError extends Error {
  /** The HTTP status. */
  readonly status: number;
  /** The same as `status`, under the name that some frameworks read. */
  readonly statusCode: number;
  /** Whether the message is meant for the client. */
  readonly expose: boolean;
  readonly activity: string;

  constructor(name: string, activity: string, status: number, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = name;
    this.activity = activity;
    this.status = this.statusCode = status;
    this.expose = status < 500;
    Object.defineProperty(this, ERROR, { value: name });
  }

  // biome-ignore-start lint/complexity/noThisInStatic: it is the class on the right of `instanceof`.
  /** Makes `instanceof` work across the ESM and CJS copies of core. An app's subclass gets the ordinary test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.hasOwn(this, ERROR)
      ? typeof value === 'object' && readMark(value, ERROR) === readMark(this, ERROR)
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above.
}

/**
 * There is no user, or a guest was denied: a 401.
 *
 * @example
 * if (error instanceof NotAuthenticatedError) redirect('/sign-in');
 */
export class NotAuthenticatedError extends BouncerError {
  /** @internal */
  static readonly [ERROR] = 'NotAuthenticatedError';
  /** From `authorizeFields`: the fields that are not allowed. */
  declare readonly fields?: readonly string[];

  constructor(activity: string) {
    super(NotAuthenticatedError[ERROR], activity, 401, 'Authentication required');
  }
}

/**
 * The user was denied: a 403, or the status of the last `deny()`.
 *
 * @example
 * if (error instanceof NotAuthorizedError) res.status(error.status).send(error.message);
 */
export class NotAuthorizedError extends BouncerError {
  /** @internal */
  static readonly [ERROR] = 'NotAuthorizedError';
  readonly code: string | undefined;
  /** The `details` of the `deny()` that gave the message. */
  declare readonly details?: Reason['details'];
  /** From `authorizeFields`: the fields that are not allowed. */
  declare readonly fields?: readonly string[];
  /** Not enumerable, so that an error sent as JSON names no assertion. */
  declare readonly reasons: readonly Reason[];

  constructor(activity: string, reasons: readonly Reason[] = []) {
    const last = reasons.findLast((reason) => reason.message !== undefined);
    super(NotAuthorizedError[ERROR], activity, last?.status ?? 403, last?.message ?? 'Forbidden');
    this.code = last?.code;
    if (last?.details) this.details = last.details;
    Object.defineProperty(this, 'reasons', { value: reasons });
  }
}

/**
 * No decision could be made: a 500. The message is safe to show, and `cause` has the rest.
 *
 * @example
 * if (error instanceof EvaluationError) log.error(error.cause);
 */
export class EvaluationError extends BouncerError {
  /** @internal */
  static readonly [ERROR] = 'EvaluationError';

  constructor(activity: string, cause: unknown) {
    const named = typeof activity === 'string' ? `"${activity}"` : 'an activity with no name';
    super(EvaluationError[ERROR], activity, 500, `Could not evaluate ${named}`, { cause });
  }
}

/**
 * Whether an error is a 401 or a denial, and not a failure.
 *
 * @example
 * throw isRefusal(error) ? new HttpException(error.message, error.status) : error;
 */
export function isRefusal(error: unknown): error is NotAuthenticatedError | NotAuthorizedError {
  return error instanceof NotAuthenticatedError || error instanceof NotAuthorizedError;
}

/** Whether a decision allows. It throws for an error, which must never pass for a "no". */
export function allowedOrThrow(decision: Decision): boolean {
  if (decision.outcome === 'error') throw new EvaluationError(decision.activity, decision.error);
  return decision.allowed;
}

/** The error for a decision that is neither allowed nor an error. */
export function decisionToRefusal(decision: Decision): NotAuthenticatedError | NotAuthorizedError {
  return decision.outcome === 'denied'
    ? new NotAuthorizedError(decision.activity, decision.reasons)
    : new NotAuthenticatedError(decision.activity);
}
