import type { Bouncer } from '@bouncer/core';
import {
  type Checkpoint,
  createGate,
  type GuardOptions,
  type GuardWithLists,
  markRoute,
  saveHeaders,
  watchResponse,
} from '@bouncer/core/adapter';
import type { Context, Next } from 'koa';
import { refuse } from './refuse';
import { keepUnwrapped } from './tracing';

/** It takes any context, so that it leaves a router's state and context types as they are. */
type Middleware = (ctx: unknown, next: Next) => Promise<unknown>;

type RouteContext = Context & { params: Record<string, string> };

/**
 * Makes the guards of one policy.
 *
 * @example
 * const { activity, paramsOf } = createGuard(bouncer);
 * router.get('/posts/:id', activity('post:view', loadPost), (ctx) => { ctx.body = paramsOf(ctx, 'post:view').post; });
 */
export function createGuard<P>(
  bouncer: Bouncer<P>,
  options: GuardOptions<RouteContext, [ctx: Context]> = {},
): GuardWithLists<P, RouteContext, Middleware, Pick<Context, 'originalUrl' | 'respond'>> {
  const { checkpoint, listCheckpoint, untakenPlan, ...readers } = createGate(bouncer, options, {
    user: (ctx) => ctx.state.user,
    routeParams: (ctx) => ctx.params ?? {},
  });

  function activity(name: string, params?: (ctx: RouteContext) => unknown) {
    return toMiddleware(name, checkpoint(name, params), (_ctx, next) => next());
  }

  function listActivity(name: string, params: (ctx: RouteContext) => unknown) {
    return toMiddleware(name, listCheckpoint(name, params), async (ctx, next) => {
      const restoreHeaders = saveHeaders(ctx.res, (header, value) => ctx.res.setHeader(header, value));
      // A handler may write to `ctx.res`, and earlier middleware may yet set a body.
      watchResponse(
        ctx.res,
        (status) => untakenPlan(ctx, status),
        (error) => ctx.app.emit('error', error, ctx),
      );
      await next();
      const error = !ctx.headerSent && ctx.respond !== false && untakenPlan(ctx, ctx.status);
      if (!error) return;
      // Before earlier middleware sees the body, since it may cache it.
      restoreHeaders();
      ctx.body = null;
      ctx.status = 500;
      throw error;
    });
  }
  return { activity, listActivity, ...readers } as never;
}

type Step = (ctx: RouteContext, next: Next) => Promise<unknown>;

function toMiddleware(name: string, checkRequest: Checkpoint<RouteContext, [Context]>, letIn: Step): Step {
  function bouncerGuard(ctx: RouteContext, next: Next): Promise<unknown> {
    const stop = checkRequest(ctx);
    if (!stop) return letIn(ctx, next);
    return stop instanceof Promise
      ? stop.then((awaited) => (awaited ? refuse(awaited, ctx) : letIn(ctx, next)))
      : refuse(stop, ctx);
  }
  return keepUnwrapped(markRoute(bouncerGuard, name));
}

/**
 * Tells the route audit that a route is open on purpose. It switches no guard off.
 *
 * @example
 * router.get('/health', publicRoute(), (ctx) => { ctx.body = 'ok'; });
 */
export function publicRoute(): Middleware {
  const bouncerPublic: Middleware = (_ctx, next) => next();
  return keepUnwrapped(markRoute(bouncerPublic));
}
