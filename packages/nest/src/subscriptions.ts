// A subscription's guards run when it starts. Apollo runs one that is sent over HTTP as a query, and so calls only its
// `resolve` option. @nestjs/graphql 13 lets that through.
import { type ExecutionContext, ForbiddenException } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { findHosts } from './discovery';
import { recordHandler } from './metadata';

const OPTIONS = 'graphql:subscription_options;';

interface Info {
  readonly fieldName: string;
}
type Resolve = (this: object, payload: unknown, args: unknown, context: unknown, info: Info) => unknown;

/** The events of a subscription are resolved with the context that it was started with. */
const started = new WeakMap<object, Set<string>>();
/** Several apps in one process may share a class. */
const guardedResolvers = new WeakSet<Resolve>();

/** Notes that a guard has passed, if the call starts a subscription. */
export function noteSubscription(context: ExecutionContext): void {
  if (!Reflect.hasMetadata(OPTIONS, context.getHandler())) return;
  const key = Object(context.getArgByIndex(2));
  started.set(key, (started.get(key) ?? new Set<string>()).add(context.getArgByIndex<Info>(3).fieldName));
}

/** Makes the `resolve` of each guarded subscription refuse a call that no guard has let in. */
export function guardSubscriptions(modules: ModulesContainer): void {
  for (const { instance, methods } of findHosts(modules)) {
    for (const { name, handler } of methods) {
      const options: { resolve?: Resolve } | undefined = Reflect.getMetadata(OPTIONS, handler);
      if (!options?.resolve) continue;
      const resolve = guardedResolvers.has(options.resolve)
        ? options.resolve
        : guarding(options.resolve, handler);
      // The constructor may have bound the method, and so copied its options.
      for (const target of [handler, Object(instance)[name] ?? handler])
        Reflect.defineMetadata(OPTIONS, Object.create(options, { resolve: { value: resolve } }), target);
    }
  }
}

/** The providers of apps whose global `ActivityGuard` refuses a handler that has no decorator. */
const closedByDefault = new WeakSet<object>();

export function noteActivityGuard(modules: ModulesContainer): void {
  for (const { instance } of findHosts(modules)) closedByDefault.add(Object(instance));
}

function guarding(resolve: Resolve, handler: object): Resolve {
  const guarded: Resolve = function (payload, args, context, info) {
    // Several classes may have inherited the method, each with guards of its own.
    const record = recordHandler('', '', this.constructor, handler);
    const needsGuard = record.activities.length > 0 || (!record.public && closedByDefault.has(this));
    if (needsGuard && !started.get(Object(context))?.has(info.fieldName))
      throw new ForbiddenException(`"${info.fieldName}" is a subscription, and cannot be run as a query`);
    return resolve.call(this, payload, args, context, info);
  };
  guardedResolvers.add(guarded);
  return guarded;
}
