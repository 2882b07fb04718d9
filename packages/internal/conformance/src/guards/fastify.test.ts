import { setTimeout as sleep } from 'node:timers/promises';
import { createGuard } from '@bouncer/fastify';
import Fastify from 'fastify';
import { describeContract } from './contract';
import { notFound, running, seen, userNamed } from './server';

async function serve({ bouncer, options, routes, ownErrors, toUser }) {
  const { activity, paramsOf, bouncerOf } = createGuard(bouncer, options);
  const app = Fastify();
  app.addHook('onRequest', async (request) => {
    request.user = userNamed(request.headers['x-user'], toUser) ?? null;
  });
  // With this, a reply does not count as sent until some time after send().
  app.addHook('onSend', (_request, _reply, payload) => sleep(1, payload));
  if (ownErrors)
    app.setErrorHandler(async (error, _request, reply) =>
      reply.code(error.status ?? 500).send(seen(error.status ?? 500, error)),
    );
  for (const { method, mount, path, guards, reads, handler } of routes) {
    const preHandler = guards.map((guard) => activity(...guard));
    app.register(
      async (plugin) =>
        plugin[method](path, { preHandler }, async (request) =>
          handler(paramsOf(request, reads), bouncerOf(request)),
        ),
      { prefix: mount },
    );
  }
  await app.listen({ port: 0, host: '127.0.0.1' });
  return running(app.server);
}

describeContract('Fastify', {
  serve,
  notFound,
  view: (request) => ({ params: request.params, header: (name) => request.headers[name] }),
  respond: (status, _request, reply) => (status ? reply.code(status) : reply).send('hook'),
  carryOn: { 'returns the reply unsent': (_request, reply) => reply },
});
