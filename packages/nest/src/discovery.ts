// Finding the classes of an app, their methods, and what Nest serves with each.
import { RequestMethod, type Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';

type Module = NonNullable<ReturnType<ModulesContainer['get']>>;

/** A class that Nest has made, or was given, an instance of. */
export interface Host {
  readonly type: Type;
  readonly instance: unknown;
  /** The module that Nest looks for the class's guards in. */
  readonly module: Module;
  readonly isController: boolean;
  readonly methods: readonly Method[];
}

export interface Method {
  readonly name: string;
  readonly handler: object;
  /** Empty for a method that is not a route, resolver or message handler. */
  readonly addresses: readonly Address[];
}

export interface Address {
  readonly kind: 'http' | 'rpc' | 'ws' | 'graphql' | 'graphqlField';
  readonly method: string;
  readonly path: string;
}

export function findHosts(modules: ModulesContainer): Host[] {
  return findClasses(modules).map(withMethods);
}

export function findControllers(modules: ModulesContainer): Host[] {
  return findClasses(modules)
    .filter(({ isController }) => isController)
    .map(withMethods);
}

function withMethods(host: Omit<Host, 'methods'>): Host {
  return { ...host, methods: methodsOf(host.type) };
}

function findClasses(modules: ModulesContainer): Omit<Host, 'methods'>[] {
  const wrappers = [...modules.values()].flatMap((module) =>
    [module.controllers, module.providers, module.injectables, module.middlewares]
      .flatMap((collection) => [...collection.values()])
      .map((wrapper) => ({ module, wrapper })),
  );
  const ofClasses = new Set(
    wrappers.flatMap(({ wrapper }) => (wrapper.isNotMetatype ? [] : [wrapper.instance])),
  );

  return wrappers.flatMap(({ module, wrapper }) => {
    const { instance, isNotMetatype, metatype, token } = wrapper;
    // An alias, or a factory that passes on another provider's instance.
    if (wrapper.isAlias || (isNotMetatype && ofClasses.has(instance))) return [];
    // A request-scoped factory has no instance yet, and its token is the only sign of its class.
    const provided = () => (wrapper.isDependencyTreeStatic() ? classOf(instance) : token);
    const type = (isNotMetatype ? provided() : metatype) as Type;
    if (typeof type !== 'function' || !type.prototype) return [];
    return { type, instance, module, isController: module.controllers.has(token) };
  });
}

export function methodsOf(type: Type): Method[] {
  return new MetadataScanner().getAllMethodNames(type.prototype).map((name) => {
    const handler = type.prototype[name];
    return { name, handler, addresses: addressesOf(type, handler, name) };
  });
}

function classOf(instance: unknown): unknown {
  return typeof instance === 'object' && instance ? Object.getPrototypeOf(instance)?.constructor : undefined;
}

function addressesOf(type: Type, handler: object, name: string): Address[] {
  const read = (key: string, target = handler) => Reflect.getMetadata(key, target);
  if (read('path') !== undefined && read('method') !== undefined) {
    const method = RequestMethod[read('method')] as string;
    return [read('path', type) ?? '']
      .flat()
      .flatMap((prefix) => [read('path')].flat().map((path) => `${prefix}/${path}`))
      .map((path) => ({ kind: 'http', method, path: `/${path.split('/').filter(Boolean).join('/')}` }));
  }
  if (read('websockets:message_mapping'))
    return [{ kind: 'ws', method: 'WS', path: String(read('message')) }];
  const patterns: unknown[] | undefined = read('microservices:pattern');
  if (!patterns) return resolverAddressesOf(type, handler, name);
  return patterns.map((pattern) => ({
    kind: 'rpc',
    method: 'RPC',
    path: typeof pattern === 'string' ? pattern : JSON.stringify(pattern),
  }));
}

function resolverAddressesOf(type: Type, handler: object, name: string): Address[] {
  // It only names the type of a value that another resolver has returned, and no guard runs on it.
  if (name === '__resolveType') return [];
  const read = (key: string, target = handler) => Reflect.getMetadata(`graphql:${key}`, target);
  // Every method of a `@Resolver('Query')` class is a query.
  const owner = read('resolver_type') ? handler : type;
  const parent: string | undefined = read('resolver_type', owner);
  const path = read('resolver_name') ?? name;
  if (read('resolve_reference')) return [{ kind: 'graphqlField', method: 'REFERENCE', path: parent ?? path }];
  if (read('resolve_property')) return [{ kind: 'graphqlField', method: 'FIELD', path }];
  const isRoot =
    /^(Query|Mutation|Subscription)$/.test(`${parent}`) && !read('resolver_type_reference', owner);
  return isRoot ? [{ kind: 'graphql', method: `${parent}`.toUpperCase(), path }] : [];
}
