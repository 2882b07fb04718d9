import { type Answer, batched } from '@bouncer/core';
import { withCondition } from '@bouncer/core/adapter';
import { checkAll } from './check';
import { toFieldValues } from './ids';
import { lookUpIds } from './look-up';
import { type AnyOptions, type Client, checkSetUp, type SpiceDbOptions } from './options';

/**
 * Makes an assertion that asks SpiceDB whether a subject has a permission on a row. `filter` and a `forUser` object
 * send bulk checks, and `plan` looks the resources up. It throws on a bad client or option.
 *
 * @example
 * const isReader = spiceDbPermission<Doc, User>(client.promises, {
 *   resourceType: 'doc',
 *   permission: 'read',
 *   subjectType: 'user',
 * });
 */
export function spiceDbPermission<Row, Subject, Args extends unknown[] = []>(
  client: Client,
  options: NoInfer<SpiceDbOptions<Row, Subject, Args>>,
): (row: Row, subject: Subject, ...args: Args) => Promise<Answer> {
  const own = { ...options } as AnyOptions;
  checkSetUp(client, own);
  return withCondition<Record<string, unknown>, unknown[], Promise<Answer>>(
    batched((calls: unknown[][]) => checkAll(client, own, calls)),
    async (...args) =>
      ({
        [own.resourceIdField ?? 'id']: { in: toFieldValues(own, await lookUpIds(client, own, args)) },
      }) as never,
  ) as never;
}
