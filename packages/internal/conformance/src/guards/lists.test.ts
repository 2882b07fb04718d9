import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import * as forExpress from '@bouncer/express';
import * as forFastify from '@bouncer/fastify';
import * as forHono from '@bouncer/hono';
import * as forKoa from '@bouncer/koa';
import * as forNest from '@bouncer/nest';
import { serve as listen } from '@hono/node-server';
import Router from '@koa/router';
import { Controller, Get, NotFoundException, Res } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { streamText } from 'hono/streaming';
import Koa from 'koa';
import { describe } from 'vitest';
import { createApp } from '../nest/app';
import { describeListContract } from './list-contract';
import { notFound, running, userNamed } from './server';

const streamOf = (body) => Readable.from([body.slice(0, 10), body.slice(10)]);
const fail = (error) => () => {
  throw error;
};

/** Ways to write to Node's own response. */
const writesTo = (rawOf) => ({
  'through writeHead': (body, ...args) =>
    void rawOf(...args)
      .writeHead(200, 'secret', { 'x-total': 14 })
      .end(body),
  'in pieces, after flushHeaders': async (body, ...args) => {
    const raw = rawOf(...args).setHeader('x-total', 14);
    raw.statusCode = 200;
    raw.flushHeaders();
    await new Promise((resolve) => raw.write(body.slice(0, 10), resolve));
    raw.end(body.slice(10));
  },
});

const expressWays = {
  succeeds: {
    plainly: (body, res) => void res.send(body),
    'from a timer': (body, res) => sleep(5).then(() => void res.send(body)),
    'with a stream': (body, res) => new Promise((resolve) => streamOf(body).pipe(res).on('close', resolve)),
    ...writesTo((res) => res),
  },
  notModified: (_, res) => void res.status(304).end(),
  redirect: (_, res) => void res.redirect('/elsewhere'),
};

describeListContract('Express', {
  ...expressWays,
  notFound: fail(notFound('Gone')),
  serve({ bouncer, options, guards, takes, respond }) {
    const { listActivity, planOf } = forExpress.createGuard(bouncer, options);
    const app = express();
    app.use((req, res, next) => {
      req.user = userNamed(req.get('x-user'));
      res.set('x-earlier', 'yes');
      next();
    });
    app.get('/posts', ...guards.map((guard) => listActivity(...guard)), (req, res) =>
      respond(
        takes.map((name) => planOf(req, name)),
        res.set('x-total', 14),
      ),
    );
    forExpress.assertRoutesGuarded(app);
    return running(app.listen(0, '127.0.0.1'));
  },
});

const fastifyWays = {
  succeeds: {
    plainly: (body, reply) => reply.send(body),
    'with a stream': (body, reply) => reply.send(streamOf(body)),
    'with a Response': (body, reply) => reply.send(new Response(body)),
    ...writesTo((reply) => reply.hijack().raw),
  },
  notModified: (_, reply) => reply.code(304).send(),
  redirect: (_, reply) => reply.code(302).redirect('/elsewhere'),
};

describeListContract('Fastify', {
  ...fastifyWays,
  succeeds: {
    ...fastifyWays.succeeds,
    'by returning': (body) => body,
    twice: (body, reply) => (reply.send(body).sent ? body : reply),
  },
  notFound: fail(notFound('Gone')),
  async serve({ bouncer, options, guards, takes, respond }) {
    const { listActivity, planOf } = forFastify.createGuard(bouncer, options);
    const app = Fastify();
    forFastify.trackRoutes(app);
    app.addHook('onRequest', async (request, reply) => {
      request.user = userNamed(request.headers['x-user']);
      reply.header('x-earlier', 'yes');
    });
    app.addHook('onSend', (_request, _reply, payload) => sleep(1, payload));
    app.get('/posts', { preHandler: guards.map((guard) => listActivity(...guard)) }, async (request, reply) =>
      respond(
        takes.map((name) => planOf(request, name)),
        reply.header('x-total', 14),
      ),
    );
    await app.listen({ port: 0, host: '127.0.0.1' });
    forFastify.assertRoutesGuarded(app);
    return running(app.server);
  },
});

describeListContract('Koa', {
  succeeds: {
    plainly: (body, ctx) => Object.assign(ctx, { body }),
    'with a stream': (body, ctx) => Object.assign(ctx, { body: streamOf(body) }),
    'by leaving the body to earlier middleware': (body, ctx) => Object.assign(ctx.state, { body }),
    ...writesTo((ctx) => Object.assign(ctx, { respond: false }).res),
  },
  notModified: (_, ctx) => Object.assign(ctx, { status: 304 }),
  redirect: (_, ctx) => ctx.redirect('/elsewhere'),
  notFound: fail(notFound('Gone')),
  serve({ bouncer, options, guards, takes, respond }) {
    const { listActivity, planOf } = forKoa.createGuard(bouncer, options);
    const router = new Router().get('/posts', ...guards.map((guard) => listActivity(...guard)), (ctx) => {
      const plans = takes.map((name) => planOf(ctx, name));
      ctx.set('x-total', '14');
      return respond(plans, ctx);
    });
    const app = new Koa().use(async (ctx, next) => {
      ctx.state.user = userNamed(ctx.get('x-user'));
      ctx.set('x-earlier', 'yes');
      await next().catch((error) => Object.assign(ctx, { status: error.status ?? 500, body: 'Failed' }));
      if (ctx.state.body) ctx.body = ctx.state.body;
    });
    return running(app.use(router.routes()).listen(0, '127.0.0.1'));
  },
});

describeListContract('Hono', {
  succeeds: {
    plainly: (body, c) => c.text(body),
    'with a stream': (body, c) => streamText(c, async (stream) => void (await stream.write(body))),
    'with a Response': (body) => new Response(body, { headers: { 'x-total': '14' } }),
  },
  notModified: (_, c) => c.body(null, 304),
  redirect: (_, c) => c.redirect('/elsewhere'),
  notFound: fail(new HTTPException(404)),
  serve({ bouncer, options, guards, takes, respond }) {
    const { listActivity, planOf } = forHono.createGuard(bouncer, options);
    const app = new Hono().use((c, next) => {
      c.set('user', userNamed(c.req.header('x-user')));
      c.header('x-earlier', 'yes');
      return next();
    });
    app.get('/posts', ...guards.map((guard) => listActivity(...guard)), (c) => {
      const plans = takes.map((name) => planOf(c, name));
      c.header('x-total', '14');
      return respond(plans, c);
    });
    forHono.assertRoutesGuarded(app);
    return running(listen({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
  },
});

describe.each([
  ['Express', ExpressAdapter, expressWays],
  ['Fastify', FastifyAdapter, fastifyWays],
])('Nest', (platform, Adapter, ways) =>
  describeListContract(`on ${platform}`, {
    ...ways,
    notFound: fail(new NotFoundException()),
    async serve({ bouncer, options, guards, takes, respond }) {
      @Controller()
      class Posts {
        list(response, ...plans) {
          return respond(plans, response.header('x-total', 14));
        }
      }
      const method = [Posts.prototype, 'list'];
      Res()(...method, 0);
      for (const [position, name] of takes.entries()) forNest.ActivityPlan(name)(...method, position + 1);
      for (const decorate of [Get('posts'), ...guards.map((guard) => forNest.ListActivity(...guard))])
        decorate(...method, Object.getOwnPropertyDescriptor(...method));
      const imports = [forNest.BouncerModule.forRoot({ bouncer, ...options })];
      const app = await createApp({ imports, controllers: [Posts] }, new Adapter());
      app.use((req, res, next) => {
        req.user = userNamed(req.headers['x-user']);
        res.setHeader('x-earlier', 'yes');
        next();
      });
      await app.listen(0, '127.0.0.1');
      forNest.assertRoutesGuarded(app);
      return running(app.getHttpServer());
    },
  }),
);
