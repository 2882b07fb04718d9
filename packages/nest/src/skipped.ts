// Finding each `@Activity` that Nest will not run.
import { Logger, type Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { findControllers, findHosts, type Host, type Method, methodsOf } from './discovery';
import { DECLARED, guardsOn } from './metadata';

export const CHECK_THE_CONNECTION =
  'Nest runs no guard on a connection. In handleConnection, ask the injected BOUNCER and close the socket unless it allows';
export const UNKNOWN_CALLER =
  'it is not a route, resolver or message handler, so @Activity runs only if the library that calls it runs guards';
const CALL_AUTHORIZE =
  'Nest runs guards only on routes, resolvers and message handlers. Call bouncer.authorize()';

/** Metadata that makes no handler of a method: the compiler's, ours, and that of Nest's own decorators. */
const INERT =
  /^(design:|bouncer:|graphql:|swagger\/|__(guards|interceptors|pipes|exceptionFilters|httpCode|headers)__)/;
/** Metadata of libraries that call a method directly: schedule, event-emitter and the queues. */
const CALLED_DIRECTLY = /^(SCHEDULE|EVENT_LISTENER|bull(mq)?:)/;

/** Says why Nest will not run the `@Activity` of a method or its class, and what to do, or gives undefined. */
export function createSkipFinder(
  modules: ModulesContainer,
): (host: Host, method: Method) => string | undefined {
  const skipsFieldGuards = [...modules.values()].some((module) => {
    const graphql = module.providers.get('GqlModuleOptions')?.instance as
      | { fieldResolverEnhancers?: string[] }
      | undefined;
    return graphql && !graphql.fieldResolverEnhancers?.includes('guards');
  });

  return (host, method) => {
    const { name, handler, addresses } = method;
    const own = guardsOn(handler);
    if (declaredGuardsOf(host, name).some((guard) => !own.includes(guard)))
      return 'a decorator above it replaces the method and drops its metadata. Put @Activity above that decorator';

    const kind = addresses[0]?.kind;
    if (!kind) {
      if (own.length === 0 || hasUnknownCaller(host, method)) return undefined;
      return name === 'handleConnection' ? CHECK_THE_CONNECTION : CALL_AUTHORIZE;
    }
    const guards = [...guardsOn(host.type), ...own];
    // Nest takes these two from controllers alone, and from the instance, not its prototype.
    const isRoute = kind === 'http' || kind === 'rpc';
    if (guards.length === 0 || (isRoute && !host.isController)) return undefined;
    if (guards.some((guard) => !host.module.injectables.has(guard as never)))
      return 'Nest makes no guards for a provider from useFactory or useValue. Provide the class itself';
    if (kind === 'graphqlField' && skipsFieldGuards)
      return "GraphQL skips the guards of fields and references. Set fieldResolverEnhancers: ['guards'] in GraphQLModule";
    const served = isRoute && Object(host.instance)[name];
    if (served && own.some((guard) => !guardsOn(served).includes(guard)))
      return 'the instance has its own copy of the method, without the guard. Do not replace it';
    return undefined;
  };
}

/** The guards that `@Activity` put on the method in the class that defines it. */
function declaredGuardsOf({ type }: Host, name: string): object[] {
  let prototype = type.prototype;
  while (prototype && !Object.hasOwn(prototype, name)) prototype = Object.getPrototypeOf(prototype);
  return (prototype && Reflect.getOwnMetadata(DECLARED, prototype, name)) ?? [];
}

/** Whether another library has marked the method, perhaps to call it through Nest's guards. */
export function hasUnknownCaller({ type }: Host, { name, handler, addresses }: Method): boolean {
  if (addresses.length > 0 || name === 'handleConnection') return false;
  const keys = [...Reflect.getMetadataKeys(handler), ...Reflect.getMetadataKeys(type.prototype, name)].map(
    String,
  );
  return keys.some((key) => !INERT.test(key)) && !keys.some((key) => CALLED_DIRECTLY.test(key));
}

const passed = new WeakSet<ModulesContainer>();

/** Stops start-up if Nest would skip an `@Activity`, and logs a warning where that cannot be told. */
export function assertNoneSkipped(modules: ModulesContainer): void {
  if (passed.has(modules)) return;
  const whySkipped = createSkipFinder(modules);
  const problems = new Set<string>();

  const hosts = findHosts(modules);
  warnOfOutsiders(hosts);
  for (const host of hosts) {
    const { type, methods } = host;
    // A controller that has no route yet exposes nothing.
    const guardsNoHandler =
      guardsOn(type).length > 0 &&
      !host.isController &&
      methods.every(({ addresses }) => addresses.length === 0);
    for (const method of methods) {
      const reason = whySkipped(host, method);
      if (reason) problems.add(`${type.name}.${method.name}: ${reason}`);
      else if ((guardsNoHandler || guardsOn(method.handler).length > 0) && hasUnknownCaller(host, method))
        Logger.warn(`${type.name}.${method.name}: ${UNKNOWN_CALLER}`, 'Bouncer');
    }
    if (guardsNoHandler && !methods.some((method) => hasUnknownCaller(host, method)))
      problems.add(`${type.name}: ${isGateway(host) ? CHECK_THE_CONNECTION : CALL_AUTHORIZE}`);
  }
  throwIfAny([...problems]);
  passed.add(modules);
}

/** A hybrid app's microservices start before any lifecycle hook, so their handlers are checked earlier. */
export function assertNoMessageSkipped(modules: ModulesContainer): void {
  const whySkipped = createSkipFinder(modules);
  throwIfAny(
    findControllers(modules).flatMap((host) =>
      host.methods.flatMap((method) => {
        const reason = method.addresses[0]?.kind === 'rpc' && whySkipped(host, method);
        return reason ? `${host.type.name}.${method.name}: ${reason}` : [];
      }),
    ),
  );
}

function throwIfAny(problems: string[]): void {
  if (problems.length > 0)
    throw new Error(problems.map((problem) => `Nest would skip @Activity on ${problem}.`).join('\n'));
}

/** Classes with an `@Activity` that no start-up has looked at yet. */
const decorated = new Set<Type>();

export function noteDecorated(type: Type): void {
  decorated.add(type);
}

/** A class that the app does not provide, such as a GraphQL model. It may be another app's, so this only warns. */
function warnOfOutsiders(hosts: readonly Host[]): void {
  for (const type of decorated) {
    const isProvided = hosts.some((host) => host.type === type || host.type.prototype instanceof type);
    if (!isProvided && methodsOf(type).every(({ addresses }) => addresses.length === 0))
      Logger.warn(`${type.name} has an @Activity that will not run. ${CALL_AUTHORIZE}`, 'Bouncer');
  }
  decorated.clear();
}

export function isGateway({ type }: Host): boolean {
  return Reflect.hasMetadata('websockets:is_gateway', type);
}
