// Where things are in each kind of execution context.
import type { ExecutionContext } from '@nestjs/common';
import { graphqlCallOf, graphqlParamsOf, graphqlRequestOf } from './graphql';
import type { PlatformRequest } from './options';

export const kindOf = (context: ExecutionContext): string => context.getType<string>();

/** Elsewhere the first argument is the caller's own payload, in which a `user` could be forged. */
export function requestOf(context: ExecutionContext): PlatformRequest {
  if (kindOf(context) === 'http') return context.getArgByIndex(0);
  return kindOf(context) === 'graphql' ? graphqlRequestOf(context) : {};
}

export function defaultUser(context: ExecutionContext): unknown {
  const request = requestOf(context);
  // On Fastify, Nest's middleware is given the raw request.
  return request.user ?? request.raw?.user;
}

export function routeParamsOf(context: ExecutionContext): unknown {
  return kindOf(context) === 'graphql' ? graphqlParamsOf(context) : (requestOf(context).params ?? {});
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
  const key: unknown =
    kind === 'graphql' ? graphqlCallOf(context) : context.getArgByIndex(kind === 'http' ? 0 : 1);
  if (typeof key !== 'object' || key === null) return {};
  let scope = scopes.get(key);
  if (!scope) {
    scope = {};
    scopes.set(key, scope);
  }
  return scope;
}
