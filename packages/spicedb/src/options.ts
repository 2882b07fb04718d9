import type { v1 } from '@authzed/authzed-node';
import { checkOptions } from '@bouncer/core/adapter';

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

/** For `consistency` and `context`, which are checked where they are read, since a function may give them. */
const CHECKED_LATER = ['anything', () => true] as const;

const EXPECTED = {
  resourceType: ["a definition's name", isName, true],
  permission: ["a permission's name", isName, true],
  subjectType: ["a definition's name", isName, true],
  resourceIdField: ["a field's name", isName],
  resourceIdType: [
    "'string', 'number' or 'bigint'",
    (value: unknown) => /^(string|number|bigint)$/.test(`${value}`),
  ],
  subjectIdField: ["a field's name", isName],
  consistency: CHECKED_LATER,
  context: CHECKED_LATER,
} as const satisfies Record<keyof AnyOptions, unknown>;

/** Gives a copy of the options, those behind getters included. It throws on a bad client or option. */
export function readSetUp(client: Client, given: object): AnyOptions {
  // The client itself has methods of the same names, which take callbacks.
  if (typeof client?.checkBulkPermissions !== 'function' || Reflect.get(client, 'promises'))
    throw new TypeError('The first argument of spiceDbPermission() must be client.promises');
  checkOptions(given, EXPECTED);
  return Object.fromEntries(Object.keys(EXPECTED).map((name) => [name, Reflect.get(given, name)])) as never;
}
