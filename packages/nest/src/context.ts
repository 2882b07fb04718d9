// Where things are in each kind of execution context.
import type { GateWithLists } from '@bouncer/core/adapter';
import type { ExecutionContext } from '@nestjs/common';
import { graphqlCallOf, graphqlExecutionOf, graphqlParamsOf, graphqlRequestOf } from './graphql';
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

/** What is known of one call of a handler, or of the calls that may share answers. */
interface Scope {
  /** Set once a guard has passed, for the parameter decorators, which can inject nothing. */
  gate?: GateWithLists<ExecutionContext, [ExecutionContext]>;
  /** For a GraphQL mutation, the scope of each top-level field. */
  fields?: Map<unknown, Scope>;
}

// Kept beside the request, since adding a property to one of Express's is slow.
const scopes = new WeakMap<object, Scope>();

/** The resolvers of one GraphQL query share a request, so those are told apart by another argument. */
export function scopeOf(context: ExecutionContext): Scope {
  const kind = kindOf(context);
  if (kind === 'ws' || kind === 'rpc') return scopeOfMessage(context.getArgs());
  return scopeFor(
    kind === 'graphql' ? graphqlCallOf(context) : context.getArgByIndex(kind === 'http' ? 0 : 1),
  );
}

class MessageScope {}

/**
 * No argument of a message is sure to be that call's alone: the data may be a constant, and go to several handlers.
 * So the scope is added to the arguments, which Nest copies for the parameter decorators. The last stays the last,
 * since Nest reads the pattern there.
 */
function scopeOfMessage(args: unknown[]): Scope {
  if (!(args.at(-2) instanceof MessageScope)) args.push(new MessageScope(), args.at(-1));
  return args.at(-2) as Scope;
}

/**
 * What the calls that may share answers have in common. Outside GraphQL that is the execution context, which Nest
 * makes for the guards of one request or message.
 */
export function sharedScopeOf(context: ExecutionContext): object {
  const execution = kindOf(context) === 'graphql' && graphqlExecutionOf(context);
  if (!execution) return context;
  const scope = scopeFor(execution.key);
  if (execution.field === undefined) return scope;
  scope.fields ??= new Map();
  if (!scope.fields.has(execution.field)) scope.fields.set(execution.field, {});
  return scope.fields.get(execution.field) as Scope;
}

function scopeFor(key: unknown): Scope {
  if (typeof key !== 'object' || key === null) return {};
  let scope = scopes.get(key);
  if (!scope) {
    scope = {};
    scopes.set(key, scope);
  }
  return scope;
}
