import type { ParamsFunction } from '@bouncer/core/adapter';
import {
  createParamDecorator,
  type ExecutionContext,
  SetMetadata,
  type Type,
  UseGuards,
} from '@nestjs/common';
import { scopeOf } from './context';
import type { LoadParams } from './enforcer';
import { guardsFor } from './guard';
import { DECLARED, keepMetadataOnBind, PUBLIC } from './metadata';
import type { PlatformRequest } from './options';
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
 * would not run stops start-up.
 *
 * @example
 * @Get(':id')
 * @Activity('post:view', async (request) => ({ post: await loadPost(request.params.id) }))
 * show(@ActivityParams() { post }: { post: Post }) { return post; }
 */
export function Activity<Name extends keyof Policy & string>(
  name: Name,
  ...params: ParamsFunction<Policy[Name], [request: PlatformRequest, context: ExecutionContext]>
): MethodDecorator & ClassDecorator {
  // An undefined name would read as a public mark.
  if (typeof name !== 'string') throw new TypeError('@Activity needs the name of an activity');
  const guards = guardsFor(name, params[0] as LoadParams | undefined);
  const useGuards = UseGuards(...guards) as (...args: unknown[]) => never;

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
    return useGuards(target, key, descriptor);
  };
}

const paramsDecorator = createParamDecorator((name: string | undefined, context: ExecutionContext) => {
  const { paramsOf } = scopeOf(context);
  if (!paramsOf)
    throw new Error(
      '@ActivityParams() needs an @Activity on the handler, and on a socket, data that is an object',
    );
  return paramsOf(context, name);
});

/**
 * Injects the params with which an activity passed: the named one, or else the last to be checked.
 *
 * @example
 * show(@ActivityParams('post:view') { post }: { post: Post }) { return post; }
 */
export function ActivityParams(name?: keyof Policy & string): ParameterDecorator {
  return paramsDecorator(name);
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
