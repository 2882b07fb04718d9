import type { ParamsFunction } from '@bouncer/core/adapter';
import { createParamDecorator, type ExecutionContext, SetMetadata, UseGuards } from '@nestjs/common';
import { scopeOf } from './context';
import type { LoadParams } from './enforcer';
import { guardFor, PUBLIC } from './guard';
import type { PlatformRequest } from './options';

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
 * Guards a handler, or every handler of a class. Where there are several, all must pass.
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
  return UseGuards(guardFor(name, params[0] as LoadParams | undefined));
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
