import { assertGuarded, isMarked, isUnder, type RouteRecord, recordRoute } from '@bouncer/core/adapter';
import type { Hono } from 'hono';
import { findTargetHandler, isMiddleware } from 'hono/utils/handler';

type App = Pick<Hono, 'routes'>;
type Entry = App['routes'][number];

/**
 * Lists the routes of an app, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app));
 */
export function auditRoutes(app: App): RouteRecord[] {
  if (!Array.isArray(app?.routes)) throw new TypeError('The route audit takes a Hono app');
  // One entry a function, in the order in which they run. A sub-app with onError has wrapped its own.
  const entries = app.routes.map((entry) => ({
    ...entry,
    handler: findTargetHandler(entry.handler) as Entry['handler'],
  }));

  return entries.flatMap((entry, position) => {
    if (isMarked(entry.handler) || !mayServe(entry, entries.slice(position + 1))) return [];
    const marks = entries
      .slice(0, position)
      .filter((earlier) => isMarked(earlier.handler) && covers(earlier, entry));
    return recordRoute(
      entry.method,
      entry.path,
      [...marks, entry].map(({ handler }) => handler),
    );
  });
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app);
 * export default app;
 */
export function assertRoutesGuarded(app: App): void {
  assertGuarded(auditRoutes(app));
}

/** A function that takes `next` is middleware only if something after it can be reached through it. */
function mayServe(entry: Entry, later: readonly Entry[]): boolean {
  // Nothing but its source tells a mounted app from middleware.
  if (!isMiddleware(entry.handler) || String(entry.handler).includes('replaceRequest')) return true;
  if (entry.method === 'ALL' && entry.path === '/*') return false;
  return !later.some((next) => !isMarked(next.handler) && covers(entry, next));
}

/** Whether every request for `route` is sure to pass through `entry`. */
function covers(entry: Entry, route: Entry): boolean {
  if (entry.method !== 'ALL' && entry.method !== route.method) return false;
  if (entry.path === route.path) return true;
  if (entry.path.endsWith('/*')) return isUnder(entry.path.slice(0, -2), route.path);
  return (
    entry.path.split('/').length === route.path.split('/').length &&
    !entry.path.endsWith('/') &&
    isUnder(entry.path, route.path)
  );
}
