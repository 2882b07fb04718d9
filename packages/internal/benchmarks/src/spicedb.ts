// `filter` with a SpiceDB assertion, against the same bulk checks by hand.
import { deepStrictEqual } from 'node:assert';
import { v1 } from '@authzed/authzed-node';
import { createBouncer } from '@bouncer/core';
import { spiceDbPermission } from '@bouncer/spicedb';
import { startSpiceDb } from '../../tooling/src/servers/spicedb';
import { printComparison } from './report';
import { millisecondsOf } from './rounds';

type Entity = { id: string };

export async function benchSpiceDb(): Promise<void> {
  const { client, write, close } = await startSpiceDb(`
    definition user {}
    definition group { relation member: user; }
    definition doc {
      relation reader: group#member
      permission read = reader
    }`);
  const user = { id: 'reader' };
  const docs = Array.from({ length: 10_000 }, (_, n) => ({ id: `doc${n}` }));
  const shared = docs.filter((_, n) => n % 5 === 0);
  await write('TOUCH', [
    'group:staff#member@user:reader',
    ...shared.map(({ id }) => `doc:${id}#reader@group:staff#member`),
  ]);

  const { filter } = createBouncer({
    assertions: {
      isReader: spiceDbPermission<Entity, Entity>(client.promises, {
        resourceType: 'doc',
        permission: 'read',
        subjectType: 'user',
      }),
    },
    activities: { view: ({ user, doc }: { user: Entity; doc: Entity }) => ['isReader', doc, user] },
  });

  async function byHand(): Promise<Entity[]> {
    const subject = { object: { objectType: 'user', objectId: user.id }, optionalRelation: '' };
    const allowed: Entity[] = [];
    for (let start = 0; start < docs.length; start += 1000) {
      const batch = docs.slice(start, start + 1000);
      const { pairs } = await client.promises.checkBulkPermissions({
        consistency: { requirement: { oneofKind: 'fullyConsistent', fullyConsistent: true } },
        items: batch.map(({ id }) => ({
          resource: { objectType: 'doc', objectId: id },
          permission: 'read',
          subject,
        })),
        withTracing: false,
      });
      for (const [position, { response }] of pairs.entries()) {
        if (response.oneofKind !== 'item') throw new Error('SpiceDB could not check');
        if (response.item.permissionship === v1.CheckPermissionResponse_Permissionship.HAS_PERMISSION)
          allowed.push(batch[position] as Entity);
      }
    }
    return allowed;
  }

  const timing = (list: () => Promise<Entity[]>) => () =>
    millisecondsOf(async () => deepStrictEqual((await list()).length, shared.length));
  try {
    await printComparison('10,000 items checked in SpiceDB', 'ms', {
      'By hand': timing(byHand),
      '`filter`': timing(() => filter('view', docs, (doc) => ({ user, doc }))),
    });
  } finally {
    close();
  }
}
