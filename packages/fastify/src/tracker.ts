// Fastify keeps no list of its routes, so the audit notes them as they are added.
import type { FastifyInstance, RouteOptions } from 'fastify';
import { type Stages, watchAddHook, watchRouteHooks } from './hooks';

/** Any Fastify instance, whatever its server, logger and type provider. */
export type App = Pick<FastifyInstance, 'printRoutes' | 'version'>;

export interface Tracker {
  readonly routes: {
    readonly url: string;
    readonly options: RouteOptions;
    readonly plugin: FastifyInstance;
  }[];
  readonly notFoundHandlers: { readonly options: Stages; readonly plugin: FastifyInstance }[];
  readonly cameLate: boolean;
  isReady: boolean;
}

const TRACKER = Symbol.for('bouncer.fastify.tracker');

/**
 * Starts noting routes for the audit, since Fastify keeps no list of them. Call it before adding any.
 *
 * @example
 * const app = Fastify();
 * trackRoutes(app);
 */
export function trackRoutes(app: App): void {
  if (Object.hasOwn(app, TRACKER)) return;
  const cameLate = app.printRoutes().includes('─');
  const tracker: Tracker = { routes: [], notFoundHandlers: [], cameLate, isReady: false };
  Object.defineProperty(app, TRACKER, { value: tracker });

  const instance = app as FastifyInstance;
  instance
    // The options are read later, since a later onRoute hook may still change them.
    .addHook('onRoute', function (options) {
      tracker.routes.push({ url: options.url, options, plugin: this });
    })
    .addHook('onReady', async () => {
      tracker.isReady = true;
    });
  watchRouteHooks(instance);
  watchAddHook(instance);

  const { setNotFoundHandler } = instance;
  instance.setNotFoundHandler = function (this: FastifyInstance, ...args: unknown[]) {
    // A copy, since a tracer replaces the hooks in these options.
    tracker.notFoundHandlers.push({ options: { ...(args[0] as Stages) }, plugin: this });
    return Reflect.apply(setNotFoundHandler, this, args);
  };
}

/** It throws unless the app is tracked and ready. */
export function trackerOf(app: App): Tracker {
  const tracker = (app as { [TRACKER]?: Tracker })[TRACKER];
  if (!tracker) throw new Error('The route audit needs trackRoutes(app), right after the app is made');
  if (!tracker.isReady) throw new Error('The route audit needs every plugin loaded; await app.ready() first');
  return tracker;
}
