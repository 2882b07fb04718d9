import type { BouncerForUser } from '@bouncer/core';
import type { GateWithLists } from '@bouncer/core/adapter';
import {
  createParamDecorator,
  type ExecutionContext,
  Logger,
  SetMetadata,
  type Type,
  UseGuards,
} from '@nestjs/common';
import { scopeOf } from './context';
import type { LoadParams } from './enforcer';
import { guardsFor } from './guard';
import { injectLoader, isLoaderClass } from './loader';
import type { AnyLoader, ListLoadFor, LoadFor } from './loader-types';
import { DECLARED, keepMetadataOnBind, PUBLIC } from './metadata';
import { watchForReplacement } from './replaced';
import { checkTakesPlan, notePlanParameter } from './require-plan';
import { noteDecorated } from './skipped';

/**
 * Declare the app's bouncer here, and the compiler checks the names and params of `@Activity`.
 *
 * @example
 * declare module '@bouncer/nest' {
 *   interface Register { bouncer: typeof bouncer }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps merge their own declaration into it.
export interface Register {}

type Policy = Register extends { bouncer: { '~params'?: infer P } } ? P : Record<string, object>;

/**
 * Guards a handler, or every handler of a class. Where there are several, all must pass. One that Nest
 * would not run stops start-up. The params come from a function, or from a provider with a `load` method.
 *
 * @example
 * @Get(':id')
 * @Activity('post:view', async (request) => ({ post: await loadPost(request.params.id) }))
 * show(@ActivityParams() { post }: { post: Post }) { return post; }
 */
export function Activity<Name extends keyof Policy & string, Loader extends AnyLoader = never>(
  name: Name,
  ...params: LoadFor<Policy[Name], Loader>
): MethodDecorator & ClassDecorator {
  return guardWith(name, params, false);
}

/**
 * Guards a list: it makes the activity's plan, which the handler must take with `@ActivityPlan()`.
 *
 * @example
 * @Get()
 * @ListActivity('post:view', () => ({ post: anyRow }))
 * list(@ActivityPlan() plan: Plan) { return this.posts.find({ where: toTypeOrmWhere(plan, this.posts) }); }
 */
export function ListActivity<Name extends keyof Policy & string>(
  name: Name,
  params: ListLoadFor<Policy[Name]>,
): MethodDecorator & ClassDecorator {
  if (typeof params !== 'function')
    throw new TypeError(`@ListActivity('${name}') needs a params function or a loader that gives anyRow`);
  return guardWith(name, [params], true);
}

function guardWith(name: string, params: unknown[], isList: boolean): MethodDecorator & ClassDecorator {
  // An undefined name would read as a public mark.
  if (typeof name !== 'string') throw new TypeError('@Activity needs the name of an activity');
  const [given] = params;
  if (given === undefined && params.length > 0) {
    Logger.warn(
      `The second argument of @Activity('${name}') is undefined, so it will check the route's own params. Look for a circular import of its loader, or leave the argument out.`,
      'Bouncer',
    );
  }
  const loader = isLoaderClass(given) ? injectLoader(name, given) : undefined;
  const guards = guardsFor({ name, load: loader?.load ?? (given as LoadParams | undefined), isList });
  const useGuards = UseGuards(...(loader ? [loader.guard] : []), ...guards) as (...args: unknown[]) => never;

  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    if (key === undefined) {
      noteDecorated(target as Type);
      return useGuards(target);
    }
    if (typeof target === 'function' || typeof descriptor?.value !== 'function') {
      throw new TypeError(
        `Nest would skip @Activity on "${String(key)}": it runs no guard on a property, an accessor or a static method. Put it on a route, a resolver or a message handler.`,
      );
    }
    const declared = Reflect.getOwnMetadata(DECLARED, target, key) ?? [];
    Reflect.defineMetadata(DECLARED, [...declared, guards[0]], target, key);
    noteDecorated(target.constructor as Type);
    keepMetadataOnBind(descriptor.value);
    watchForReplacement(target, key);
    return useGuards(target, key, descriptor);
  };
}

function gateOf(
  decorator: string,
  context: ExecutionContext,
): GateWithLists<ExecutionContext, [ExecutionContext]> {
  const { gate } = scopeOf(context);
  if (gate) return gate;
  throw new Error(`${decorator} needs an @Activity on the handler or its class`);
}

const paramsDecorator = createParamDecorator((name: string | undefined, context: ExecutionContext) =>
  gateOf('@ActivityParams()', context).paramsOf(context, name),
);

/**
 * Injects the params with which an activity passed: the named one, or else the last to be checked.
 *
 * @example
 * show(@ActivityParams('post:view') { post }: { post: Post }) { return post; }
 */
export function ActivityParams(name?: keyof Policy & string): ParameterDecorator {
  return paramsDecorator(name);
}

const planDecorator = createParamDecorator((name: string | undefined, context: ExecutionContext) => {
  checkTakesPlan(context, name);
  return gateOf('@ActivityPlan()', context).planOf(context, name);
});

/**
 * Injects the plan of the handler's `@ListActivity`. Name the activity where there are several.
 *
 * @example
 * list(@ActivityPlan() plan: Plan) { return this.posts.find({ where: toTypeOrmWhere(plan, this.posts) }); }
 */
export function ActivityPlan(name?: keyof Policy & string): ParameterDecorator {
  return (target, key, position) => {
    if (key !== undefined) notePlanParameter(target, key, name);
    planDecorator(name)(target, key, position);
  };
}

const bouncerDecorator = createParamDecorator((_: unknown, context: ExecutionContext) =>
  gateOf('@UserBouncer()', context).bouncerOf(context),
);

/** The type of what `@UserBouncer()` injects. */
export type UserBouncer = BouncerForUser<Policy>;

/**
 * Injects the `forUser` object of this request or message, for the user whom the handler's `@Activity` found.
 *
 * @example
 * publish(@UserBouncer() mine: UserBouncer) { return mine.authorize('post:publish', { post }); }
 */
export function UserBouncer(): ParameterDecorator {
  return bouncerDecorator();
}

/**
 * Tells the route audit and `ActivityGuard` that a handler or class is open on purpose. It switches no
 * `@Activity` off.
 *
 * @example
 * @Get('health')
 * @PublicRoute()
 * health() { return 'ok'; }
 */
export function PublicRoute(): MethodDecorator & ClassDecorator {
  return SetMetadata(PUBLIC, true);
}
