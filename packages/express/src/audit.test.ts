import { createBouncer } from '@bouncer/core';
import express from 'express';
import { expect, it } from 'vitest';
import { assertRoutesGuarded, auditRoutes, createGuard, publicRoute } from './index';
import { mountPathsOf } from './layers';

const { activity } = createGuard(
  createBouncer({ assertions: {}, activities: { view: () => true, edit: () => true } }),
);
const handler = (_req, res) => res.end();
const step = (_req, _res, next) => next();
const onError = (error, _req, _res, next) => next(error);
const audit = (app) =>
  auditRoutes(app).map((route) =>
    `${route.method} ${route.path} ${route.public ? 'public' : route.activities}`.trim(),
  );

it('lists each method of each route, with the guards before its handler', () => {
  const app = express().use(express.json());
  app.get('/posts/:id', step, activity('view'), activity('edit'), handler);
  app.route('/posts').all(step).get(publicRoute(), handler).post(handler);
  app.route('/both').all(activity('view')).put(handler);
  app.all(['/a', '/b'], activity('view'), handler);
  app.use(onError);
  expect(audit(app)).toEqual([
    'GET /posts/:id view,edit',
    'GET /posts public',
    'POST /posts',
    'PUT /both view',
    'ALL /a view',
    'ALL /b view',
  ]);
  expect(auditRoutes(app)[0]).toEqual({
    method: 'GET',
    path: '/posts/:id',
    activities: ['view', 'edit'],
    public: false,
  });
});

it('does not count a guard after the handler', () => {
  const app = express();
  app.get('/a', handler, activity('view'));
  app.get('/b', step, activity('view'), onError);
  app.get('/c', handler, activity('view'), handler);
  app.get('/d', handler).use(activity('view'));
  expect(() => assertRoutesGuarded(app)).toThrow(/GET \/a\n.*GET \/b\n.*GET \/c\n.*GET \/d\n/);
});

it('follows nested routers, and counts a guard in use() only where it must be passed', () => {
  const posts = express.Router().get('/', handler).use(activity('edit')).delete(/\d+/, handler);
  const app = express().use('/teams/:team', activity('view'), express.Router().use('/posts.v2', posts));
  app.use('/admin', activity('edit'));
  for (const path of ['/admin/users', '/administrator', '/:section/users']) app.get(path, handler);
  app.use(['/x', '/y/'], express.Router().get('/z', handler));
  expect(audit(app)).toEqual([
    'GET /teams/:team/posts.v2 view',
    'DELETE /teams/:team/posts.v2/</\\d+/> view,edit',
    'GET /admin/users edit',
    'GET /administrator',
    'GET /:section/users',
    'GET /x/z',
    'GET /y/z',
  ]);
  expect(audit(posts)).toEqual(['GET /', 'DELETE /</\\d+/> edit']);
});

it("keeps a router's guard to that router", () => {
  const app = express()
    .use(express.Router().use(activity('view')).get('/in', handler))
    .get('/out', handler);
  expect(audit(app)).toEqual(['GET /in view', 'GET /out']);
});

it('reports what it cannot see into or cannot prove', () => {
  const app = express().use('/sub', express().get('/', activity('view'), handler));
  app.use('/graphql', step);
  app.use('/files', publicRoute(), express.static('.'));
  app.use('/api', step).get('/api/a', activity('view'), handler);
  app.use(/^\/re/, activity('view')).get('/re', handler);
  app.use(handler);
  expect(audit(app)).toEqual([
    'ALL /sub/*',
    'ALL /graphql/*',
    'ALL /files/* public',
    'GET /api/a view',
    'GET /re',
    'ALL /*',
  ]);
});

it('does not guess a mount path that the router has not kept', () => {
  expect([mountPathsOf({ slash: false }), mountPathsOf({ slash: true })]).toEqual([['/<unknown>'], ['']]);
});

it('passes an app with nothing open, and refuses what is no app', () => {
  expect(assertRoutesGuarded(express().get('/', publicRoute(), handler))).toBeUndefined();
  expect(auditRoutes(express())).toEqual([]);
  expect(() => auditRoutes({})).toThrow(/Express app or router/);
});

const openRoutes = (app, options) =>
  auditRoutes(app, options)
    .filter((route) => route.activities.length === 0 && !route.public)
    .map(({ method, path, handler }) => `${method} ${path} ${handler ?? ''}`.trim());

it('does not count a guard that a second slash gets past, which is so in Express 4', () => {
  const app = express().use('/api/admin', activity('edit'));
  app.use('/api', express.Router().get('/admin/users', handler));
  if (app.lazyrouter) expect(() => assertRoutesGuarded(app)).toThrow('/api//admin misses the guard');
  else expect(audit(app)).toEqual(['GET /api/admin/users edit']);
});

it('does not count a guard that another letter case gets past', () => {
  const appWith = (options, ...own) =>
    express()
      .set('case sensitive routing', true)
      .use('/admin', activity('edit'))
      .use(express.Router(options).get('/admin/users', ...own, handler));
  expect(() => assertRoutesGuarded(appWith({}, publicRoute()))).toThrow(/ignores letter case/);
  expect(audit(appWith({ caseSensitive: true }))).toEqual(['GET /admin/users edit']);
  expect(audit(appWith({}, activity('view')))).toEqual(['GET /admin/users view']);
  expect(openRoutes(appWith({}, activity('view')), { strict: true })).toEqual(['GET /admin/users']);
  expect(openRoutes(appWith({}, activity('edit')), { strict: true })).toEqual([]);
});

it('names a static server wherever it stands, and passes a last function that hands on a 404', () => {
  const app = express().use(express.static('.')).get('/a', activity('view'), handler);
  app.use('/files', express.Router().use(express.static('.')));
  app.use('/api', express.Router().get('/b', activity('view'), handler).use(step)).use(step);
  expect(openRoutes(app)).toEqual(['ALL /* serveStatic', 'ALL /files/* serveStatic']);
  expect(openRoutes(app, { publicRoutes: ['ALL /* (serveStatic)'] })).toEqual(['ALL /files/* serveStatic']);
});

it('reports, when strict, whatever runs before a guard and is not listed', () => {
  const app = express().use(express.json(), express.urlencoded({ extended: false }), step);
  app.param('id', function load() {});
  app.get('/a/:id', activity('view'), step, handler).all('/b', step, activity('view'), handler);
  app.route('/c').all(step).get(activity('view'), handler);
  app.use(activity('view'), function behind(_req, _res, next) {
    next();
  });
  expect(openRoutes(app)).toEqual([]);
  expect(openRoutes(app, { strict: true })).toEqual([
    'ALL /:id load',
    'ALL /* step',
    'ALL /b step',
    'ALL /c step',
    'GET /c step',
  ]);
  expect(openRoutes(app, { strict: true, middleware: [step, 'load'] })).toEqual([]);
});

it('reports, when strict, a route that an error handler could resume routing to', () => {
  const app = express()
    .use(activity('view'))
    .use(express.Router().get('/a', handler).use(onError))
    .get('/b', handler)
    .get('/c', activity('view'), handler);
  expect(() => assertRoutesGuarded(app, { strict: true })).toThrow(
    /guarded:\n {2}GET \/b: the error handler \(onError\).*\nPut/,
  );
  expect([openRoutes(app), openRoutes(app, { strict: true, middleware: [onError] })]).toEqual([[], []]);
});

it.each([['admin'], ['/admin//users'], ['//admin']])(
  'does not count a guard at %j, which no request matches',
  (path) => {
    expect(openRoutes(express().use(path, activity('view')).get('/admin/users', handler))).toEqual([
      'GET /admin/users',
    ]);
  },
);

it('takes a static server on a route for its handler', () => {
  expect(audit(express().get('/a', express.static('.'), activity('view'), handler))).toEqual(['GET /a']);
});

it('reports, when strict, a param callback before a mounted guard, and an error handler inside a route', () => {
  const app = express().param('id', step).use('/a/:id', activity('view'));
  app.get('/b', activity('view'), onError, handler).get('/c', activity('view'), handler, onError);
  expect(openRoutes(app, { strict: true })).toEqual(['ALL /:id step', 'GET /b onError']);
});
