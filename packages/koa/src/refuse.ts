import type { Stop } from '@bouncer/core/adapter';
import type { Context } from 'koa';

const UNSET = { status: 404, _explicitStatus: false };

export async function refuse({ error, refusal }: Stop<[Context]>, ctx: Context): Promise<void> {
  if (!refusal) throwToKoa(error);
  ctx.set(refusal.headers);
  if (!refusal.hook) throwToKoa(error);

  // Koa has no public way to unset a status, which is what lets a later body go out as a 200.
  const response = ctx.response as Context['response'] & { _explicitStatus?: boolean };
  const before = ctx.body == null ? { status: ctx.status, _explicitStatus: response._explicitStatus } : UNSET;
  function passOn(thrown: Error): never {
    // Middleware that catches the refusal may go on to let the request in by another guard.
    if (ctx.status === refusal?.status) Object.assign(response, before);
    throwToKoa(thrown);
  }

  // A body from earlier middleware must not go out as the hook's, nor the hook's body as a 200.
  if (ctx.body != null) ctx.body = null;
  ctx.status = refusal.status;
  await refusal.hook(ctx).catch(passOn);
  const hasAnswered = ctx.body != null || ctx.status !== refusal.status || ctx.headerSent;
  if (!hasAnswered) passOn(error);
}

/** Koa writes to the error that it handles, and hangs on one that is frozen. */
function throwToKoa(error: Error): never {
  if (Object.isExtensible(error)) throw error;
  const { status, statusCode, expose } = error as {
    status?: unknown;
    statusCode?: unknown;
    expose?: unknown;
  };
  throw Object.assign(new Error(error.message, { cause: error }), error, { status, statusCode, expose });
}
