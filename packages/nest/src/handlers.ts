// Finding every handler of an app, through Nest's metadata.
import type { RouteRecord } from '@bouncer/core/adapter';
import { RequestMethod } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { recordHandler } from './guard';

export const FIELD = 'FIELD';

/** A record for each HTTP route, GraphQL resolver, and handler of messages. */
export function recordHandlers(modules: ModulesContainer): RouteRecord[] {
  const wrappers = [...modules.values()].flatMap((module) => [
    ...module.controllers.values(),
    ...module.providers.values(),
  ]);
  // A provider from a factory or a value has no class of its own on record.
  const types = new Set(
    wrappers.map(({ instance, metatype, inject }) =>
      metatype && !inject ? metatype : instance?.constructor,
    ),
  );
  const scanner = new MetadataScanner();

  return [...types]
    .filter((type) => typeof type === 'function')
    .flatMap((type) =>
      scanner.getAllMethodNames(type.prototype ?? null).flatMap((name) => {
        const handler = type.prototype[name];
        return addressesOf(type, handler, name).map(([method, path]) => ({
          ...recordHandler(method, path, type, handler),
          handler: `${type.name}.${name}`,
        }));
      }),
    );
}

function addressesOf(type: object, handler: object, name: string): [method: string, path: string][] {
  const read = (key: string, target = handler) => Reflect.getMetadata(key, target);
  if (read('path') !== undefined && read('method') !== undefined) {
    const method = RequestMethod[read('method')] as string;
    const paths = [read('path', type) ?? '']
      .flat()
      .flatMap((prefix) => [read('path')].flat().map((path) => `${prefix}/${path}`));
    return paths.map((path) => [method, `/${path.split('/').filter(Boolean).join('/')}`]);
  }
  const field = read('graphql:resolver_name') ?? name;
  if (read('graphql:resolve_property')) return [[FIELD, field]];
  if (read('graphql:resolver_type')) return [[read('graphql:resolver_type').toUpperCase(), field]];
  if (read('websockets:message_mapping')) return [['WS', String(read('message'))]];
  return (read('microservices:pattern') ?? []).map((pattern: unknown) => [
    'RPC',
    typeof pattern === 'string' ? pattern : JSON.stringify(pattern),
  ]);
}
