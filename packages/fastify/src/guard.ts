import type { Bouncer } from '@bouncer/core';
import {
  type Checkpoint,
  createGate,
  type GuardOptions,
  type GuardWithLists,
  markRoute,
  watchResponse,
} from '@bouncer/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Done, type HookArgs, refuse } from './refuse';

/** Unlike `preHandlerHookHandler`, this keeps the route's generics, and fits an HTTP/2 server. */
type Hook = (request: unknown, reply: unknown, done: Done) => void;

/** The request that a params function gets. */
export interface RouteRequest extends FastifyRequest<{ Params: Record<string, string> }> {}

/**
 * Makes the guards of one policy.
 *
 * @example
 * const { activity, paramsOf } = createGuard(bouncer);
 * app.get('/posts/:id', { preHandler: activity('post:view', loadPost) }, async (request) => paramsOf(request, 'post:view').post);
 */
export function createGuard<P>(
  bouncer: Bouncer<P>,
  options: GuardOptions<RouteRequest, HookArgs> = {},
): GuardWithLists<P, RouteRequest, Hook, { id: string; readonly originalUrl: string }> {
  const { checkpoint, listCheckpoint, untakenPlan, ...readers } = createGate(bouncer, options, {
    user: (request) => (request as { user?: unknown }).user,
    routeParams: (request) => request.params,
  });

  function activity(name: string, params?: (request: RouteRequest) => unknown) {
    return toHook(name, checkpoint(name, params), (_request, _reply, done) => done());
  }

  function listActivity(name: string, params: (request: RouteRequest) => unknown) {
    return toHook(name, listCheckpoint(name, params), (request, reply, done) => {
      watchResponse(
        reply,
        (status) => untakenPlan(request, status),
        // Fastify's logger is off by default, and then has no level.
        (err) => (reply.log.level ? reply.log.error({ err }, err.message) : console.error(err)),
      );
      done();
    });
  }
  return { activity, listActivity, ...readers } as never;
}

type Step = (request: RouteRequest, reply: FastifyReply, done: Done) => void;

function toHook(name: string, checkRequest: Checkpoint<RouteRequest, HookArgs>, letIn: Step): Step {
  // Callback style: Fastify runs the handler once an async hook ends, even if it has begun a refusal.
  return markRoute<Step>(function bouncerGuard(request, reply, done) {
    const stop = checkRequest(request);
    if (!stop) letIn(request, reply, done);
    else if (stop instanceof Promise)
      stop
        .then((awaited) => (awaited ? refuse(awaited, request, reply, done) : letIn(request, reply, done)))
        .catch(done);
    else refuse(stop, request, reply, done);
  }, name);
}

/**
 * Tells the route audit that a route is open on purpose. It switches no guard off.
 *
 * @example
 * app.get('/health', { preHandler: publicRoute() }, async () => 'ok');
 */
export function publicRoute(): Hook {
  return markRoute<Hook>(function bouncerPublic(_request, _reply, done) {
    done();
  });
}
