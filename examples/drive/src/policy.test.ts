// Proofs about every possible row, for each demo user.
import { anyRow, createBouncer, viaAncestors } from '@bouncer/core';
import { assertOnly, assertWithin } from '@bouncer/core/testing';
import { afterAll, expect, it } from 'vitest';
import { Database } from './database';
import { activities, createPolicy, defineAssertions } from './policy';
import { UserRepository } from './repositories';
import { memberships, users } from './schema';

const database = new Database();
await database.onModuleInit();
afterAll(() => database.onApplicationShutdown());
const repository = new UserRepository(database);
const everyone = await database.db.select().from(users);
const members = await database.db.select().from(memberships);

const ON_FOLDER = ['folder:view', 'folder:edit', 'folder:manage', 'document:create'];
const ON_DOCUMENT = createPolicy(repository).activityNames.filter((name) =>
  /^document:(view|update|read|write)/.test(name),
);

async function proveOwnOrganisationsOnly(bouncer) {
  for (const user of everyone) {
    const { plan } = bouncer.forUser(user);
    const own = members
      .filter(({ userId }) => userId === user.id)
      .map(({ organisationId }) => organisationId);
    const isOwn = { organisationId: { in: own } };
    for (const name of ON_FOLDER) assertOnly(await plan(name, { folder: anyRow }), isOwn);
    for (const name of ON_DOCUMENT)
      assertOnly(await plan(name, { document: anyRow }), { folder: { is: isOwn } });
  }
}

async function proveUpdateImpliesView(bouncer) {
  for (const user of everyone) {
    const { plan } = bouncer.forUser(user);
    assertWithin(
      await plan('folder:edit', { folder: anyRow }),
      await plan('folder:view', { folder: anyRow }),
    );
    assertWithin(
      await plan('document:update', { document: anyRow }),
      await plan('document:view', { document: anyRow }),
    );
  }
}

it('allows no member of one organisation a row of another', () =>
  proveOwnOrganisationsOnly(createPolicy(repository)));

it('lets whoever may update a row view it', () => proveUpdateImpliesView(createPolicy(repository)));

function withFolderView(view) {
  const folder = { ...activities.folder, view };
  return createBouncer({ assertions: defineAssertions(repository), activities: { ...activities, folder } });
}

it('would find a share that counts without a membership', async () => {
  const broken = withFolderView(({ user, folder }) => [
    'OR',
    activities.folder.view({ user, folder }),
    viaAncestors(folder, 'parent', (above) => ['folder:isShared', above, user, 'edit']),
  ]);
  await expect(proveOwnOrganisationsOnly(broken)).rejects.toThrowErrorMatchingInlineSnapshot(`
    [Error: Expected that every row that the plan allows meets: organisationId in [1]
    This row breaks that: { organisationId: 2, parent: { shares: [{ userId: 1, access: "edit" }], parent: null } }]
  `);
});

it('would find a view that forgets the folders above', async () => {
  const broken = withFolderView(({ user, folder }) => [
    'OR',
    ['folder:hasMember', folder, user, 'manager'],
    ['AND', ['folder:hasMember', folder, user, 'viewer'], ['folder:isShared', folder, user, 'view']],
  ]);
  await expect(proveUpdateImpliesView(broken)).rejects.toThrowErrorMatchingInlineSnapshot(`
    [Error: Expected that every row that the first plan allows, the second does too
    This row breaks that: { organisationId: 1, shares: [], parent: { shares: [{ userId: 3, access: "edit" }], parent: null } }]
  `);
});
