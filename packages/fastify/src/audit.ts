import {
  type AuditOptions,
  assertGuarded,
  isOpen,
  type RouteRecord,
  recordRoute,
  runAudit,
} from '@bouncer/core/adapter';
import { hasLostGuard, hooksBefore } from './hooks';
import { type App, type Tracker, trackerOf } from './tracker';

const LOST_GUARD =
  'an onRoute hook has replaced its guard. If that is a tracer, keep function names when you minify, or add the guard with addHook';
const SKIPS_GUARDS =
  'reply.callNotFound() can skip a guard here, so check inside the handler if need be, and give it publicRoute()';
const HIDDEN_ROUTES = 'Fastify does not show what @fastify/middie and @fastify/express serve';

/**
 * Lists the routes of an app, each with the activities that guard it. It needs `trackRoutes` first.
 *
 * @example
 * await app.ready();
 * console.table(auditRoutes(app, { strict: true }));
 */
export function auditRoutes(app: App, options?: AuditOptions): RouteRecord[] {
  const tracker = trackerOf(app);
  return runAudit(options, ({ strict }) => [
    ...(tracker.cameLate ? [recordRoute('ALL', '<routes added before trackRoutes>', [])] : []),
    ...recordRoutes(tracker),
    ...(strict ? recordOtherHandlers(app, tracker) : []),
  ]);
}

/**
 * Throws with every route that has neither a guard nor a public mark. It needs `trackRoutes` first.
 *
 * @example
 * await app.ready();
 * assertRoutesGuarded(app, { strict: true });
 */
export function assertRoutesGuarded(app: App, options?: AuditOptions): void {
  assertGuarded(auditRoutes(app, options), 'Give each a preHandler of activity() or publicRoute().');
}

function recordRoutes({ routes }: Tracker): RouteRecord[] {
  const records = routes.flatMap(({ url, options, plugin }) =>
    [options.method].flat().map((method) => {
      const record = recordRoute(method, url, [...hooksBefore(plugin, options), options.handler]);
      return isOpen(record) && hasLostGuard(options) ? { ...record, note: LOST_GUARD } : record;
    }),
  );
  // Fastify adds a HEAD to each GET. It is listed only where its guards differ.
  const key = ({ path, activities, public: isPublic }: RouteRecord) =>
    `${path.replace(/\/$/, '')} ${isPublic} ${activities}`;
  const gets = new Set(records.filter(({ method }) => method === 'GET').map(key));
  return records.filter((record) => record.method !== 'HEAD' || !gets.has(key(record)));
}

/** What can answer a request that matches no route. */
function recordOtherHandlers(app: App, { routes, notFoundHandlers }: Tracker): RouteRecord[] {
  const records = notFoundHandlers.map(({ options, plugin }) => {
    const isPublic = hooksBefore(plugin, options).some((hook) => recordRoute('', '', [hook]).public);
    const record = { method: 'ALL', path: `${plugin.prefix}/*`, activities: [], handler: 'notFoundHandler' };
    return isPublic ? { ...record, public: true } : { ...record, public: false, note: SKIPS_GUARDS };
  });
  const hasMiddleware = [app, ...routes.map(({ plugin }) => plugin)].some((plugin) => 'use' in plugin);
  return hasMiddleware
    ? [...records, { ...recordRoute('ALL', '/*', []), handler: 'use', note: HIDDEN_ROUTES }]
    : records;
}
