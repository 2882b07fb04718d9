// Where the audit passes, no stranger's request may reach the secret, however odd its path.
import { Agent, createServer, request } from 'node:http';
import { createBouncer } from '@bouncer/core';
import * as forExpress from '@bouncer/express';
import * as forFastify from '@bouncer/fastify';
import * as forHono from '@bouncer/hono';
import * as forKoa from '@bouncer/koa';
import { getRequestListener } from '@hono/node-server';
import KoaRouter from '@koa/router';
import express from 'express';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { UnsupportedPathError } from 'hono/router';
import { LinearRouter } from 'hono/router/linear-router';
import { PatternRouter } from 'hono/router/pattern-router';
import { TrieRouter } from 'hono/router/trie-router';
import Koa from 'koa';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { running } from '../guards/server';
import { oddPathsFor, randomApps } from './random-apps';

const bouncer = createBouncer({ assertions: {}, activities: { see: () => true } });
let isSignedIn = false;
let wasReached = false;
const guardOf = (adapter) => adapter.createGuard(bouncer, { user: () => isSignedIn }).activity('see');
function reach() {
  wasReached = true;
  return 'secret';
}

/** Builds the levels from the inside out, with a framework's own calls. */
function build(
  { levels, route, secret, hasRouteAfter },
  { create, use, mount, get, guard, handler, server },
) {
  return levels.reduceRight((inner, level, depth) => {
    const router = create(level, depth);
    if (level.guard !== null && !level.isGuardLate) use(router, level.guard, guard);
    if (inner) mount(router, levels[depth + 1].mount, inner);
    else if (secret === 'server') use(router, level.mount, server);
    else get(router, route, ...{ route: [], guardedRoute: [guard], early: [server, guard] }[secret], handler);
    if (level.guard !== null && level.isGuardLate) use(router, level.guard, guard);
    if (hasRouteAfter) get(router, '/a/after', guard, handler);
    return router;
  }, undefined);
}

const PATHS = {
  mounts: ['/', '/a', '/a/', '/a/a', '/:m'],
  guards: ['/', '/a', '/a/a', '/:g', '/a/:g', '/:g/a'],
};
const ROUTES = ['/', '/a', '/a/', '/a/a', '/a/a/a', '/A/a', '/:r', '/a/:r', '/:r/a'];
const isExpress4 = process.env.MAJORS === 'previous';

const FRAMEWORKS = {
  Express: {
    adapter: forExpress,
    paths: {
      mounts: [...PATHS.mounts, '', ['/z', '/'], /\/a/],
      guards: [...PATHS.guards, '', ['/z', '/a'], ['/'], 'a', '/a//a'],
      routes: [
        ...ROUTES,
        ...(isExpress4 ? ['*', '*/a', '/a/*', '/a/:r?', '/a/:r?a'] : ['/*r', '/a{/:r}', '{/z}/a']),
      ],
    },
    create(shape) {
      const app = build(shape, {
        create: ({ caseSensitive, strict }, depth) =>
          depth > 0
            ? express.Router({ caseSensitive, strict })
            : express()
                .set('env', 'test')
                .set('case sensitive routing', caseSensitive)
                .set('strict routing', strict),
        use: (router, path, step) => router.use(path, step),
        mount: (router, path, inner) => router.use(path, inner),
        get: (router, ...args) => router.get(...args),
        guard: guardOf(forExpress),
        handler: (_req, res) => res.send(reach()),
        server: (_req, res, _next) => res.send(reach()),
      });
      return { app, listener: app };
    },
  },
  Koa: {
    adapter: forKoa,
    paths: { ...PATHS, mounts: ['/a', '/a/a', '/:m'], routes: [...ROUTES, '/*r'] },
    create(shape) {
      const guard = guardOf(forKoa);
      const handler = (ctx) => Object.assign(ctx, { body: reach() });
      const router = build(shape, {
        create: ({ caseSensitive, strict }) =>
          new KoaRouter({ sensitive: caseSensitive, strict, exclusive: shape.variant % 4 === 0 }),
        use: (router, path, step) => router.use(path, step),
        mount: (router, path, inner) => router.use(path, inner.routes()),
        get: (router, ...args) => router.get(...args),
        guard,
        handler,
        server: (ctx, _next) => handler(ctx),
      });
      const app = Object.assign(new Koa(), { silent: true });
      if (shape.variant % 3 === 0) app.use(guard);
      app.use(router.routes());
      return { app, listener: app.callback() };
    },
  },
  Hono: {
    adapter: forHono,
    paths: {
      mounts: PATHS.mounts,
      guards: ['*', '/*', '/a/*', '/a/a/*', '/:g/*', '/a/:g/*', '/a//a/*', '//*', ...PATHS.guards],
      routes: [...ROUTES, '/*', '/a/*', '/a/:r?', '/a/:r{.+}', '/a*'],
    },
    create(shape) {
      const Router = [undefined, TrieRouter, LinearRouter, PatternRouter][shape.variant % 4];
      const app = build(shape, {
        create: ({ strict }) => new Hono({ strict, router: Router && new Router() }),
        use: (router, path, step) => router.use(path, step),
        mount: (router, path, inner) => router.route(path, inner),
        get: (router, ...args) => router.get(...args),
        guard: guardOf(forHono),
        handler: (c) => c.text(reach()),
        server: async (c, _next) => c.text(reach()),
      });
      return { app, listener: getRequestListener(app.fetch, { overrideGlobalObjects: false }) };
    },
  },
  Fastify: {
    adapter: forFastify,
    paths: { ...PATHS, routes: [...ROUTES, '/*', '/a/:r?'] },
    async create({ levels, route, secret, variant }) {
      const { caseSensitive, strict } = levels[0];
      const app = Fastify({
        routerOptions: {
          caseSensitive,
          ignoreTrailingSlash: !strict,
          ignoreDuplicateSlashes: variant % 2 === 0,
        },
      });
      forFastify.trackRoutes(app);
      const guard = guardOf(forFastify);
      const stage = ['onRequest', 'preValidation', 'preHandler', 'onResponse'][variant % 4];
      function fill(plugin, [level, ...inner]) {
        const addGuard = () => level.guard !== null && plugin.addHook(stage, guard);
        if (!level.isGuardLate) addGuard();
        if (inner.length > 0)
          plugin.register(async (child) => fill(child, inner), { prefix: inner[0].mount });
        else if (secret === 'server') plugin.setNotFoundHandler(async () => reach());
        else plugin.get(route, secret === 'route' ? {} : { [stage]: guard }, async () => reach());
        if (level.isGuardLate) addGuard();
      }
      fill(app, levels);
      await app.ready();
      return { app, listener: app.routing };
    },
  },
};

let listener;
let server;
const agent = new Agent({ keepAlive: true });
beforeAll(async () => {
  server = await running(createServer((req, res) => listener(req, res)).listen(0, '127.0.0.1'));
});
afterAll(() => server.close());

/** The first of the paths that reaches the secret. Unlike `fetch`, this sends a path as it is. */
async function findWayIn(paths, signedIn) {
  isSignedIn = signedIn;
  wasReached = false;
  for (const path of paths) {
    await new Promise((resolve, reject) => {
      request(server.url, { path, agent }, (response) => response.resume().on('end', resolve))
        .on('error', reject)
        .end();
    });
    if (wasReached) return path;
  }
}

describe.each(Object.entries(FRAMEWORKS))('on %s', (_, { adapter, paths, create }) => {
  const passes = (app, strict) =>
    adapter.auditRoutes(app, { strict }).every((route) => route.activities.length > 0);

  it('an app that passes the audit lets no stranger in', async () => {
    const counts = { guarded: 0, open: 0 };
    await fc.assert(
      fc.asyncProperty(fc.noBias(randomApps(paths)), async (shape) => {
        // Some of Hono's routers do not take every path.
        const made = await (async () => create(shape))().catch((error) => {
          fc.pre(!(error instanceof UnsupportedPathError));
          throw error;
        });
        listener = made.listener;
        const isMiddleware = shape.secret === 'server' || shape.secret === 'early';
        // The default audit makes no claim about middleware that it does not recognise.
        const isVouchedFor = passes(made.app, true) || (!isMiddleware && passes(made.app, false));
        const odd = oddPathsFor(shape);
        if (isVouchedFor) expect(await findWayIn(odd, false)).toBeUndefined();
        if (await findWayIn(odd.slice(0, 1), isVouchedFor)) counts[isVouchedFor ? 'guarded' : 'open']++;
      }),
      { seed: 10, numRuns: 300 },
    );
    expect(counts.guarded).toBeGreaterThan(50);
    expect(counts.open).toBeGreaterThan(20);
  }, 120_000);
});
