import { createBouncer } from '@bouncer/core';
import jwt from '@fastify/jwt';
import Fastify from 'fastify';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createGuard } from './index';

const bouncer = createBouncer({
  assertions: { isAdmin: (user) => user.isAdmin },
  activities: { admin: ({ user }) => ['isAdmin', user] },
});

async function serve(options) {
  const handler = vi.fn(async () => 'secret');
  const app = Fastify({ forceCloseConnections: true });
  await app.register(jwt, { secret: 'for tests only' });
  app.register(async (plugin) =>
    plugin.addHook('preHandler', createGuard(bouncer, options).activity('admin')).get('/', handler),
  );
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  onTestFinished(() => app.close());
  const get = (user) =>
    fetch(url, {
      redirect: 'manual',
      headers: user ? { authorization: `Bearer ${app.jwt.sign(user)}` } : {},
    });
  return { get, handler };
}

it('guards a whole plugin behind @fastify/jwt', async () => {
  const { get, handler } = await serve({
    user: (request) => request.headers.authorization && request.jwtVerify(),
  });
  expect([
    (await get()).status,
    (await get({ isAdmin: false })).status,
    (await get({ isAdmin: true })).status,
  ]).toEqual([401, 403, 200]);
  expect(handler).toHaveBeenCalledOnce();
});

it('refuses a token that nobody has verified', async () => {
  expect((await (await serve()).get({ isAdmin: true })).status).toBe(401);
});

it('lets a hook redirect, and send later if it returns the reply', async () => {
  const { get, handler } = await serve({
    onNotAuthenticated(_request, reply) {
      setTimeout(() => reply.redirect('/sign-in'), 30);
      return reply;
    },
  });
  expect((await get()).status).toBe(302);
  expect(handler).not.toHaveBeenCalled();
});
