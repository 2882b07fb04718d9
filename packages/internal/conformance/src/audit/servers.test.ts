// Real plugins and file servers, and apps that have been minified.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as forFastify from '@bouncer/fastify';
import cors from '@fastify/cors';
import fastifyStatic from '@fastify/static';
import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { build } from 'esbuild';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished } from 'vitest';

it("takes a list of the routes that Fastify's plugins add, and still reports any other", async () => {
  const app = Fastify();
  forFastify.trackRoutes(app);
  app.register(cors).register(swagger).register(swaggerUi, { routePrefix: '/docs' });
  app.register(fastifyStatic, { root: import.meta.dirname }).get('/forgotten', async () => 'open');
  await app.ready();
  const publicRoutes = ['OPTIONS *', 'GET /*', /^GET \/docs(\/|$)/];
  expect(() => forFastify.assertRoutesGuarded(app, { strict: true, publicRoutes })).toThrow(
    /guarded:\n {2}GET \/forgotten\nGive/,
  );
  expect(() => forFastify.auditRoutes(app, { publicRoutes: ['GET /assets/*'] })).toThrow(/Unknown route/);
});

const isPrevious = process.env.MAJORS === 'previous';

/** The paths of the open routes, by default and when strict, of an app that is bundled with its framework. */
async function auditBundled(adapter, source, minify) {
  const folder = mkdtempSync(join(tmpdir(), 'bouncer-bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const resolveDir = join(import.meta.dirname, isPrevious ? '../../../previous-majors' : '../..');
  await build({
    stdin: {
      contents: `import { auditRoutes, publicRoute } from '@bouncer/${adapter}'; ${source}
        export const open = [false, true].map((strict) =>
          auditRoutes(app, { strict }).filter((route) => !route.public).map((route) => route.path));`,
      resolveDir,
    },
    nodePaths: [join(import.meta.dirname, '../../node_modules')],
    outfile: join(folder, 'app.cjs'),
    bundle: true,
    platform: 'node',
    minify,
    logLevel: 'error',
  });
  return createRequire(import.meta.url)(join(folder, 'app.cjs')).open;
}

const hono = (step) =>
  `import { Hono } from 'hono'; const app = new Hono(); ${step}; app.get('/a', publicRoute(), (c) => c.text('a'))`;
const koa = (step) => `import Koa from 'koa'; import Router from '@koa/router';
  const app = new Koa(); ${step}; app.use(new Router().get('/a', publicRoute(), () => {}).routes())`;

describe.each([
  [
    "Hono's mount",
    'hono',
    hono(
      isPrevious
        ? "app.mount('/', () => new Response())"
        : "import { mount } from 'hono/mount'; app.all('/*', mount(() => new Response()))",
    ),
    true,
  ],
  [
    "Hono's serveStatic",
    'hono',
    hono("import { serveStatic } from '@hono/node-server/serve-static'; app.use(serveStatic({ root: '.' }))"),
    true,
  ],
  ['koa-mount', 'koa', koa("import mount from 'koa-mount'; app.use(mount('/sub', new Koa()))"), true],
  ['koa-compose', 'koa', koa("import compose from 'koa-compose'; app.use(compose([]))"), true],
  ['koa-static', 'koa', koa("import serve from 'koa-static'; app.use(serve('.'))"), false],
  [
    'express.static',
    'express',
    "import express from 'express'; const app = express().use(express.static('.'))",
    false,
  ],
])('%s', (_, adapter, source, isKnownWhenMinified) => {
  it('is reported', async () => {
    expect(await auditBundled(adapter, `${source};`, false)).toEqual([['/*'], ['/*']]);
  });

  it('is reported by the strict audit of a minified app', async () => {
    expect(await auditBundled(adapter, `${source};`, true)).toEqual([
      isKnownWhenMinified ? ['/*'] : [],
      ['/*'],
    ]);
  });
});
