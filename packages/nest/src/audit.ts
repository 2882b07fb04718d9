import { assertGuarded, type RouteRecord } from '@bouncer/core/adapter';
import type { INestApplicationContext } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { recordHandlers } from './handlers';

/**
 * Lists the routes, resolvers and message handlers of an app, each with the activities that guard it.
 *
 * @example
 * console.table(auditRoutes(app));
 */
export function auditRoutes(app: INestApplicationContext): RouteRecord[] {
  return recordHandlers(app.get(ModulesContainer));
}

/**
 * Throws with every handler that has neither `@Activity` nor `@PublicRoute`.
 *
 * @example
 * assertRoutesGuarded(app);
 * await app.listen(3000);
 */
export function assertRoutesGuarded(app: INestApplicationContext): void {
  assertGuarded(
    auditRoutes(app),
    'Give each @Activity() or @PublicRoute(). A method that overrides another needs its own.',
  );
}
