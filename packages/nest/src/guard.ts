import { isMarked, markRoute, type RouteRecord, recordRoute } from '@bouncer/core/adapter';
import {
  type CanActivate,
  type ExecutionContext,
  Inject,
  Injectable,
  mixin,
  type Type,
} from '@nestjs/common';
import { BouncerModuleEnforcer, type LoadParams } from './enforcer';

export const PUBLIC = 'bouncer:public';
const PUBLIC_MARK = markRoute({});

/**
 * Each `@Activity` attaches a guard of its own, so that it runs at its own place among the app's
 * guards, and so that the audit reads the very list that Nest runs.
 */
export function guardFor(name: string, load: LoadParams | undefined): Type<CanActivate> {
  class BouncerGuard implements CanActivate {
    readonly canActivate: CanActivate['canActivate'];

    constructor(@Inject(BouncerModuleEnforcer) enforcer: BouncerModuleEnforcer) {
      this.canActivate = enforcer.checkFor(name, load);
    }
  }
  return markRoute(mixin(BouncerGuard), name);
}

/** What guards a handler, by its own decorators and its class's. */
export function recordHandler(method: string, path: string, type: object, handler: object): RouteRecord {
  const guards = [type, handler]
    .flatMap((target) => Reflect.getMetadata('__guards__', target) ?? [])
    .filter(isMarked);
  // A subclass inherits metadata. It should not be opened by a mark that its author cannot see.
  const isPublic = Reflect.hasOwnMetadata(PUBLIC, handler) || Reflect.hasOwnMetadata(PUBLIC, type);
  return recordRoute(method, path, isPublic ? [PUBLIC_MARK, ...guards] : guards);
}

/**
 * Refuses, with a 500, each handler that has neither `@Activity` nor `@PublicRoute`. The checks
 * themselves run where `@Activity` stands, so this can be global while authentication is not.
 *
 * @example
 * providers: [{ provide: APP_GUARD, useClass: ActivityGuard }]
 */
@Injectable()
export class ActivityGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const record = recordHandler('', '', context.getClass(), context.getHandler());
    if (record.public || record.activities.length > 0) return true;
    throw new Error(
      `${context.getClass().name}.${context.getHandler().name} has neither @Activity nor @PublicRoute`,
    );
  }
}
