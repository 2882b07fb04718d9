import { startStandaloneServer } from '@apollo/server/standalone';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import multer from 'multer';
import { expect, it, onTestFinished, vi } from 'vitest';
import { findUser } from './app';
import * as graphql from './graphql';
import { listen } from './listen.fixture';
import { GET } from './next-route';
import * as translations from './translations';
import { router } from './trpc';
import * as uploads from './uploads';

const as = (who) => ({ Authorization: `Bearer ${who}` });

it.each([
  ['', 401, 'UNAUTHORIZED'],
  ['reader', 403, 'Not your post'],
  ['outage', 500, 'Something went wrong'],
  ['writer', 200, undefined],
])('answers "%s" with %i in tRPC', async (who, status, message) => {
  const createContext = async ({ req }) => ({ user: await findUser(req.headers.authorization) });
  const url = await listen(createHTTPServer({ router, createContext }));
  const response = await fetch(`${url}/post?input="1"`, { headers: as(who) });
  expect([response.status, (await response.json()).error?.message]).toEqual([status, message]);
});

it('tells refusals from an outage in GraphQL', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { url } = await startStandaloneServer(graphql.server, {
    context: graphql.context,
    listen: { port: 0, host: '127.0.0.1' },
  });
  onTestFinished(() => graphql.server.stop());
  const answers = [];
  for (const who of ['', 'reader', 'outage', 'writer']) {
    const { data, errors } = await fetch(url, {
      method: 'POST',
      headers: { ...as(who), 'Content-Type': 'application/json' },
      body: JSON.stringify({ query: '{ post(id: 1) { id } }' }),
    }).then((response) => response.json());
    answers.push(data?.post ?? [errors[0].extensions.code, errors[0].message]);
  }
  expect(answers).toEqual([
    ['UNAUTHENTICATED', expect.stringContaining('Authentication required')],
    ['FORBIDDEN', 'Not your post'],
    ['INTERNAL_SERVER_ERROR', 'Something went wrong'],
    { id: '1' },
  ]);
  expect(log).toHaveBeenCalledOnce();
});

// The install checks run this handler in Next.js itself.
it('answers refusals in a route handler, and leaves an outage to the framework', async () => {
  const get = (who) =>
    GET(new Request('http://127.0.0.1', { headers: as(who) }), { params: Promise.resolve({ id: '1' }) });
  expect((await Promise.all(['', 'reader', 'writer'].map(get))).map(({ status }) => status)).toEqual([
    401, 403, 200,
  ]);
  await expect(get('outage')).rejects.toThrow('Could not evaluate');
});

it('stores no refused upload, and lets the browser read each refusal', async () => {
  const storage = multer.memoryStorage();
  const store = vi.spyOn(storage, '_handleFile');
  const url = `${await listen(uploads.createApp(storage).set('env', 'test'))}/posts/1/image`;
  const body = new FormData();
  body.set('image', new Blob(['image']), 'image.png');
  const answers = [];
  for (const request of [
    { method: 'OPTIONS' },
    ...['', 'reader', 'writer'].map((who) => ({ method: 'POST', headers: as(who), body })),
  ]) {
    const { status, headers } = await fetch(url, request);
    expect(headers.get('Access-Control-Allow-Origin')).toBe('https://app.example');
    answers.push([status, store.mock.calls.length]);
  }
  expect(answers).toEqual([
    [204, 0],
    [401, 0],
    [403, 0],
    [201, 1],
  ]);
});

it.each([
  ['de-CH', 'Höchstens 3 Beiträge'],
  ['fr', 'At most 3 posts'],
])('translates a denial for %s', async (language, message) => {
  const url = await listen(translations.createApp({ posts: 3 }));
  const response = await fetch(`${url}/posts`, { method: 'POST', headers: { 'Accept-Language': language } });
  expect([response.status, await response.json()]).toEqual([403, { code: 'post_limit', message }]);
});
