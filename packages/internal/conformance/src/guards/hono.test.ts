import { createGuard } from '@bouncer/hono';
import { serve as listen } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { describeContract } from './contract';
import { running, seen, userNamed } from './server';

function serve({ bouncer, options, routes, ownErrors, toUser }) {
  const { activity, paramsOf, bouncerOf } = createGuard(bouncer, options);
  const app = new Hono().use((c, next) => {
    c.set('user', userNamed(c.req.header('x-user'), toUser));
    return next();
  });
  if (ownErrors) {
    app.onError((error, c) => {
      const status = error instanceof HTTPException ? error.status : 500;
      return c.text(seen(status, error), status);
    });
  }
  for (const { method, mount = '/', path, guards, reads, handler } of routes) {
    const respond = async (c) => c.json(await handler(paramsOf(c, reads), bouncerOf(c)));
    app.route(mount, new Hono()[method](path, ...guards.map((guard) => activity(...guard)), respond));
  }
  return running(listen({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
}

describeContract('Hono', {
  serve,
  notFound: (message) => new HTTPException(404, { message }),
  view: (c) => ({ params: c.req.param(), header: (name) => c.req.header(name) }),
  respond: (status, c) => c.text('hook', status),
  carryOn: {
    'calls a next that it hopes for': (_c, next) => next?.(),
    'sets only a status': (c) => c.status(200),
  },
});
