import { type NotAuthenticatedError, NotAuthorizedError } from '../model/errors';
import type { GuardOptions } from './guard-types';

/** Why a request is stopped. If there is no `refusal`, pass the error to the app's error handler as it is. */
export interface Stop<HookArgs extends unknown[]> {
  readonly error: Error;
  readonly refusal?: {
    readonly status: number;
    /** Also on `error.headers`. Set them on the response too, since an app's error handler may not. */
    readonly headers: Readonly<Record<string, string>>;
    /** The app's hook, if it gave one. If it throws something that is not an Error, this rejects with `error`. */
    readonly hook: ((...args: HookArgs) => Promise<unknown>) | undefined;
  };
}

/** How long to wait for a hook that may still answer from a callback, before the default refusal is sent. */
export const HOOK_GRACE_MS = 500;

export function refusalToStop<HookArgs extends unknown[]>(
  error: NotAuthenticatedError | NotAuthorizedError,
  { onNotAuthenticated, onNotAuthorized, challenge = 'Bearer' }: GuardOptions<never, HookArgs>,
): Stop<HookArgs> {
  const headers: Record<string, string> = error.status === 401 ? { 'WWW-Authenticate': challenge } : {};
  Object.assign(error, { headers });
  const appHook =
    error instanceof NotAuthorizedError
      ? onNotAuthorized && ((...args: HookArgs) => onNotAuthorized(error, ...args))
      : onNotAuthenticated;

  async function hook(...args: HookArgs): Promise<unknown> {
    try {
      return await appHook?.(...args);
    } catch (thrown) {
      throw thrown instanceof Error ? thrown : error;
    }
  }
  return { error, refusal: { status: error.status, headers, hook: appHook && hook } };
}
