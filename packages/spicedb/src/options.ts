import type { v1 } from '@authzed/authzed-node';
import { unknownName } from '@bouncer/core/adapter';

/** The methods of `client.promises` that are used. */
export type Client = Pick<
  v1.ZedPromiseClientInterface,
  'checkPermission' | 'checkBulkPermissions' | 'lookupResources'
>;

/** How fresh an answer must be. The token is the `writtenAt` of a write, or its string. */
export type SpiceDbConsistency =
  | 'fullyConsistent'
  | 'minimizeLatency'
  | { atLeastAsFresh: string | { token: string } };

/** What `spiceDbPermission` takes. `Args` are the assertion's arguments after the subject. */
export interface SpiceDbOptions<Row, Subject, Args extends unknown[] = []> {
  resourceType: string;
  permission: string;
  subjectType: string;
  /** The row's field that holds the resource's id. The default is `id`. */
  resourceIdField?: keyof Row & string;
  /** The type of that field. The default is `'string'`. */
  resourceIdType?: 'string' | 'number' | 'bigint';
  /** The subject's field that holds its id. The default is `id`. */
  subjectIdField?: keyof Subject & string;
  /** The default is `'fullyConsistent'`, also where the function returns `undefined`. */
  consistency?: SpiceDbConsistency | ((subject: Subject, ...args: Args) => SpiceDbConsistency | undefined);
  /** The values for caveats, as JSON would send them. The row is not given, since a list has none. */
  context?: Record<string, unknown> | ((subject: Subject, ...args: Args) => object);
}

export type AnyOptions = SpiceDbOptions<Record<string, unknown>, Record<string, unknown>, unknown[]>;

const isName = (value: unknown) => typeof value === 'string' && value !== '';
const isNameOrAbsent = (value: unknown) => value === undefined || isName(value);

/** `consistency` and `context` are checked where they are read, since a function may give them. */
const EXPECTED: Record<keyof AnyOptions, [string, (value: unknown) => boolean] | undefined> = {
  resourceType: ["a definition's name", isName],
  permission: ["a permission's name", isName],
  subjectType: ["a definition's name", isName],
  resourceIdField: ["a field's name", isNameOrAbsent],
  resourceIdType: [
    "'string', 'number' or 'bigint'",
    (value) => [undefined, 'string', 'number', 'bigint'].includes(value as string),
  ],
  subjectIdField: ["a field's name", isNameOrAbsent],
  consistency: undefined,
  context: undefined,
};

/** Gives a copy of the options, those behind getters included. It throws on a bad client or option. */
export function readSetUp(client: Client, given: object): AnyOptions {
  // The client itself has methods of the same names, which take callbacks.
  if (typeof client?.checkBulkPermissions !== 'function' || Reflect.get(client, 'promises'))
    throw new TypeError('The first argument of spiceDbPermission() must be client.promises');
  const entries = (Object.keys({ ...given, ...EXPECTED }) as (keyof AnyOptions)[]).map((name) => {
    if (!Object.hasOwn(EXPECTED, name)) throw unknownName('option', name, Object.keys(EXPECTED));
    const [expected, accepts] = EXPECTED[name] ?? [];
    const value: unknown = Object(given)[name];
    if (accepts?.(value) === false) throw new TypeError(`The option "${name}" must be ${expected}`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}
