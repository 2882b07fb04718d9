import { once } from 'node:events';
import { readSnapshot } from '@bouncer/core/client';
import { permissionMatrix, trackCoverage } from '@bouncer/core/testing';
import { sql } from 'drizzle-orm';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { createApp } from './app';
import { openDatabase } from './database';
import { createPolicy } from './policy';
import { findCategory, findPost } from './queries';
import { posts } from './schema';
import { seed } from './seed';
import { findUser } from './sign-in';
import { tour } from './tour';

// Never DATABASE_URL: these tests empty the tables.
const { db, close } = await openDatabase(process.env.TEST_POSTGRES_URL);
const bouncer = createPolicy(db);
const coverage = trackCoverage(bouncer);
const server = createApp(db, bouncer).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}`;

afterEach(async () => {
  await db.execute(sql`truncate users, teams restart identity cascade`);
  await seed(db);
});
afterAll(async () => {
  server.close();
  await close();
});

async function send(who, method, path, body) {
  const headers = {
    'Content-Type': 'application/json',
    ...(who !== 'guest' && { Authorization: `Bearer ${who}` }),
  };
  const response = await fetch(url + path, {
    method,
    headers,
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  const text = await response.text();
  return { status: response.status, body: text && JSON.parse(text) };
}
const allPosts = () => db.select().from(posts).orderBy(posts.id);

const VISIBLE = {
  guest: [1, 4],
  admin: [1, 2, 3, 4, 5],
  premium: [1, 3, 4, 5],
  writer: [1, 2, 4],
  reader: [1, 3, 4],
  banned: [1, 4],
};

describe('reading', () => {
  it.each(Object.entries(VISIBLE))('shows %s the same posts one by one and in pages', async (who, ids) => {
    for (const id of [1, 2, 3, 4, 5]) {
      const refusal = who === 'guest' ? 401 : 403;
      expect((await send(who, 'GET', `/posts/${id}`)).status).toBe(ids.includes(id) ? 200 : refusal);
    }
    const listed = [];
    for (let query = ''; query !== undefined; ) {
      const { body } = await send(who, 'GET', `/posts?limit=2${query}`);
      expect(body.total).toBe(ids.length);
      listed.push(...body.posts.map((post) => post.id));
      query = body.next === null ? undefined : `&after=${body.next}`;
    }
    expect(listed).toEqual(ids);
  });

  it('says what the viewer may do to a post', async () => {
    expect((await send('guest', 'GET', '/posts/1')).body.can).toEqual(['post:view']);
    expect((await send('writer', 'GET', '/posts/1')).body.can).toEqual([
      'post:view',
      'post:update',
      'post:delete',
      'post:share',
    ]);
    expect((await send('banned', 'GET', '/posts/4')).body.can).toEqual(['post:view']);
  });

  it('refuses an unknown token, even for a public post', async () => {
    expect((await send('nobody', 'GET', '/posts/1')).status).toBe(401);
  });
});

describe('writing', () => {
  it.each([
    ['guest', 3, 401],
    ['admin', 2, 201],
    ['premium', 1, 201],
    ['premium', 2, 403],
    ['premium', 3, 403],
    ['reader', 4, 201],
  ])('answers %s, who posts in category %i, with %i', async (who, categoryId, status) => {
    expect((await send(who, 'POST', '/posts', { title: 'New', categoryId })).status).toBe(status);
    expect(await allPosts()).toHaveLength(status === 201 ? 6 : 5);
  });

  it('stops an ordinary user at the post limit, and not a premium one', async () => {
    const post = (who, categoryId) => send(who, 'POST', '/posts', { title: 'New', categoryId });
    expect((await post('writer', 3)).status).toBe(201);
    expect(await post('writer', 3)).toEqual({
      status: 403,
      body: { error: 'You have reached the limit of 3 posts', code: 'post_limit' },
    });
    await post('premium', 1);
    expect((await post('premium', 1)).status).toBe(201);
  });

  it.each([
    ['guest', 1, 401],
    ['reader', 3, 403],
    ['banned', 4, 403],
  ])('lets %s neither change, share nor delete post %i', async (who, id, status) => {
    const before = await allPosts();
    expect((await send(who, 'PATCH', `/posts/${id}`, { title: 'Mine' })).status).toBe(status);
    expect((await send(who, 'PUT', `/posts/${id}/shares/1`)).status).toBe(status);
    expect((await send(who, 'DELETE', `/posts/${id}/shares/1`)).status).toBe(status);
    expect((await send(who, 'DELETE', `/posts/${id}`)).status).toBe(status);
    expect(await allPosts()).toEqual(before);
  });

  it.each(['writer', 'admin'])("lets %s change, share and delete the writer's draft", async (who) => {
    expect((await send(who, 'PATCH', '/posts/2', { title: 'Better' })).body).toMatchObject({
      title: 'Better',
      isPublic: false,
    });
    await send(who, 'PUT', '/posts/2/shares/1');
    expect((await send('reader', 'GET', '/posts/2')).body.title).toBe('Better');
    await send(who, 'DELETE', '/posts/2/shares/1');
    expect((await send('reader', 'GET', '/posts/2')).status).toBe(403);
    expect((await send(who, 'DELETE', '/posts/2')).status).toBe(204);
    expect((await send(who, 'GET', '/posts/2')).status).toBe(404);
  });
});

describe('comments', () => {
  const idsOf = async (who, path) => (await send(who, 'GET', path)).body.comments.map(({ id }) => id);

  // Comments 1 to 4 are on posts 1 to 4.
  it.each(Object.entries(VISIBLE))(
    'are visible to %s where their post is, one by one and in lists',
    async (who, postIds) => {
      const ids = postIds.filter((id) => id <= 4);
      expect(await idsOf(who, '/comments')).toEqual(ids);
      expect(await idsOf(who, '/comments?limit=1&after=1')).toEqual([ids[1]]);
      for (const id of [1, 2, 3, 4]) {
        const status = ids.includes(id) ? 200 : who === 'guest' ? 401 : 403;
        expect((await send(who, 'GET', `/comments/${id}`)).status).toBe(status);
        expect((await send(who, 'GET', `/posts/${id}/comments`)).status).toBe(status);
        if (status === 200) expect(await idsOf(who, `/posts/${id}/comments`)).toEqual([id]);
      }
    },
  );

  it.each([
    ['guest', 1, 401],
    ['banned', 1, 403],
    ['reader', 2, 403],
    ['reader', 3, 201],
  ])('answer %s, who comments on post %i, with %i', async (who, id, status) => {
    expect((await send(who, 'POST', `/posts/${id}/comments`, { body: 'Hello' })).status).toBe(status);
    expect(await idsOf('admin', '/comments')).toHaveLength(status === 201 ? 5 : 4);
  });

  it.each([
    ['guest', 1, 401],
    ['premium', 1, 403],
    ['banned', 4, 403],
    ['reader', 1, 204],
    ['writer', 1, 204],
    ['admin', 1, 204],
  ])('answer %s, who deletes comment %i, with %i', async (who, id, status) => {
    expect((await send(who, 'GET', `/comments/${id}`)).body.can.includes('comment:delete')).toBe(
      status === 204,
    );
    expect((await send(who, 'DELETE', `/comments/${id}`)).status).toBe(status);
    expect((await idsOf('admin', '/comments')).includes(id)).toBe(status !== 204);
  });
});

describe('the page', () => {
  it('is served at the root, with its script', async () => {
    const html = await (await fetch(url)).text();
    const script = await fetch(url + /src="(.*?)"/.exec(html)[1]);
    const code = await script.text();
    expect(code).toContain('is not in the snapshot');
    expect(code).not.toMatch(/isUnderPostLimit|is not yours/);
  });

  it('gets a snapshot that has settled the count of posts, and that no cache may keep', async () => {
    const mayWrite = async () =>
      readSnapshot((await send('writer', 'GET', '/permissions')).body).can(
        'post:create',
        await findCategory(db, 3),
      );
    expect(await mayWrite()).toBe(true);
    await send('writer', 'POST', '/posts', { title: 'New', categoryId: 3 });
    expect(await mayWrite()).toBe(false);
    expect((await fetch(`${url}/permissions`)).headers.get('Cache-Control')).toBe('no-store');
  });
});

describe('bad input', () => {
  it.each([
    ['GET', '/posts/abc', undefined, 400, /whole number/],
    ['GET', '/posts/99999999999', undefined, 400, /id/],
    ['GET', '/posts/%E0', undefined, 400, /decode/],
    ['GET', '/posts?limit=0', undefined, 400, /limit/],
    ['DELETE', '/posts/1e0', undefined, 400, /whole number/],
    ['DELETE', '/posts/99', undefined, 404, /no post 99/],
    ['PUT', '/posts/1/shares/99', undefined, 404, /no team 99/],
    ['PATCH', '/posts/1', '{', 400, /JSON/],
    ['PATCH', '/posts/1', {}, 400, /give a title/],
    ['PATCH', '/posts/1', { ownerId: 1 }, 400, /ownerId/],
    ['PATCH', '/posts/1', { title: 'a\0' }, 400, /NUL/],
    ['GET', '/demo/why?activity=post:eat&id=1', undefined, 400, /activity/],
    ['DELETE', '/comments/99', undefined, 404, /no comment 99/],
    ['POST', '/posts/1/comments', { body: 'Hi', authorId: 2 }, 400, /authorId/],
    ['POST', '/posts', { title: ' ', categoryId: 1 }, 400, /title/],
    ['POST', '/posts', { title: 'New', categoryId: 99 }, 400, /no category 99/],
  ])('refuses %s %s %j, with the reason, and changes nothing', async (method, path, body, status, reason) => {
    const before = await allPosts();
    expect(await send('admin', method, path, body)).toEqual({
      status,
      body: { error: expect.stringMatching(reason) },
    });
    expect(await allPosts()).toEqual(before);
  });
});

it.each([
  ['reader', 'GET', 'private', { error: 'That post is private' }],
  ['reader', 'DELETE', 'private', { error: 'That post is not yours' }],
  ['banned', 'DELETE', 'own', { error: 'Your account is banned', code: 'banned' }],
])('tells %s why a comment is refused: %s on a post that is %s', async (who, method, kind, body) => {
  const { body: comment } = await send('admin', 'POST', `/posts/${kind === 'own' ? 4 : 2}/comments`, {
    body: 'Hi',
  });
  expect(await send(who, method, `/comments/${comment.id}`)).toEqual({ status: 403, body });
});

it('answers 500, with nothing private, when the count of posts fails', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await db.execute(sql`alter table posts rename to gone`);
  const response = await send('writer', 'POST', '/posts', { title: 'New', categoryId: 3 });
  await db.execute(sql`alter table gone rename to posts`);
  expect(response).toEqual({ status: 500, body: { error: 'Something went wrong on our side' } });
  expect(log).toHaveBeenCalledOnce();
});

it('gives a tour of real answers', async () => {
  const text = await tour(url, db, bouncer);
  expect(text.match(/(?<=^ {2})\d{3}/gm)).toEqual(['200', '401', '200', '403', '200']);
  expect(text).toContain('NOT: denied');
});

it('matches the permission matrix', async () => {
  const users = {};
  for (const who of Object.keys(VISIBLE)) users[who] = await findUser(db, who);
  const matrix = await permissionMatrix(bouncer, {
    users,
    cases: {
      'view a public post': ['post:view', { post: await findPost(db, 1) }],
      'view a shared post': ['post:view', { post: await findPost(db, 3) }],
      "update the writer's draft": ['post:update', { post: await findPost(db, 2) }],
      "delete the banned user's post": ['post:delete', { post: await findPost(db, 4) }],
      'post an ad': ['post:create', { category: await findCategory(db, 2) }],
    },
    expected: {
      'view a public post': ['guest', 'admin', 'premium', 'writer', 'reader', 'banned'],
      'view a shared post': ['admin', 'premium', 'reader'],
      "update the writer's draft": ['admin', 'writer'],
      "delete the banned user's post": ['admin'],
      'post an ad': ['admin'],
    },
  });
  expect(matrix.toMarkdown()).toMatch(/\| post an ad +\| no +\| yes +\| no /);
});

it('has, with the tests above, reached every branch of the policy', () => {
  expect(String(coverage.report())).toBe('The policy is fully covered.');
});
