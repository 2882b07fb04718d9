import { createBouncer, NotAuthorizedError } from '@bouncer/core';
import { Hono } from 'hono';
import { jwt, sign } from 'hono/jwt';
import { expect, it, vi } from 'vitest';
import { createGuard } from './index';

const bouncer = createBouncer({
  assertions: { isAdmin: (user) => user.isAdmin },
  activities: { admin: ({ user }) => ['isAdmin', user] },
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
