// Three apps of one framework that do the same work: with no guard, with a guard that does nothing, and
// with Bouncer's. Its arguments are the framework and the variants, and it tells its parent their ports.
import 'reflect-metadata';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as forExpress from '@bouncer/express';
import * as forFastify from '@bouncer/fastify';
import * as forHono from '@bouncer/hono';
import * as forKoa from '@bouncer/koa';
import { Activity, ActivityParams, BouncerModule } from '@bouncer/nest';
import { serve } from '@hono/node-server';
import Router from '@koa/router';
import { Controller, Get, Module, Param, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import express, { type RequestHandler } from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { type Input, inputs, type Post, type User, users } from './blog';
import { warmBouncer } from './large-policy';

const HOST = '127.0.0.1';
const bouncer = await warmBouncer(200);
// An admin: allowed every post, for most of them by the rule's last operand.
const user = users[0] as User;
const load = (id: unknown) => ({ post: (inputs[Number(id)] as Input).post });
const signIn: RequestHandler = (req, _res, next) => {
  Object.assign(req, { user });
  next();
};

export type Variant = 'plain' | 'empty' | 'guarded';
type Start = (variant: Variant) => Server | Promise<Server>;
const PATH = '/posts/:id';

const SERVERS: Record<string, Start> = {
  Express(variant) {
    const { activity, paramsOf } = forExpress.createGuard(bouncer);
    const app = express().use(signIn);
    const show: RequestHandler = (req, res) => res.json(load(req.params.id).post);
    if (variant === 'plain') app.get(PATH, show);
    else if (variant === 'empty') app.get(PATH, forExpress.publicRoute(), show);
    else
      app.get(
        PATH,
        activity('post:view', (req) => load(req.params.id)),
        (req, res) => res.json(paramsOf(req, 'post:view').post),
      );
    return app.listen(0, HOST);
  },

  async Fastify(variant) {
    const { activity, paramsOf } = forFastify.createGuard(bouncer);
    const app = Fastify().decorateRequest('user', null);
    app.addHook('onRequest', (request, _reply, done) => {
      Object.assign(request, { user });
      done();
    });
    if (variant === 'guarded') {
      const preHandler = activity('post:view', (request) => load(request.params.id));
      app.get(PATH, { preHandler }, (request) => paramsOf(request, 'post:view').post);
    } else {
      const preHandler = variant === 'empty' ? [forFastify.publicRoute()] : [];
      app.get<{ Params: { id: string } }>(PATH, { preHandler }, (request) => load(request.params.id).post);
    }
    await app.listen({ port: 0, host: HOST });
    return app.server;
  },

  Koa(variant) {
    const { activity, paramsOf } = forKoa.createGuard(bouncer);
    const router = new Router();
    if (variant === 'guarded') {
      router.get(
        PATH,
        activity('post:view', (ctx) => load(ctx.params.id)),
        (ctx) => {
          ctx.body = paramsOf(ctx, 'post:view').post;
        },
      );
    } else {
      router.get(PATH, ...(variant === 'empty' ? [forKoa.publicRoute()] : []), (ctx) => {
        ctx.body = load(ctx.params.id).post;
      });
    }
    const app = new Koa().use((ctx, next) => {
      ctx.state.user = user;
      return next();
    });
    return app.use(router.routes()).listen(0, HOST);
  },

  async Nest(variant) {
    @Controller()
    class Unguarded {
      @Get(PATH)
      @UseGuards(...(variant === 'empty' ? [{ canActivate: () => true }] : []))
      show(@Param('id') id: string): Post {
        return load(id).post;
      }
    }
    @Controller()
    class Guarded {
      @Get(PATH)
      @Activity('post:view', (request) => load(request.params.id))
      show(@ActivityParams() { post }: { post: Post }): Post {
        return post;
      }
    }
    @Module({
      imports: [BouncerModule.forRoot({ bouncer })],
      controllers: [variant === 'guarded' ? Guarded : Unguarded],
    })
    class AppModule {}
    return (await NestFactory.create(AppModule, { logger: false })).use(signIn).listen(0, HOST);
  },

  Hono(variant) {
    const { activity, paramsOf } = forHono.createGuard(bouncer);
    const app = new Hono<{ Variables: { user: User } }>().use((c, next) => {
      c.set('user', user);
      return next();
    });
    if (variant === 'empty') app.get(PATH, forHono.publicRoute());
    if (variant !== 'guarded') app.get(PATH, (c) => c.json(load(c.req.param('id')).post));
    else
      app.get(
        PATH,
        activity('post:view', (c) => load(c.req.param('id'))),
        (c) => c.json(paramsOf(c, 'post:view').post),
      );
    return serve({ fetch: app.fetch, port: 0, hostname: HOST }) as Server;
  },
};

const [framework, ...variants] = process.argv.slice(2) as [string, ...Variant[]];
const ports: Partial<Record<Variant, number>> = {};
for (const variant of variants) {
  const server = await (SERVERS[framework] as Start)(variant);
  if (!server.listening) await once(server, 'listening');
  ports[variant] = (server.address() as AddressInfo).port;
}

process.send?.(ports);
process.once('disconnect', () => process.exit());
