import { assertGuarded, type RouteRecord, recordRoute } from '@bouncer/core/adapter';
import type { FastifyInstance, RouteOptions } from 'fastify';

/** Any Fastify instance, whatever its server, logger and type provider. */
type App = Pick<FastifyInstance, 'printRoutes' | 'version'>;

interface Tracker {
  readonly routes: { readonly url: string; readonly options: RouteOptions; readonly plugin: object }[];
  readonly cameLate: boolean;
  isReady: boolean;
}

const TRACKER = Symbol.for('bouncer.fastify.tracker');
/** The hooks that a guard can be, in the order in which they run. */
const STAGES = ['onRequest', 'preValidation', 'preHandler'] as const;

/**
 * Starts noting routes for the audit, since Fastify keeps no list of them. Call it before adding any.
 *
 * @example
 * const app = Fastify();
 * trackRoutes(app);
 */
export function trackRoutes(app: App): void {
  if (Object.hasOwn(app, TRACKER)) return;
  const tracker: Tracker = { routes: [], cameLate: app.printRoutes().includes('─'), isReady: false };
  Object.defineProperty(app, TRACKER, { value: tracker });
  (app as FastifyInstance)
    // The options are read later, since a later onRoute hook may still change them.
    .addHook('onRoute', function (options) {
      tracker.routes.push({ url: options.url, options, plugin: this });
    })
    .addHook('onReady', async () => {
      tracker.isReady = true;
    });
}

/**
 * Lists the routes of an app, each with the activities that guard it. It needs `trackRoutes` first.
 *
 * @example
 * await app.ready();
 * console.table(auditRoutes(app));
 */
export function auditRoutes(app: App): RouteRecord[] {
  const tracker = (app as { [TRACKER]?: Tracker })[TRACKER];
  if (!tracker) throw new Error('The route audit needs trackRoutes(app), right after the app is made');
  if (!tracker.isReady) throw new Error('The route audit needs every plugin loaded; await app.ready() first');

  const records = tracker.routes.flatMap(({ url, options, plugin }) => {
    const hooks = STAGES.flatMap((stage) => [hooksOf(plugin)[stage] ?? [], options[stage] ?? []].flat());
    return [options.method].flat().map((method) => recordRoute(method, url, [...hooks, options.handler]));
  });
  // Fastify adds a HEAD to each GET. It is listed only where its guards differ.
  const key = ({ path, activities, public: isPublic }: RouteRecord) =>
    `${path.replace(/\/$/, '')} ${isPublic} ${activities}`;
  const gets = new Set(records.filter(({ method }) => method === 'GET').map(key));
  const listed = records.filter((record) => record.method !== 'HEAD' || !gets.has(key(record)));
  return tracker.cameLate ? [recordRoute('ALL', '<routes added before trackRoutes>', []), ...listed] : listed;
}

/**
 * Throws with every route that has neither a guard nor a public mark. It needs `trackRoutes` first.
 *
 * @example
 * await app.ready();
 * assertRoutesGuarded(app);
 */
export function assertRoutesGuarded(app: App): void {
  assertGuarded(auditRoutes(app), 'Give each a preHandler of activity() or publicRoute().');
}

/** A plugin's `addHook` hooks are private. If Fastify moves them, such routes are reported as unguarded. */
function hooksOf(plugin: object): Record<string, unknown[] | undefined> {
  const key = Object.getOwnPropertySymbols(plugin).find((symbol) => symbol.description === 'fastify.hooks');
  return key ? Reflect.get(plugin, key) : {};
}
