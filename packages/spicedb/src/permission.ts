import { type Answer, batched } from '@bouncer/core';
import { withCondition } from '@bouncer/core/adapter';
import { checkAll } from './check';
import { stoppingAt } from './deadline';
import { toFieldValues } from './ids';
import { lookUpIds } from './look-up';
import { type Client, readSetUp, type SpiceDbOptions } from './options';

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
  const own = readSetUp(client, options);
  return withCondition<Record<string, unknown>, unknown[], Promise<Answer>>(
    batched(function (calls: unknown[][]) {
      return checkAll(stoppingAt(client, this.deadline), own, calls);
    }),
    async function (...args) {
      const ids = await lookUpIds(stoppingAt(client, this.deadline), own, args);
      return { [own.resourceIdField ?? 'id']: { in: toFieldValues(own, ids) } } as never;
    },
  ) as never;
}
