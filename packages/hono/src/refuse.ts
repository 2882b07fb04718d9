import type { NotAuthorizedError } from '@bouncer/core';
import { isRefusal, type Stop } from '@bouncer/core/adapter';
import type { Context, Next } from 'hono';
import { HTTPException } from 'hono/http-exception';

/** Requests that a guard has set `WWW-Authenticate` on. Inside `some()`, another guard may yet let them in. */
const challenged = new WeakSet<Context>();

export function letIn(c: Context, next: Next): Promise<void> {
  if (challenged.delete(c)) c.header('WWW-Authenticate', undefined);
  return next();
}

export async function refuse({ error, refusal }: Stop<[Context]>, c: Context): Promise<Response> {
  if (!refusal) throwToHono(error);
  for (const [name, value] of Object.entries(refusal.headers)) c.header(name, value);
  if (refusal.status === 401) challenged.add(c);
  if (!refusal.hook) throwToHono(error);

  // Hono has no getter for the status that has been set.
  const { status } = c.newResponse(null);
  function passOn(thrown: Error): never {
    c.status(status as 200);
    throwToHono(thrown);
  }

  // A hook that gives only a body must not send it as a 200.
  c.status(refusal.status as 403);
  const returned = await refusal.hook(c).catch(passOn);
  if (!isResponse(returned)) passOn(error);
  // Hono ignores a returned response where earlier middleware has set one.
  c.res = returned;
  return c.res;
}

/** Not `instanceof`: @hono/node-server replaces the global class, and `fetch` still returns the old one. */
function isResponse(value: unknown): value is Response {
  return typeof (value as Response | undefined)?.arrayBuffer === 'function' && 'status' in (value as object);
}

/** A refusal becomes Hono's own exception, with the refusal as its cause. */
function throwToHono(error: Error): never {
  if (!isRefusal(error)) throw error;
  const { status, message, headers } = error as NotAuthorizedError & { headers?: Record<string, string> };
  const res = new Response(message, {
    status,
    headers: { ...headers, 'Content-Type': 'text/plain; charset=UTF-8' },
  });
  throw new HTTPException(status as 403, { message, res, cause: error });
}
