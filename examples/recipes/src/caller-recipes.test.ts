// The recipes for keys, agents, sessions and stored rules.
import { anyRow, pickFields } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { PGlite } from '@electric-sql/pglite';
import { createAdaptorServer } from '@hono/node-server';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { getMigrations } from 'better-auth/db/migration';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import express from 'express';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import * as agents from './agents';
import * as apiKeys from './api-keys';
import { setUp } from './better-auth';
import { listen } from './listen.fixture';
import { handle } from './mcp';
import { checkRule, createPolicy } from './stored-rules';
import { whoCanSee } from './who-can-see';

const client = new PGlite();
const db = drizzle({ client });
afterAll(() => client.close());

it('gives a key no more than its owner has, and only the fields in its scopes', async () => {
  const post = { ownerId: 1, title: 'Hello', earnings: 5 };
  const as = (id, ...scopes) => apiKeys.bouncer.forUser({ id, scopes });
  expect(await as(1, 'post').permittedActivities(['post:delete', 'post:report'], { post })).toEqual([
    'post:delete',
  ]);
  expect(await as(1, 'post:report').canPerformActivity('post:report', { post })).toBe(false);
  await expect(as(1, 'post:del').authorize('post:delete', { post })).rejects.toMatchObject({
    code: 'insufficient_scope',
  });
  const fieldsFor = async (mine) => Object.keys(await pickFields(mine, 'post:read', post, { post }));
  expect(await fieldsFor(as(1, 'post:read'))).toEqual(['title', 'earnings']);
  expect(await fieldsFor(as(1, 'post:read:title'))).toEqual(['title']);
  expect(await fieldsFor(as(2, 'post:read'))).toEqual(['title']);
  expect(await fieldsFor(as(1))).toEqual([]);
});

it('lists for an agent the rows that it and its person may both see', async () => {
  const tasks = pgTable('tasks', { projectId: integer() });
  await client.exec('create table tasks as select generate_series(1, 3) as "projectId"');
  async function listFor(user) {
    const allowed = toDrizzle(await agents.bouncer.plan('view', { user, task: anyRow }), tasks);
    return (await db.select().from(tasks).where(allowed)).map(({ projectId }) => projectId);
  }
  const person = { kind: 'person', projectIds: [1, 2] };
  expect(await listFor(person)).toEqual([1, 2]);
  expect(await listFor({ kind: 'agent', projectIds: [2, 3], actsFor: person })).toEqual([2]);
  expect(await listFor({ kind: 'agent', projectIds: [2, 3] })).toEqual([]);
});

it('finds who can see a post, and fails on an outage', async () => {
  const named = (...names) =>
    whoCanSee(
      { id: '1', owner: 'writer' },
      names.map((name) => ({ name })),
    );
  expect(await named('reader', 'writer')).toEqual([{ name: 'writer' }]);
  await expect(named('writer', 'outage')).rejects.toThrow('Could not evaluate');
});

describe('a stored rule', () => {
  it('narrows a list and a check alike, and cannot reach another tenant', async () => {
    const tickets = pgTable('tickets', { tenantId: integer(), status: text(), priority: integer() });
    await client.exec(`create table tickets ("tenantId" integer, status text, priority integer);
      insert into tickets values (1, 'open', 1), (1, 'closed', 2), (1, 'closed', 3), (2, 'open', 4)`);
    const rule = JSON.stringify({ OR: [{ status: 'open' }, { priority: { gte: 3 } }] });
    checkRule(rule);
    for (const [stored, expected] of [
      [rule, [1, 3]],
      [null, [1, 2, 3]],
      ['{"tenantId":2}', []],
    ]) {
      const mine = createPolicy(async () => stored).forUser({ tenantId: 1 });
      const listed = await db
        .select()
        .from(tickets)
        .where(toDrizzle(await mine.plan('view', { ticket: anyRow }), tickets));
      expect(listed.map(({ priority }) => priority)).toEqual(expected);
      expect(await mine.filter('view', await db.select().from(tickets), (ticket) => ({ ticket }))).toEqual(
        listed,
      );
    }
  });

  it.each([
    ['{"OR":[{"status":"open"},{"tenantId":2}]}', 'no "tenantId"'],
    ['{"priority":"1"}', 'must be a string'],
    ['{"status":{"like":"o%"}}', 'Unknown operator'],
    ['{"status":"\\u0000"}', 'escapes'],
    ['{"status":{"path":["a"],"eq":null}}', 'no paths'],
    ['{}', 'is empty'],
    ['null', 'must be an object'],
    [JSON.stringify({ OR: Array(500).fill({ priority: 1 }) }), 'at most 4,000'],
  ])('is refused when it is saved (%#)', (text, message) => expect(() => checkRule(text)).toThrow(message));
});

it('lists, checks and filters the tools of an MCP server', async () => {
  await client.exec(
    'create table notes (id integer primary key, owner integer); insert into notes values (1, 1), (2, 2)',
  );
  const tokens = new Map([['Bearer key', { id: 1, scopes: new Set(['view', 'delete']) }]]);
  const fetch = (request) => handle(request, db, tokens.get(request.headers.get('Authorization')));
  const url = new URL(await listen(createAdaptorServer({ fetch, overrideGlobalObjects: false })));
  async function connect(token) {
    const mcp = new Client({ name: 'test', version: '1.0.0' });
    onTestFinished(() => mcp.close());
    const requestInit = { headers: { Authorization: `Bearer ${token}` } };
    await mcp.connect(new StreamableHTTPClientTransport(url, { requestInit }));
    return mcp;
  }
  await expect(connect('other')).rejects.toThrow();
  const mcp = await connect('key');
  const names = async () => (await mcp.listTools()).tools.map(({ name }) => name);
  const call = (name, args) =>
    mcp.callTool({ name, arguments: args }).then(
      ({ content }) => content[0].text,
      ({ message }) => message,
    );

  expect(await names()).toEqual(['list_notes', 'delete_note']);
  expect(await call('list_notes')).toBe('[{"id":1,"owner":1}]');
  expect(await call('delete_note', { id: 2 })).toBe(await call('delete_note', { id: 9 }));
  tokens.set('Bearer key', { id: 1, scopes: new Set(['view']) });
  expect(await names()).toEqual(['list_notes']);
  expect(await call('delete_note', { id: 1 })).toMatch('not found');
  tokens.set('Bearer key', { id: 1, scopes: new Set([]) });
  expect(await names()).toEqual([]);
  tokens.set('Bearer key', { id: 1, scopes: new Set(['view', 'delete']) });
  expect(await call('delete_note', { id: 1 })).toBe('{"deleted":true}');
  expect((await client.query('select id from notes')).rows).toEqual([{ id: 2 }]);

  await client.exec('drop table notes');
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  expect(await call('list_notes')).toBe('Something went wrong');
  expect(logged).toHaveBeenCalledOnce();
});

it("takes better-auth's session as the user, and its roles in a rule", async () => {
  // PGlite's `query` is much like that of pg's pool.
  const query = (text, values) => client.query(text, values);
  const pool = { query, connect: async () => ({ query, release() {} }) };
  const app = express();
  const url = await listen(app);
  const { auth, guard } = setUp(pool, url, crypto.randomUUID());
  await (await getMigrations(auth.options)).runMigrations();
  const loadProject = ({ params }) => ({ project: { organizationId: params.id } });
  for (const name of ['view', 'delete'])
    app.get(`/${name}/:id`, guard.activity(name, loadProject), (_req, res) => res.sendStatus(204));

  async function signUp(name) {
    const body = { name, email: `${name}@example.com`, password: 'a long password' };
    const { headers, response } = await auth.api.signUpEmail({ body, returnHeaders: true });
    return {
      id: response.user.id,
      headers: new Headers({ cookie: headers.getSetCookie()[0].split(';')[0] }),
    };
  }
  const [owner, other] = [await signUp('owner'), await signUp('other')];
  const { id } = await auth.api.createOrganization({
    body: { name: 'A', slug: 'a' },
    headers: owner.headers,
  });
  const statusesOf = ({ headers }) =>
    Promise.all(
      ['view', 'delete'].map(async (name) => (await fetch(`${url}/${name}/${id}`, { headers })).status),
    );

  expect(await statusesOf({})).toEqual([401, 401]);
  expect(await statusesOf(owner)).toEqual([204, 204]);
  expect(await statusesOf(other)).toEqual([403, 403]);
  const member = await auth.api.addMember({ body: { userId: other.id, organizationId: id, role: 'member' } });
  expect(await statusesOf(other)).toEqual([204, 403]);
  const body = { memberId: member.id, organizationId: id, role: ['member', 'admin'] };
  await auth.api.updateMemberRole({ body, headers: owner.headers });
  expect(await statusesOf(other)).toEqual([204, 204]);
  await auth.api.signOut({ headers: other.headers });
  expect(await statusesOf(other)).toEqual([401, 401]);
});
