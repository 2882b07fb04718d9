import { assertGuarded, isMarked, isUnder, type RouteRecord, recordRoute } from '@bouncer/core/adapter';
import type { Application, Router } from 'express';
import { type Handle, type Layer, mountPathsOf, pathsOf, stackOf } from './layers';

/** A guard or public mark that `use` has put before whatever follows under a path. */
interface Mounted {
  /** Empty where it covers the whole of the router in hand. */
  readonly prefix: string;
  readonly mark: Handle;
}

interface Found {
  readonly record: RouteRecord;
  /** Set for a middleware under a path: with no route after it there, it is what serves that path. */
  readonly unlessRoutesUnder?: string;
}

/**
 * Lists the routes of an app or router, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app));
 */
export function auditRoutes(app: Application | Router): RouteRecord[] {
  const found = walk(stackOf(app), '', []);
  return found
    .filter(
      ({ unlessRoutesUnder: prefix }, position) =>
        prefix === undefined ||
        !found.slice(position + 1).some(({ record }) => `${record.path}/`.startsWith(`${prefix}/`)),
    )
    .map(({ record }) => record);
}

/**
 * Throws with every route that has neither a guard before its handler nor a public mark.
 *
 * @example
 * assertRoutesGuarded(app);
 * app.listen(3000);
 */
export function assertRoutesGuarded(app: Application | Router): void {
  assertGuarded(auditRoutes(app));
}

const isErrorHandler = (handle: Handle) => handle.length > 3;
const takesNoNext = (handle: Handle) => handle.length === 1 || handle.length === 2;

function walk(stack: Layer[], base: string, inherited: readonly Mounted[]): Found[] {
  const mounted = [...inherited];
  const marksOver = (path: string) =>
    mounted.filter(({ prefix }) => isUnder(prefix, path)).map(({ mark }) => mark);

  function inRoute(path: string, steps: Layer[]): Found[] {
    const records = [...new Set(steps.map((step) => step.method))].flatMap((method) => {
      const own = steps
        .filter(
          (step) => !isErrorHandler(step.handle) && (step.method === undefined || step.method === method),
        )
        .map((step) => step.handle);
      // `route.all(middleware).get(handler)` serves nothing under the other methods.
      const isPrelude = method === undefined && steps.at(-1)?.method !== undefined && !own.some(takesNoNext);
      return isPrelude
        ? []
        : recordRoute(method?.toUpperCase() ?? 'ALL', path, [...marksOver(path), ...own], takesNoNext);
    });
    // app.all() adds the same functions under each of some thirty methods.
    const isAll =
      records.length > 20 &&
      new Set(records.map((record) => `${record.public} ${record.activities}`)).size === 1;
    return (isAll ? [{ ...(records[0] as RouteRecord), method: 'ALL' }] : records).map((record) => ({
      record,
    }));
  }

  function inUse({ handle, name }: Layer, mountPath: string): Found[] {
    const prefix = base + mountPath;
    if (isMarked(handle)) mounted.push({ prefix: mountPath && prefix, mark: handle });
    if (isMarked(handle) || isErrorHandler(handle)) return [];
    if (handle.stack) {
      // A mark over the whole router covers all of it, whatever its routes' paths look like.
      const over = mounted.map((one) => (isUnder(one.prefix, prefix) ? { ...one, prefix: '' } : one));
      return walk(handle.stack, prefix, over);
    }
    const record = recordRoute('ALL', `${prefix}/*`, [...marksOver(prefix), handle]);
    const isSubApp = name === 'mounted_app' || handle.handle !== undefined;
    if (isSubApp || takesNoNext(handle)) return [{ record }];
    return mountPath === '' ? [] : [{ record, unlessRoutesUnder: prefix }];
  }

  return stack.flatMap((layer) => {
    const { route } = layer;
    if (!route) return mountPathsOf(layer).flatMap((path) => inUse(layer, path));
    return pathsOf(route.path).flatMap((path) =>
      inRoute(base && path === '/' ? base : base + path, route.stack),
    );
  });
}
