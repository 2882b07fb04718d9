import type { Bouncer } from '@bouncer/core';
import {
  type Checkpoint,
  createGate,
  type GuardOptions,
  type GuardWithLists,
  markRoute,
  watchResponse,
} from '@bouncer/core/adapter';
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
): GuardWithLists<P, RouteRequest, Middleware, { originalUrl: string }> {
  const { checkpoint, listCheckpoint, untakenPlan, ...readers } = createGate(bouncer, options, {
    user: (req) => (req as { user?: unknown }).user,
    routeParams: (req) => req.params,
  });

  function activity(name: string, params?: (req: RouteRequest) => unknown) {
    return toMiddleware(name, checkpoint(name, params), (_req, _res, next) => next());
  }

  function listActivity(name: string, params: (req: RouteRequest) => unknown) {
    return toMiddleware(name, listCheckpoint(name, params), (req, res, next) => {
      watchResponse(res, (status) => untakenPlan(req, status), console.error);
      next();
    });
  }
  return { activity, listActivity, ...readers } as never;
}

type Step = (req: RouteRequest, res: Response, next: NextFunction) => void;

function toMiddleware(name: string, checkRequest: Checkpoint<RouteRequest, HookArgs>, letIn: Step): Step {
  return markRoute<Step>(function bouncerGuard(req, res, next) {
    const stop = checkRequest(req);
    if (!stop) letIn(req, res, next);
    else if (stop instanceof Promise)
      stop.then((awaited) => (awaited ? refuse(awaited, req, res, next) : letIn(req, res, next))).catch(next);
    else refuse(stop, req, res, next);
  }, name);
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
