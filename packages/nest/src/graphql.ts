// The arguments of a GraphQL resolver. A federation reference has three: `(reference, context, info)`.
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options';

/** The part of a type's definition that the `@key` directives are read from. */
interface Definition {
  readonly directives?: readonly {
    readonly name: { readonly value: string };
    readonly arguments?: readonly {
      readonly name: { readonly value: string };
      readonly value: { value?: unknown };
    }[];
  }[];
}

interface Path {
  readonly key: string | number;
  readonly prev: Path | undefined;
}

interface Info {
  readonly operation: { readonly operation: string };
  readonly variableValues: object;
  readonly path: Path;
  readonly schema: {
    getType(name: unknown): { astNode?: Definition | null; extensionASTNodes: Definition[] } | undefined;
  };
}

const isReference = (context: ExecutionContext) => context.getArgs().length === 3;

export function graphqlRequestOf(context: ExecutionContext): PlatformRequest {
  const { req, request, reply } = context.getArgByIndex(isReference(context) ? 1 : 2) ?? {};
  return req ?? request ?? reply?.request ?? {};
}

/** An object that no other call of a resolver has. The references of one query share their `info`. */
export function graphqlCallOf(context: ExecutionContext): unknown {
  return context.getArgByIndex(isReference(context) ? 0 : 3);
}

/**
 * `key` is an object that the resolvers of one operation have in common, and no others. The request and the context
 * will not do, since on a socket they may last as long as the connection.
 */
export function graphqlExecutionOf(context: ExecutionContext): { key: unknown; field?: unknown } | undefined {
  const info = context.getArgByIndex<Partial<Info> | undefined>(isReference(context) ? 2 : 3);
  const kind = info?.operation?.operation;
  if (kind === 'query') return { key: info?.variableValues };
  // The events of a subscription may be hours apart.
  if (kind !== 'mutation') return undefined;
  // The fields of a mutation run in turn, and each may change the answers for the next, such as a quota.
  let root = info?.path;
  while (root?.prev) root = root.prev;
  return root && { key: info?.variableValues, field: root.key };
}

/** A resolver's plain arguments are its route params. An input object is a body, and could forge a record. */
export function graphqlParamsOf(context: ExecutionContext): unknown {
  const args = isReference(context) ? keysOf(context) : Object.entries(context.getArgByIndex(1) ?? {});
  return Object.fromEntries(
    args.filter(([, value]) => typeof value === 'string' || typeof value === 'number'),
  );
}

/** A client can put any field in a reference, so only those of the type's `@key` directives are read. */
function keysOf(context: ExecutionContext): [string, unknown][] {
  const [reference, , info] = context.getArgs<[Record<string, unknown>, unknown, Info]>();
  const type = info.schema.getType(reference.__typename);
  return [type?.astNode, ...(type?.extensionASTNodes ?? [])]
    .flatMap((definition) => definition?.directives ?? [])
    .filter(({ name }) => name.value === 'key' || name.value === 'federation__key')
    .flatMap((key) => key.arguments?.find(({ name }) => name.value === 'fields') ?? [])
    .flatMap(({ value }) => topFieldsOf(String(value.value)))
    .map((field) => [field, reference[field]]);
}

/** `id team { name }` gives `id` and `team`. */
function topFieldsOf(selection: string): string[] {
  const flatter = selection.replace(/\{[^{}]*\}/g, ' ');
  return flatter === selection ? (selection.match(/\w+/g) ?? []) : topFieldsOf(flatter);
}
