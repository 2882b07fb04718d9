import { createBouncer } from '@bouncer/core';
import Router from '@koa/router';
import Koa from 'koa';
import compose from 'koa-compose';
import mount from 'koa-mount';
import { expect, it } from 'vitest';
import { assertRoutesGuarded, auditRoutes, createGuard, publicRoute } from './index';

const { activity } = createGuard(
  createBouncer({ assertions: {}, activities: { view: () => true, edit: () => true } }),
);
const handler = (ctx) => Object.assign(ctx, { body: 'ok' });
const step = (_ctx, next) => next();
const audit = (app) =>
  auditRoutes(app).map((route) =>
    `${route.method} ${route.path} ${route.public ? 'public' : route.activities}`.trim(),
  );

it('lists the routes of nested routers, with the guards before their handlers', () => {
  const posts = new Router()
    .get('/:id', step, activity('view'), handler)
    .put('/:id', handler, activity('edit'))
    .all('/any', activity('edit'), handler);
  const api = new Router({ prefix: '/api' })
    .get('/health', publicRoute(), handler)
    .use('/posts', posts.routes());
  const app = new Koa().use(step).use(api.routes()).use(api.allowedMethods());
  expect(audit(app)).toEqual([
    'GET /api/health public',
    'GET /api/posts/:id view',
    'PUT /api/posts/:id',
    'ALL /api/posts/any edit',
  ]);
  expect(audit(api)).toEqual(audit(app));
  expect(() => assertRoutesGuarded(app)).toThrow(/guarded:\n {2}PUT \/api\/posts\/:id\nPut/);
});

it('counts a guard in app.use, and not one in router.use', () => {
  const router = new Router({ prefix: '/api' }).use(activity('edit')).get('/a', handler);
  expect(audit(new Koa().use(router.routes()).use(activity('view')))).toEqual(['GET /api/a']);
  expect(audit(new Koa().use(activity('view')).use(router.routes()))).toEqual(['GET /api/a view']);
});

it('reports what it cannot see into', () => {
  const routes = new Router().get('/a', activity('view'), handler).routes();
  for (const opaque of [mount('/sub', new Koa().use(routes)), compose([routes]), handler]) {
    expect(audit(new Koa().use(routes).use(opaque))).toEqual(['GET /a view', 'ALL /*']);
  }
  expect(audit(new Koa().use(step))).toEqual(['ALL /*']);
  expect(() => auditRoutes({})).toThrow(/Koa app/);
});

const openRoutes = (app, options) =>
  auditRoutes(app, options)
    .filter((route) => route.activities.length === 0 && !route.public)
    .map(({ method, path, handler }) => `${method} ${path} ${handler ?? ''}`.trim());

it('reports, when strict, whatever runs before a guard and is not listed', () => {
  const router = new Router().use('/a', step).get('/a', step, activity('view'), handler);
  const app = new Koa()
    .use(step)
    .use(router.routes())
    .use(activity('view'))
    .use(compose([step]));
  expect(openRoutes(app)).toEqual([]);
  expect(openRoutes(app, { strict: true })).toEqual(['ALL /* step', 'ALL /a step', 'GET /a step']);
  expect(openRoutes(app, { strict: true, middleware: [step] })).toEqual([]);
});

it('leaves a guard an ordinary function', () => {
  const guard = activity('view');
  expect([guard instanceof Function, guard.constructor, guard.bind(null).length]).toEqual([
    true,
    Function,
    2,
  ]);
});
