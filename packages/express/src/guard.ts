import type { Bouncer } from '@bouncer/core';
import { createGate, type GuardOptions, type GuardWithBouncer, markRoute } from '@bouncer/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { type HookArgs, refuse } from './refuse';

/** Unlike `RequestHandler`, this leaves the types of the route's next handler as they are. */
type Middleware = (req: unknown, res: unknown, next: NextFunction) => void;

/** The request that a params function gets. */
export interface RouteRequest extends Request<Record<string, string>> {}

/**
 * Makes the guards of one policy.
 *
 * @example
 * const { activity, paramsOf } = createGuard(bouncer);
 * app.get('/posts/:id', activity('post:view', loadPost), (req, res) => res.json(paramsOf(req, 'post:view').post));
 */
export function createGuard<P>(
  bouncer: Bouncer<P>,
  options: GuardOptions<RouteRequest, HookArgs> = {},
): GuardWithBouncer<P, RouteRequest, Middleware, { originalUrl: string }> {
  const { checkpoint, paramsOf, bouncerOf } = createGate(bouncer, options, {
    user: (req) => (req as { user?: unknown }).user,
    routeParams: (req) => req.params,
  });

  function activity(name: string, params?: (req: RouteRequest) => unknown) {
    const checkRequest = checkpoint(name, params);
    return markRoute(function bouncerGuard(req: RouteRequest, res: Response, next: NextFunction): void {
      const stop = checkRequest(req);
      if (!stop) next();
      else if (stop instanceof Promise)
        stop.then((awaited) => (awaited ? refuse(awaited, req, res, next) : next())).catch(next);
      else refuse(stop, req, res, next);
    }, name);
  }
  return { activity, paramsOf, bouncerOf } as never;
}

/**
 * Tells the route audit that a route is open on purpose. It switches no guard off.
 *
 * @example
 * app.get('/health', publicRoute(), (req, res) => res.send('ok'));
 */
export function publicRoute(): Middleware {
  return markRoute<Middleware>(function bouncerPublic(_req, _res, next) {
    next();
  });
}
