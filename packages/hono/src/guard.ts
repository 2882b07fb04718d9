import type { Bouncer, NotAuthorizedError } from '@bouncer/core';
import {
  createGate,
  type GuardOptions,
  type GuardWithBouncer,
  isRefusal,
  markRoute,
  type Stop,
} from '@bouncer/core/adapter';
import type { Context, Env, MiddlewareHandler, Next } from 'hono';
import { HTTPException } from 'hono/http-exception';

/** Where the app names no `Env`, as in Hono's own `Context`. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets `c.get` take every key.
type AnyEnv = any;

/**
 * Makes the guards of one policy. To type `c`, annotate it in an option: `user: (c: Context<Env>) => ...`.
 *
 * @example
 * const { activity, paramsOf } = createGuard(bouncer);
 * app.get('/posts/:id', activity('post:view', loadPost), (c) => c.json(paramsOf(c, 'post:view').post));
 */
export function createGuard<P, E extends Env = AnyEnv>(
  bouncer: Bouncer<P>,
  options: GuardOptions<Context<E>, [c: Context<E>]> = {},
): GuardWithBouncer<P, Context<E, `/:${string}`>, MiddlewareHandler, Pick<Context, 'finalized'>> {
  const { checkpoint, paramsOf, bouncerOf } = createGate<Context, [Context]>(bouncer, options, {
    user: (c) => c.get('user'),
    routeParams: (c) => c.req.param(),
  });

  function activity(name: string, params?: (c: Context) => unknown) {
    const checkRequest = checkpoint(name, params);
    return markRoute(function bouncerGuard(c: Context, next: Next): Promise<unknown> {
      const stop = checkRequest(c);
      if (!stop) return letIn(c, next);
      return stop instanceof Promise
        ? stop.then<unknown>((awaited) => (awaited ? refuse(awaited, c) : letIn(c, next)))
        : refuse(stop, c);
    }, name);
  }
  return { activity, paramsOf, bouncerOf } as never;
}

/**
 * Tells the route audit that a route is open on purpose. It switches no guard off.
 *
 * @example
 * app.get('/health', publicRoute(), (c) => c.text('ok'));
 */
export function publicRoute(): MiddlewareHandler {
  return markRoute<MiddlewareHandler>(function bouncerPublic(_c, next) {
    return next();
  });
}

/** Requests that a guard has set `WWW-Authenticate` on. Inside `some()`, another guard may yet let them in. */
const challenged = new WeakSet<Context>();

function letIn(c: Context, next: Next): Promise<void> {
  if (challenged.delete(c)) c.header('WWW-Authenticate', undefined);
  return next();
}

async function refuse({ error, refusal }: Stop<[Context]>, c: Context): Promise<Response> {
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
