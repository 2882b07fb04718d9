import type { Bouncer } from '@bouncer/core';
import {
  type Checkpoint,
  createGate,
  type GuardOptions,
  type GuardWithLists,
  markRoute,
} from '@bouncer/core/adapter';
import type { Context, Env, MiddlewareHandler, Next } from 'hono';
import { letIn, refuse } from './refuse';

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
): GuardWithLists<P, Context<E, `/:${string}`>, MiddlewareHandler, Pick<Context, 'finalized'>> {
  const { checkpoint, listCheckpoint, untakenPlan, ...readers } = createGate<Context, [Context]>(
    bouncer,
    options,
    {
      user: (c) => c.get('user'),
      routeParams: (c) => c.req.param(),
    },
  );

  function activity(name: string, params?: (c: Context) => unknown) {
    return toMiddleware(name, checkpoint(name, params), letIn);
  }

  function listActivity(name: string, params: (c: Context) => unknown) {
    return toMiddleware(name, listCheckpoint(name, params), async (c, next) => {
      const headers = new Headers(c.newResponse(null).headers);
      await letIn(c, next);
      const error = c.finalized && untakenPlan(c, c.res.status);
      if (!error) return;
      // Not thrown, since the response of `onError` would get the handler's headers.
      console.error(error);
      c.error = error;
      c.res.body?.cancel().catch(() => {});
      c.res = undefined;
      c.res = new Response('Internal Server Error', { status: 500, headers });
    });
  }
  return { activity, listActivity, ...readers } as never;
}

type Step = (c: Context, next: Next) => Promise<unknown>;

function toMiddleware(name: string, checkRequest: Checkpoint<Context, [Context]>, carryOn: Step): Step {
  return markRoute<Step>(function bouncerGuard(c, next) {
    const stop = checkRequest(c);
    if (!stop) return carryOn(c, next);
    return stop instanceof Promise
      ? stop.then<unknown>((awaited) => (awaited ? refuse(awaited, c) : carryOn(c, next)))
      : refuse(stop, c);
  }, name);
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
