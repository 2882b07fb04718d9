import type { Bouncer } from '@bouncer/core';
import {
  createGate,
  type GuardOptions,
  type GuardWithBouncer,
  markRoute,
  type Stop,
} from '@bouncer/core/adapter';
import type { Context, Next } from 'koa';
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
): GuardWithBouncer<P, RouteContext, Middleware, Pick<Context, 'originalUrl' | 'respond'>> {
  const { checkpoint, paramsOf, bouncerOf } = createGate(bouncer, options, {
    user: (ctx) => ctx.state.user,
    routeParams: (ctx) => ctx.params ?? {},
  });

  function activity(name: string, params?: (ctx: RouteContext) => unknown) {
    const checkRequest = checkpoint(name, params);
    function bouncerGuard(ctx: RouteContext, next: Next): Promise<unknown> {
      const stop = checkRequest(ctx);
      if (!stop) return next();
      return stop instanceof Promise
        ? stop.then((awaited) => (awaited ? refuse(awaited, ctx) : next()))
        : refuse(stop, ctx);
    }
    return keepUnwrapped(markRoute(bouncerGuard, name));
  }
  return { activity, paramsOf, bouncerOf } as never;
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

const UNSET = { status: 404, _explicitStatus: false };

async function refuse({ error, refusal }: Stop<[Context]>, ctx: Context): Promise<void> {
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
