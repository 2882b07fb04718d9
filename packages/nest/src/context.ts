// Where things are in each kind of execution context.
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options';

export const kindOf = (context: ExecutionContext): string => context.getType<string>();

/** Elsewhere the first argument is the caller's own payload, in which a `user` could be forged. */
export function requestOf(context: ExecutionContext): PlatformRequest {
  if (kindOf(context) === 'http') return context.getArgByIndex(0);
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

/** What is known of one call of a handler. */
interface Scope {
  /** Set once a guard has passed, for `@ActivityParams()`, which can inject nothing. */
  paramsOf?: (context: ExecutionContext, name?: string) => unknown;
}

// Kept beside the request, since adding a property to one of Express's is slow.
const scopes = new WeakMap<object, Scope>();

/**
 * The resolvers of one GraphQL query share a request, and the messages of one socket a client, so those
 * are told apart by another argument.
 */
export function scopeOf(context: ExecutionContext): Scope {
  const kind = kindOf(context);
  const key: unknown = context.getArgByIndex(kind === 'http' ? 0 : kind === 'graphql' ? 3 : 1);
  if (typeof key !== 'object' || key === null) return {};
  let scope = scopes.get(key);
  if (!scope) {
    scope = {};
    scopes.set(key, scope);
  }
  return scope;
}
