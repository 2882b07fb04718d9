import { allowGuests, createBouncer, NotAuthorizedError } from '@bouncer/core';
import { Hono } from 'hono';
import { some } from 'hono/combine';
import { jwt, sign } from 'hono/jwt';
import { expect, it, vi } from 'vitest';
import { createGuard } from './index';

const bouncer = createBouncer({
  assertions: { isAdmin: (user) => user.isAdmin },
  activities: { admin: ({ user }) => ['isAdmin', user], anyone: allowGuests(() => true) },
});

it("guards a route behind hono/jwt, and gives onError the refusal as its exception's cause", async () => {
  const secret = 'for tests only';
  const handler = vi.fn((c) => c.text('secret'));
  const { activity } = createGuard(bouncer, { user: (c) => c.get('jwtPayload') });
  const app = new Hono().use(jwt({ secret, alg: 'HS256' })).get('/', activity('admin'), handler);
  app.onError((error, c) => c.json(error.cause instanceof NotAuthorizedError, error.status));
  const get = async (user) =>
    app.request('/', { headers: { authorization: `Bearer ${await sign(user, secret)}` } });

  const refused = await get({ isAdmin: false });
  expect([refused.status, await refused.json(), (await get({ isAdmin: true })).status]).toEqual([
    403,
    true,
    200,
  ]);
  expect(handler).toHaveBeenCalledOnce();
});

it.each([
  [undefined, 401],
  [(c) => c.redirect('/sign-in'), 302],
  [() => new Response('hook', { status: 418 }), 418],
])('replaces a response that earlier middleware has set (%#)', async (onNotAuthenticated, status) => {
  const app = new Hono().use((c, next) => {
    c.res = c.text('secret');
    return next();
  });
  const response = await app
    .get('/', createGuard(bouncer, { onNotAuthenticated }).activity('admin'), (c) => c.text('secret'))
    .request('/');
  expect([response.status, await response.text()]).toEqual([status, expect.not.stringContaining('secret')]);
});

it.each([
  ['a user', { isAdmin: false }, undefined, 200],
  ['a guest', undefined, undefined, 200],
  ['a status from earlier middleware', { isAdmin: false }, 201, 201],
])(
  'leaves no trace of a refusal where some() lets the request in by another guard: %s',
  async (_, user, set, status) => {
    const log = vi.fn();
    const { activity } = createGuard(bouncer, {
      user: () => user,
      onNotAuthorized: log,
      onNotAuthenticated: log,
    });
    const app = new Hono().use((c, next) => {
      if (set) c.status(set);
      return next();
    });
    const response = await app
      .get('/', some(activity('admin'), activity('anyone')), (c) => c.text('ok'))
      .request('/');
    expect([response.status, await response.text(), response.headers.get('www-authenticate')]).toEqual([
      status,
      'ok',
      null,
    ]);
    expect(log).toHaveBeenCalledOnce();
  },
);
