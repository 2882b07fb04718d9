import { trackCoverage } from '@bouncer/core/testing';
import { BOUNCER } from '@bouncer/nest';
import { sql } from 'drizzle-orm';
import { afterAll, afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createApp } from './app';
import { Database } from './database';
import { FolderRepository, UserRepository } from './repositories';
import { documents } from './schema';

const app = await createApp();
await app.listen(0, '127.0.0.1');
const url = await app.getUrl();
const { db } = app.get(Database);
const coverage = trackCoverage(app.get(BOUNCER));

// PGlite has one connection, so the requests run in this transaction.
beforeEach(() => db.execute(sql`begin`));
afterEach(() => db.execute(sql`rollback`));
afterAll(() => app.close());

async function send(who, method, path, body) {
  const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${who}` };
  const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}
const allDocuments = () => db.select().from(documents).orderBy(documents.id);

/** The ids in a list, once that is seen to hold just what the single routes give. */
async function idsOf(who, path) {
  const singles = await Promise.all([1, 2, 3, 4, 5, 6].map((id) => send(who, 'GET', `${path}/${id}`)));
  const { body: list } = await send(who, 'GET', path);
  expect(singles.filter(({ status }) => ![403, 404].includes(status)).map(({ body }) => body)).toEqual(list);
  return list.map(({ id }) => id);
}

it.each([
  ['owner', [1, 2, 3, 4, 5], [1, 2, 3, 4]],
  ['manager', [1, 2, 3, 4, 5], [1, 2, 3, 4]],
  ['editor', [2, 3, 4, 5, 6], [2, 3, 4, 5]],
  ['viewer', [3, 4], [3]],
  ['outsider', [], []],
])('shows %s the same folders and documents one by one and in lists', async (who, folderIds, documentIds) => {
  expect([await idsOf(who, '/folders'), await idsOf(who, '/documents')]).toEqual([folderIds, documentIds]);
});

it('still agrees where the folders form a cycle', async () => {
  await db.execute(sql`update folders set parent_id = 4 where id = 2`);
  expect([await idsOf('viewer', '/folders'), await idsOf('viewer', '/documents')]).toEqual([
    [2, 3, 4],
    [2, 3],
  ]);
});

it('asks a stranger to sign in', async () => {
  for (const path of ['/folders', '/folders/1', '/documents', '/documents/1'])
    expect((await send('nobody', 'GET', path)).status).toBe(401);
});

it('shows the budget only to a manager of its organisation, with one look-up a role', async () => {
  const lookUp = vi.spyOn(app.get(UserRepository), 'organisationsOf');
  const { body } = await send('editor', 'GET', '/documents');
  expect(body.slice(-2)).toEqual([
    { id: 4, folderId: 5, title: 'Forecast' },
    { id: 5, folderId: 6, title: 'Leads', budget: 300 },
  ]);
  expect(lookUp).toHaveBeenCalledTimes(2);
});

it('takes a role away at the next request', async () => {
  expect((await send('manager', 'GET', '/documents/4')).body.budget).toBe(50_000);
  await db.execute(sql`delete from memberships where user_id = 2`);
  expect((await send('manager', 'GET', '/documents/4')).status).toBe(403);
});

it.each([
  ['editor', 4, 201],
  ['editor', 5, 403],
  ['viewer', 4, 403],
  ['outsider', 1, 403],
])('answers %s, who makes a document in folder %i, with %i', async (who, id, status) => {
  expect((await send(who, 'POST', `/folders/${id}/documents`, { title: 'New' })).status).toBe(status);
  expect(await allDocuments()).toHaveLength(status === 201 ? 6 : 5);
});

it.each([
  ['editor', { title: 'Moved', folderId: 3 }],
  ['manager', { folderId: 5, budget: 1 }],
])('lets %s make the changes %j', async (who, changes) => {
  expect(await send(who, 'PATCH', '/documents/2', changes)).toMatchObject({ status: 200, body: changes });
});

it.each([
  ['viewer', { title: 'Mine' }, { statusCode: 403 }],
  ['editor', { title: 'Mine', budget: 1 }, { statusCode: 403, fields: ['budget'] }],
  ['editor', { folderId: 5 }, { statusCode: 403, message: 'Forbidden' }],
  ['editor', { folderId: 1 }, { statusCode: 403, message: 'Forbidden' }],
  ['editor', { folderId: 6 }, { statusCode: 403, message: 'A document cannot leave its organisation' }],
  ['editor', { folderId: 99 }, { statusCode: 404 }],
  ['editor', { id: 9 }, { statusCode: 400 }],
  ['editor', {}, { statusCode: 400 }],
])('refuses %s the changes %j, and changes nothing', async (who, changes, expected) => {
  const before = await allDocuments();
  expect(await send(who, 'PATCH', '/documents/3', changes)).toMatchObject({
    status: expected.statusCode,
    body: expected,
  });
  expect(await allDocuments()).toEqual(before);
});

// The database answers a via as a whole, so the rules that are only reached under one are asked here.
it.each([
  ['folder:manage', 2, true],
  ['folder:manage', 3, false],
  ['folder:edit', 3, true],
])('answers %s of a shared folder for user %i with %s', async (activity, id, isAllowed) => {
  const folder = await app.get(FolderRepository).find(2);
  expect(await app.get(BOUNCER).canPerformActivity(activity, { user: { id }, folder })).toBe(isAllowed);
});

it('has, with the tests above, reached every branch of the policy', () => {
  expect(String(coverage.report())).toBe('The policy is fully covered.');
});
