import { markRoute } from '@bouncer/core/adapter';
import {
  type CanActivate,
  type ExecutionContext,
  Inject,
  Injectable,
  mixin,
  type OnModuleInit,
  Optional,
  type Type,
} from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { BouncerModuleEnforcer, type Guarded } from './enforcer';
import { recordHandler } from './metadata';
import { BOUNCER, type BouncerModuleOptions } from './options';
import { assertNoneSkipped } from './skipped';
import { guardSubscriptions } from './subscriptions';

/** On an execution context, which Nest makes for the guards of one call: the guard that ran last. */
const LAST_GUARD = Symbol('bouncer.lastGuard');
type Context = ExecutionContext & { [LAST_GUARD]?: unknown };

const nameOf = (context: ExecutionContext) => `${context.getClass().name}.${context.getHandler().name}`;

/**
 * Each `@Activity` attaches a guard of its own, so that it runs at its own place among the app's
 * guards, and so that the audit reads the very list that Nest runs.
 *
 * Nest silently drops a guard class that it has no instance of. It never drops a plain object, so the
 * second guard is one, and refuses the call if the first has not run.
 */
export function guardsFor(guarded: Guarded): [Type<CanActivate>, CanActivate] {
  const { name } = guarded;
  class BouncerGuard implements CanActivate, OnModuleInit {
    readonly canActivate: CanActivate['canActivate'];
    readonly onModuleInit: () => void;

    constructor(
      @Optional() @Inject(BouncerModuleEnforcer) provided: BouncerModuleEnforcer | undefined,
      @Optional() @Inject(BOUNCER) bouncer: BouncerModuleOptions['bouncer'] | undefined,
      @Inject(HttpAdapterHost) host: HttpAdapterHost,
      @Inject(ModulesContainer) modules: ModulesContainer,
    ) {
      // A test's `useMocker` fills in what is optional too, perhaps with an empty object.
      const enforcer = typeof provided?.checkFor === 'function' ? provided : undefined;
      if (!enforcer) guardSubscriptions(modules);
      const check = (enforcer ?? enforcerWithoutModule(bouncer, host)).checkFor(guarded);
      this.canActivate = (context: Context) => {
        context[LAST_GUARD] = BouncerGuard;
        return check(context);
      };
      // BouncerModule makes this check, where there is one.
      this.onModuleInit = () => void (enforcer || assertNoneSkipped(modules));
    }
  }

  function canActivate(context: Context): true {
    if (context[LAST_GUARD] === BouncerGuard) return true;
    throw new Error(
      `Nest skipped @Activity('${name}') on ${nameOf(context)}, so the call is refused. Provide the class as a class, not by useFactory or useValue. For a gateway in Nest 11, give BouncerModule no request-scoped dependency.`,
    );
  }
  return [markRoute(mixin(BouncerGuard), name), { canActivate }];
}

/** By the app's host, so that the guards of one handler share their params. */
const enforcers = new WeakMap<HttpAdapterHost, WeakMap<object, BouncerModuleEnforcer>>();

/** A unit test may provide `BOUNCER` alone. */
function enforcerWithoutModule(
  bouncer: BouncerModuleOptions['bouncer'] | undefined,
  host: HttpAdapterHost,
): BouncerModuleEnforcer {
  if (!bouncer) {
    throw new Error(
      '@Activity needs a bouncer. Import BouncerModule.forRoot({ bouncer }), or in a test add the provider { provide: BOUNCER, useValue: bouncer }.',
    );
  }
  const ofApp = enforcers.get(host) ?? new WeakMap();
  const enforcer = ofApp.get(bouncer) ?? new BouncerModuleEnforcer({ bouncer }, bouncer, host);
  enforcers.set(host, ofApp.set(bouncer, enforcer));
  return enforcer;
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
    throw new Error(`${nameOf(context)} has neither @Activity nor @PublicRoute`);
  }
}
