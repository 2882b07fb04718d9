import { once } from 'node:events';
import { createBouncer } from '@bouncer/core';
import Koa from 'koa';
import { expect, it, onTestFinished } from 'vitest';
import { createGuard } from './index';

it("does not send a response with a refusal's status, where middleware goes on to another guard", async () => {
  const bouncer = createBouncer({ assertions: {}, activities: { never: () => false, always: () => true } });
  const { activity } = createGuard(bouncer, { user: () => ({}), onNotAuthorized() {} });
  const server = new Koa()
    .use((ctx, next) => activity('never')(ctx, next).catch(() => activity('always')(ctx, next)))
    .use((ctx) => Object.assign(ctx, { body: 'ok' }))
    .listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  expect((await fetch(`http://127.0.0.1:${server.address().port}`)).status).toBe(200);
});
