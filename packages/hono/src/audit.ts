import {
  type Audit,
  type AuditOptions,
  assertGuarded,
  isMarked,
  isUnder,
  type RouteRecord,
  recordRoute,
  runAudit,
  unwrap,
} from '@bouncer/core/adapter';
import type { Hono } from 'hono';
import { findTargetHandler, isMiddleware } from 'hono/utils/handler';

type App = Pick<Hono, 'routes'>;
type Entry = App['routes'][number];

/**
 * Lists the routes of an app, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app, { strict: true }));
 */
export function auditRoutes(app: App, options?: AuditOptions): RouteRecord[] {
  if (!Array.isArray(app?.routes)) throw new TypeError('The route audit takes a Hono app');
  // One entry a function, in the order in which they run.
  const entries = app.routes.map((entry) => ({ ...entry, handler: innermost(entry.handler) }));
  return runAudit(options, (audit) =>
    entries.flatMap((entry, position) =>
      isMarked(entry.handler)
        ? []
        : recordEntry(audit, entry, entries.slice(0, position), entries.slice(position + 1)),
    ),
  );
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app, { strict: true });
 * export default app;
 */
export function assertRoutesGuarded(app: App, options?: AuditOptions): void {
  assertGuarded(auditRoutes(app, options));
}

/** A sub-app with `onError` wraps its handlers, and so does a tracer, in either order. */
function innermost(handler: Entry['handler']): Entry['handler'] {
  const inner = unwrap(findTargetHandler(handler) as Entry['handler']);
  return inner === handler ? handler : innermost(inner);
}

function recordEntry(audit: Audit, entry: Entry, earlier: Entry[], later: Entry[]): RouteRecord[] {
  const { method, path, handler } = entry;
  const marks = earlier.filter((other) => isMarked(other.handler) && covers(other, entry));
  const chain = [...marks.map((mark) => mark.handler), handler];
  const record = recordRoute(method, path, chain);
  if (!isMiddleware(handler)) return [record];
  if (audit.isListed(handler)) return [];
  if (audit.strict && marks.length === 0) return audit.recordUnproven(method, path, chain);
  return (!audit.strict && isKnownServer(handler)) || isLastOnItsPath(entry, later) ? [record] : [];
}

/**
 * A mounted app or `serveStatic`. Nothing but their source tells them from middleware, so this looks for
 * what a minifier keeps: the call `app(request(c.req.raw), ...options)`, and the name of an option.
 */
function isKnownServer(handler: Entry['handler']): boolean {
  const source = String(handler);
  return (
    handler.name === 'serveStatic' || /\(\S+\.req\.raw\)[^;]*,\s*\.\.\.|\.rewriteRequestPath\b/.test(source)
  );
}

/** A function that takes `next` is middleware only if something after it can be reached through it. */
function isLastOnItsPath(entry: Entry, later: readonly Entry[]): boolean {
  if (entry.method === 'ALL' && entry.path === '/*') return false;
  return !later.some((next) => !isMarked(next.handler) && covers(entry, next));
}

/** Whether every request for `route` is sure to pass through `entry`. */
function covers(entry: Entry, route: Entry): boolean {
  if (entry.method !== 'ALL' && entry.method !== route.method) return false;
  if (entry.path === route.path) return true;
  if (entry.path.endsWith('/*')) return isUnder(entry.path.slice(0, -1), route.path);
  return (
    entry.path.split('/').length === route.path.split('/').length &&
    !entry.path.endsWith('/') &&
    isUnder(entry.path, route.path)
  );
}
