import { createBouncer } from '@bouncer/core';
import { Hono } from 'hono';
import { some } from 'hono/combine';
import { expect, it } from 'vitest';
import { assertRoutesGuarded, auditRoutes, createGuard, publicRoute } from './index';

const { activity } = createGuard(
  createBouncer({ assertions: {}, activities: { view: () => true, edit: () => true } }),
);
const handler = (c) => c.text('ok');
const step = (_c, next) => next();
const audit = (app) =>
  auditRoutes(app).map((route) =>
    `${route.method} ${route.path} ${route.public ? 'public' : route.activities}`.trim(),
  );

it('lists routes with the guards before their handlers, through sub-apps', () => {
  const posts = new Hono()
    .onError(handler)
    .get('/:id', step, activity('view'), handler)
    .put('/:id', handler, activity('edit'));
  const app = new Hono()
    .use(step)
    .get('/health', publicRoute(), handler)
    .route('/posts', posts)
    .post('/late', step, activity('edit'));
  expect(audit(app)).toEqual(['GET /health public', 'GET /posts/:id view', 'PUT /posts/:id', 'POST /late']);
  expect(() => assertRoutesGuarded(app)).toThrow(/guarded:\n {2}PUT \/posts\/:id\n {2}POST \/late\n/);
});

it('counts a guard in use() only where the router really runs it', async () => {
  const app = new Hono()
    .get('/admin/early', handler)
    .use('/admin/*', activity('edit'))
    .use('/posts/:id', activity('view'))
    .post('/other/*', activity('view'));
  const paths = [
    '/admin',
    '/admin/users',
    '/administrator',
    '/posts/:slug',
    '/posts/:slug/raw',
    '/other/a',
    '/:section/x/y/z',
  ];
  for (const path of paths) app.get(path, handler);
  const routes = auditRoutes(app);
  expect(routes.filter((route) => route.activities.length > 0).map((route) => route.path)).toEqual([
    '/admin',
    '/admin/users',
    '/posts/:slug',
  ]);
  for (const { path, activities } of routes)
    expect((await app.request(path)).status).toBe(activities.length > 0 ? 401 : 200);
});

it('reports what it cannot see into', () => {
  const app = new Hono().get('/either', some(activity('view'), step), handler).use('/files/*', step);
  app.use('/api/*', step).get('/api/a', activity('view'), handler);
  expect(audit(app)).toEqual(['GET /either', 'ALL /files/*', 'GET /api/a view']);
  expect(() => auditRoutes({})).toThrow(/Hono app/);
});

it('reports a mounted app', async () => {
  const other = () => new Response('other');
  const app = new Hono();
  // In version 5, mount is a middleware.
  if (app.mount) app.mount('/', other);
  else app.all('/*', (await import(String('hono/mount'))).mount(other));
  expect(audit(app)).toEqual(['ALL /*']);
});

const openRoutes = (app, options) =>
  auditRoutes(app, options)
    .filter((route) => route.activities.length === 0 && !route.public)
    .map(({ method, path, handler }) => `${method} ${path} ${handler ?? ''}`.trim());

it('reports, when strict, whatever runs before a guard and is not listed', () => {
  const app = new Hono().use(step).get('/a', step, activity('view'), step, handler);
  expect(openRoutes(app)).toEqual([]);
  expect(openRoutes(app, { strict: true })).toEqual(['ALL /* step', 'GET /a step']);
  expect(openRoutes(app, { strict: true, middleware: [step] })).toEqual([]);
});
