import { type AuditOptions, assertGuarded, type RouteRecord, runAudit } from '@bouncer/core/adapter';
import type { INestApplicationContext } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { findHosts, type Host, type Method } from './discovery';
import { DECLARED, guardsOn, isPublic, recordHandler } from './metadata';
import {
  CHECK_THE_CONNECTION,
  createSkipFinder,
  hasUnknownCaller,
  isGateway,
  UNKNOWN_CALLER,
} from './skipped';

/**
 * Lists the routes, resolvers and message handlers of an app, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app, { strict: true }));
 */
export function auditRoutes(app: INestApplicationContext, options?: AuditOptions): RouteRecord[] {
  return runAudit(options, ({ strict }) => {
    const modules = app.get(ModulesContainer);
    const whySkipped = createSkipFinder(modules);

    function recordMethod(host: Host, method: Method): RouteRecord[] {
      const handler = `${host.type.name}.${method.name}`;
      const note = whySkipped(host, method) ?? (strict ? whyUnproven(host, method) : undefined);
      if (note && method.addresses.length === 0) return [unguarded('METHOD', method.name, handler, note)];
      return method.addresses.map(({ method: verb, path }) =>
        note
          ? unguarded(verb, path, handler, note)
          : { ...recordHandler(verb, path, host.type, method.handler), handler },
      );
    }

    const records = findHosts(modules).flatMap((host) => [
      ...host.methods.flatMap((method) => recordMethod(host, method)),
      ...(strict && isGateway(host) ? recordConnection(host) : []),
    ]);
    // Several modules may provide one class.
    return [...new Map(records.map((record) => [JSON.stringify(record), record])).values()];
  });
}

/**
 * Throws with every handler that has neither `@Activity` nor `@PublicRoute`.
 *
 * @example
 * assertRoutesGuarded(app, { strict: true });
 * await app.listen(3000);
 */
export function assertRoutesGuarded(app: INestApplicationContext, options?: AuditOptions): void {
  assertGuarded(
    auditRoutes(app, options),
    'Give each @Activity() or @PublicRoute(). A method that overrides another needs its own.',
  );
}

function unguarded(method: string, path: string, handler: string, note: string): RouteRecord {
  return { method, path, activities: [], public: false, handler, note };
}

function whyUnproven(host: Host, method: Method): string | undefined {
  const { name, handler, addresses } = method;
  if (guardsOn(handler).length > 0) return hasUnknownCaller(host, method) ? UNKNOWN_CALLER : undefined;
  // Unlike a function's metadata, what is kept by the method's name is inherited.
  const hasLostGuard =
    addresses.length > 0 && !isPublic(handler) && Reflect.hasMetadata(DECLARED, host.type.prototype, name);
  return hasLostGuard ? 'it overrides a method that has @Activity, and so loses that guard' : undefined;
}

/** Anyone can connect. That matters where code then runs, or where a class's `@Activity` seems to forbid it. */
function recordConnection({ type }: Host): RouteRecord[] {
  const { handleConnection } = type.prototype;
  const isClassGuarded = guardsOn(type).length > 0;
  if (!handleConnection && !isClassGuarded) return [];
  const path = Reflect.getMetadata('websockets:gateway_options', type)?.path ?? '/';
  const record = unguarded(
    'CONNECT',
    path,
    `${type.name}.handleConnection`,
    `${CHECK_THE_CONNECTION}, then give that method @PublicRoute()`,
  );
  const isMarkedPublic =
    (handleConnection && isPublic(handleConnection)) || (isPublic(type) && !isClassGuarded);
  return [isMarkedPublic ? { ...record, public: true, note: undefined } : record];
}
