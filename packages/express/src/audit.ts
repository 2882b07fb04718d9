import {
  type Audit,
  type AuditOptions,
  assertGuarded,
  isMarked,
  isOpen,
  type RouteRecord,
  recordRoute,
  runAudit,
  unwrap,
} from '@bouncer/core/adapter';
import type { Application, Router } from 'express';
import {
  type Handle,
  type Layer,
  matchesOnlyRoot,
  mountPathsOf,
  pathsOf,
  type Stack,
  stackOf,
} from './layers';
import { enterRouter, type Mounted, marksOver, noteErrorHandler } from './mounted';

interface Found {
  readonly record: RouteRecord;
  /** Set for a middleware under a path: with no route after it there, it is what serves that path. */
  readonly unlessRoutesUnder?: string;
}

/**
 * Lists the routes of an app or router, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app, { strict: true }));
 */
export function auditRoutes(app: Application | Router, options?: AuditOptions): RouteRecord[] {
  return runAudit(options, (audit) => {
    const found = walk(audit, stackOf(app), '', []);
    return found
      .filter(
        ({ unlessRoutesUnder: prefix }, position) =>
          prefix === undefined ||
          !found.slice(position + 1).some(({ record }) => `${record.path}/`.startsWith(`${prefix}/`)),
      )
      .map(({ record }) => record);
  });
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app, { strict: true });
 * app.listen(3000);
 */
export function assertRoutesGuarded(app: Application | Router, options?: AuditOptions): void {
  assertGuarded(auditRoutes(app, options));
}

const isErrorHandler = (handle: Handle) => handle.length > 3;
const takesNoNext = (handle: Handle) => handle.length === 1 || handle.length === 2;
// A bundler may add a number to a function's name.
const isBodyParser = ({ name }: Handle) => /^(json|urlencoded|raw|text)Parser\d*$/.test(name);
/** express.static, express-static-gzip, and http-proxy-middleware with its `upgrade` method. */
const isKnownServer = (handle: Handle) =>
  /^(serveStatic|expressStaticGzip)\d*$/.test(handle.name) || 'upgrade' in handle;
const isHandler = (handle: Handle) => takesNoNext(handle) || isKnownServer(handle);

function walk(audit: Audit, router: Stack, base: string, inherited: readonly Mounted[]): Found[] {
  const mounted = [...inherited];

  /** The record of a chain of functions, behind the guards that are mounted over its path. */
  function recordChain(method: string, path: string, own: Handle[], shownPath = path): RouteRecord {
    const over = marksOver(mounted, path);
    const recordBehind = (marks: Mounted[]) =>
      recordRoute(method, shownPath, [...marks.map(({ mark }) => mark), ...own], isHandler);
    const meant = recordBehind(over);
    const proved = recordBehind(over.filter(({ bypass }) => !bypass));
    if (meant.activities.every((name) => proved.activities.includes(name)))
      return meant.public ? meant : proved;
    if (proved.activities.length > 0 && !audit.strict) return proved;
    return { ...proved, activities: [], public: false, note: over.find(({ bypass }) => bypass)?.bypass };
  }

  function recordUnproven(method: string, path: string, own: Handle[], shownPath = path): RouteRecord[] {
    if (marksOver(mounted, path).some(({ bypass }) => !bypass)) return [];
    return audit.recordUnproven(
      method,
      shownPath,
      own.filter((handle) => !isBodyParser(handle)),
    );
  }

  function inRoute(path: string, steps: Layer[]): RouteRecord[] {
    const perMethod = [...new Set(steps.map((step) => step.method))].flatMap((method) => {
      const handles = steps
        .filter((step) => step.method === undefined || step.method === method)
        .map((step) => unwrap(step.handle));
      const own = handles.filter((handle) => !isErrorHandler(handle));
      const record = recordChain(method?.toUpperCase() ?? 'ALL', path, own);
      // `route.all(middleware).get(handler)` serves nothing under the other methods.
      if (method === undefined && steps.at(-1)?.method !== undefined && !own.some(takesNoNext))
        return [recordUnproven('ALL', path, own)];
      if (isOpen(record)) return [[record]];
      // An error handler that calls `next()` would send a refused request on to the rest of its route.
      const resumers = handles.slice(0, handles.lastIndexOf(own.at(-1) as Handle) + 1).filter(isErrorHandler);
      return [
        [
          ...recordUnproven(record.method, path, own),
          ...audit.recordUnproven(record.method, path, resumers),
          record,
        ],
      ];
    });
    // app.all() adds the same functions under each of some thirty methods.
    const asAll = perMethod.map((records) => records.map((record) => ({ ...record, method: 'ALL' })));
    const isAll = asAll.length > 20 && new Set(asAll.map((records) => JSON.stringify(records))).size === 1;
    return isAll ? (asAll[0] as RouteRecord[]) : perMethod.flat();
  }

  function inUse(layer: Layer, mountPath: string): Found[] {
    const handle = unwrap(layer.handle);
    const prefix = base + mountPath;
    if (isMarked(handle)) {
      if (mountPath === '' && matchesOnlyRoot(layer)) return [];
      mounted.push({ prefix: mountPath && prefix, mark: handle, isCaseSensitive: !!router.caseSensitive });
      return [];
    }
    if (handle.stack) {
      const child = handle as Stack;
      return walk(audit, child, prefix, enterRouter(mounted, layer, prefix, child));
    }
    if (audit.isListed(handle)) return [];
    if (isErrorHandler(handle)) {
      if (audit.strict) noteErrorHandler(mounted, handle);
      return [];
    }

    const record = recordChain('ALL', prefix, [handle], `${prefix}/*`);
    const isSubApp = layer.name === 'mounted_app' || handle.handle !== undefined;
    if (isSubApp || takesNoNext(handle)) return [{ record }];
    if (isKnownServer(handle))
      return [{ record: isOpen(record) ? { ...record, handler: handle.name || 'anonymous' } : record }];
    const [unproven] = recordUnproven('ALL', prefix, [handle], record.path);
    if (unproven) return [{ record: unproven }];
    return mountPath === '' ? [] : [{ record, unlessRoutesUnder: prefix }];
  }

  // A param callback runs before any layer of this router that has the param, a guard included.
  const inParams = Object.entries(router.params ?? {}).flatMap(([name, callbacks]) =>
    recordUnproven('ALL', base, callbacks, `${base}/:${name}`).map((record) => ({ record })),
  );
  const inLayers = router.stack.flatMap((layer) => {
    const { route } = layer;
    if (!route) return mountPathsOf(layer).flatMap((path) => inUse(layer, path));
    return pathsOf(route.path)
      .flatMap((path) => inRoute(base && path === '/' ? base : base + path, route.stack))
      .map((record) => ({ record }));
  });
  return [...inParams, ...inLayers];
}
