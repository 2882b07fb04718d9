// Where things are in each kind of execution context.
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options';

export const kindOf = (context: ExecutionContext): string => context.getType<string>();

/** Elsewhere the first argument is the caller's own payload, in which a `user` could be forged. */
export function requestOf(context: ExecutionContext): PlatformRequest {
  if (kindOf(context) === 'http') return context.switchToHttp().getRequest();
  if (kindOf(context) !== 'graphql') return {};
  const { req, request, reply } = context.getArgByIndex(2) ?? {};
  return req ?? request ?? reply?.request ?? {};
}

export function defaultUser(context: ExecutionContext): unknown {
  const request = requestOf(context);
  // On Fastify, Nest's middleware is given the raw request.
  return request.user ?? request.raw?.user;
}

/** A resolver's plain arguments are its route params. An input object is a body, and could forge a record. */
export function routeParamsOf(context: ExecutionContext): unknown {
  if (kindOf(context) !== 'graphql') return requestOf(context).params ?? {};
  const args = Object.entries(context.getArgByIndex(1) ?? {});
  return Object.fromEntries(
    args.filter(([, value]) => typeof value === 'string' || typeof value === 'number'),
  );
}

/**
 * An object that belongs to this one call of the handler. The resolvers of one GraphQL query share a
 * request, and the messages of one socket a client, so neither would do.
 */
export function scopeOf(context: ExecutionContext): object {
  const scope: unknown = context.getArgByIndex({ http: 0, graphql: 3 }[kindOf(context)] ?? 1);
  return typeof scope === 'object' && scope !== null && Object.isExtensible(scope) ? scope : {};
}
