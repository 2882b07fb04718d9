// Runs a small app under a tracer that exports nothing, and prints what the audit and real requests find.
// Usage: node traced-app.cjs <tracer> <framework> <folder to load the framework from>
const { once } = require('node:events');
const { createRequire } = require('node:module');
const { join } = require('node:path');

const [tracer, framework, folder] = process.argv.slice(2);

if (tracer === 'Sentry') {
  require('@sentry/node').init({
    dsn: 'http://key@127.0.0.1/1',
    tracesSampleRate: 1,
    sendClientReports: false,
    transport: () => ({ send: async () => ({}), flush: async () => true }),
  });
} else {
  new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)();
  new (require('@opentelemetry/instrumentation-router').RouterInstrumentation)();
  new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)();
}

const load = createRequire(join(folder, 'package.json'));
const adapter = require(`@bouncer/${framework}`);
const bouncer = require('@bouncer/core').createBouncer({ assertions: {}, activities: { see: () => true } });
const guard = adapter.createGuard(bouncer).activity('see');
const signIn = (...args) => args.at(-1)();

const APPS = {
  async express() {
    const express = load('express');
    const handler = (_req, res) => res.end();
    const app = express().set('env', 'test').use(express.json()).use(signIn);
    app.get('/health', adapter.publicRoute(), handler).get('/open', handler).get('/own', guard, handler);
    app.use('/shared', guard).use('/shared', express.Router().get('/', handler));
    const { stack } = app._router ?? app.router;
    return {
      app,
      server: app.listen(0, '127.0.0.1'),
      isWrapped: !stack.some(({ handle }) => handle === signIn),
    };
  },

  async koa() {
    const [Koa, { default: Router }] = [load('koa'), require('@koa/router')];
    const handler = (ctx) => Object.assign(ctx, { body: 'ok' });
    const router = new Router().get('/health', adapter.publicRoute(), handler).get('/open', handler);
    const app = new Koa().use(signIn).use(router.get('/own', guard, handler).routes());
    app.use(guard).use(new Router().get('/shared', handler).routes());
    return { app, server: app.listen(0, '127.0.0.1'), isWrapped: !app.middleware.includes(signIn) };
  },

  async fastify() {
    const app = load('fastify')();
    adapter.trackRoutes(app);
    if (tracer !== 'Sentry')
      await app.register(new (require('@fastify/otel').FastifyOtelInstrumentation)().plugin());
    let isWrapped = false;
    app.addHook('onRoute', ({ url, preHandler }) => {
      if (url === '/own') isWrapped = preHandler[0] !== guard;
    });
    const handler = async () => 'ok';
    app.get('/health', { preHandler: adapter.publicRoute() }, handler).get('/open', handler);
    app.get('/own', { preHandler: [guard] }, handler);
    app.register(async (plugin) => plugin.addHook('preHandler', guard).get('/shared', handler));
    await app.listen({ port: 0, host: '127.0.0.1' });
    return { app, server: app.server, isWrapped };
  },
};

APPS[framework]().then(async ({ app, server, isWrapped }) => {
  if (!server.listening) await once(server, 'listening');
  const records = adapter.auditRoutes(app);
  const routes = records.map((route) =>
    `${route.method} ${route.path} ${route.public ? 'public' : route.activities}`.trim(),
  );
  const statuses = [];
  for (const { path } of records)
    statuses.push((await fetch(`http://127.0.0.1:${server.address().port}${path}`)).status);
  let strictError = '';
  try {
    adapter.assertRoutesGuarded(app, { strict: true, middleware: [signIn], publicRoutes: ['GET /open'] });
  } catch (error) {
    strictError = error.message;
  }
  process.stdout.write(JSON.stringify({ routes, statuses, isWrapped, strictError }), () => process.exit());
});
