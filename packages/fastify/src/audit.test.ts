import { createBouncer } from '@bouncer/core';
import Fastify from 'fastify';
import { expect, it } from 'vitest';
import { assertRoutesGuarded, auditRoutes, createGuard, publicRoute, trackRoutes } from './index';

const { activity } = createGuard(
  createBouncer({ assertions: {}, activities: { view: () => true, edit: () => true } }),
);
const handler = async () => 'ok';

function tracked() {
  const app = Fastify();
  trackRoutes(app);
  return app;
}
const audit = async (app) =>
  auditRoutes(await app.ready()).map((route) =>
    `${route.method} ${route.path} ${route.public ? 'public' : route.activities}`.trim(),
  );

it("lists routes with their own guards and their plugins'", async () => {
  const app = tracked();
  app.get('/health', { preHandler: publicRoute() }, handler);
  app.register(
    async (admin) => {
      admin.get('/', handler);
      admin.addHook('preHandler', activity('view'));
      admin.register(
        async (posts) =>
          posts.route({ method: ['PUT', 'PATCH'], url: '/:id', preHandler: [activity('edit')], handler }),
        { prefix: '/posts' },
      );
    },
    { prefix: '/admin' },
  );
  app.register(async (sibling) => sibling.head('/sibling', handler));
  expect(await audit(app)).toEqual([
    'GET /health public',
    'GET /admin view',
    'PUT /admin/posts/:id view,edit',
    'PATCH /admin/posts/:id view,edit',
    'HEAD /sibling',
  ]);
  expect(() => assertRoutesGuarded(app)).toThrow(/guarded:\n {2}HEAD \/sibling\nGive each/);
});

it('does not count a guard that runs after the handler, or that a later onRoute hook takes away', async () => {
  const app = tracked();
  app.addHook('onRoute', (options) => {
    if (options.url === '/stripped') options.preHandler = [];
  });
  app.post('/after', { onResponse: activity('view') }, handler);
  app.post('/stripped', { preHandler: activity('view') }, handler);
  expect(await audit(app)).toEqual(['POST /after', 'POST /stripped']);
});

it('reports that it missed routes, and says what it needs', async () => {
  const app = Fastify().get('/early', handler);
  expect(() => auditRoutes(app)).toThrow(/trackRoutes\(app\)/);
  trackRoutes(app);
  expect(() => auditRoutes(app)).toThrow(/await app.ready/);
  expect(await audit(app)).toEqual(['ALL <routes added before trackRoutes>']);
});

it('says so where an onRoute hook has replaced a guard', async () => {
  const app = tracked();
  app.addHook('onRoute', (options) => {
    options.preHandler = (_request, _reply, done) => done();
  });
  await app.post('/', { preHandler: activity('view') }, handler).ready();
  expect(() => assertRoutesGuarded(app)).toThrow(/POST \/: an onRoute hook has replaced its guard/);
});

it('reports, when strict, a not-found handler that is not public, and Express middleware', async () => {
  const app = tracked()
    .setNotFoundHandler({ preHandler: activity('view') }, handler)
    .decorate('use', handler);
  app.register(async (api) => api.setNotFoundHandler({ preHandler: publicRoute() }, handler), {
    prefix: '/api',
  });
  expect(await audit(app)).toEqual([]);
  expect(auditRoutes(app, { strict: true })).toMatchObject([
    { path: '/*', handler: 'notFoundHandler', activities: [], public: false },
    { path: '/api/*', handler: 'notFoundHandler', public: true },
    { path: '/*', handler: 'use', public: false },
  ]);
});
