// Runs in a project that has installed Bouncer, on any runtime: a guarded route on loopback for each
// framework named. Usage: <runtime> smoke.js <import|require> <@bouncer/|bouncer/> <framework ...>
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import process from 'node:process';
import { policy } from './policy.js';

const [style, prefix, ...frameworks] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const load = (name) => (style === 'require' ? require(name) : import(name));
const loadDefault = async (name) => (style === 'require' ? require(name) : (await import(name)).default);
const HOST = '127.0.0.1';

const { createBouncer, NotAuthorizedError } = await load(`${prefix}core`);
const bouncer = createBouncer(policy);
const guardOf = async (framework, user) =>
  (await load(prefix + framework)).createGuard(bouncer, { user }).activity('enter');
const fromHeaders = (request) => request.headers['x-user'];

async function portOf(server) {
  if (!server.listening) await once(server, 'listening');
  return server.address().port;
}

const SERVERS = {
  async express() {
    const app = (await loadDefault('express'))().set('env', 'test');
    return portOf(
      app.get('/', await guardOf('express', fromHeaders), (_req, res) => res.send('in')).listen(0, HOST),
    );
  },
  async bouncerjs() {
    const Bouncer = await loadDefault(prefix === 'bouncer/' ? 'bouncer/bouncerjs' : 'bouncerjs');
    const isAdmin = (name, callback) => name === 'silent' || callback(null, name === 'admin');
    const old = new Bouncer({ ...policy, assertions: { isAdmin } });
    const app = (await loadDefault('express'))().set('env', 'test');
    return portOf(
      app
        .get(
          '/',
          old.activity('enter', (req) => ({ user: fromHeaders(req) })),
          (_req, res) => res.send('in'),
        )
        .listen(0, HOST),
    );
  },
  async fastify() {
    const app = (await loadDefault('fastify'))().get(
      '/',
      { preHandler: await guardOf('fastify', fromHeaders) },
      () => 'in',
    );
    await app.listen({ port: 0, host: HOST });
    return portOf(app.server);
  },
  async koa() {
    const app = Object.assign(new (await loadDefault('koa'))(), { silent: true });
    return portOf(
      app
        .use(await guardOf('koa', fromHeaders))
        .use((ctx) => Object.assign(ctx, { body: 'in' }))
        .listen(0, HOST),
    );
  },
  async nest() {
    const [{ Activity, BouncerModule }, { Controller, Get, Module }] = [
      await load(`${prefix}nest`),
      await load('@nestjs/common'),
    ];
    class Routes {
      enter() {
        return 'in';
      }
    }
    class App {}
    Reflect.decorate(
      [Get(), Activity('enter')],
      Routes.prototype,
      'enter',
      Object.getOwnPropertyDescriptor(Routes.prototype, 'enter'),
    );
    Controller()(Routes);
    Module({ imports: [BouncerModule.forRoot({ bouncer, user: fromHeaders })], controllers: [Routes] })(App);
    const app = await (await load('@nestjs/core')).NestFactory.create(App, { logger: false });
    return portOf(await app.listen(0, HOST));
  },
  async hono() {
    const app = new (await load('hono')).Hono().onError(
      (error, c) => error.getResponse?.() ?? c.text('failed', 500),
    );
    app.get('/', await guardOf('hono', (c) => c.req.header('x-user')), (c) => c.text('in'));
    const options = { fetch: app.fetch, port: 0, hostname: HOST };
    if (globalThis.Bun) return globalThis.Bun.serve(options).port;
    if (globalThis.Deno)
      return globalThis.Deno.serve({ port: 0, hostname: HOST, onListen() {} }, app.fetch).addr.port;
    return portOf((await load('@hono/node-server')).serve(options));
  },
};

for (const framework of frameworks) {
  const url = `http://${HOST}:${await SERVERS[framework]()}`;
  const answers = [];
  for (const user of ['', 'other', 'silent', 'admin']) {
    const response = await fetch(url, { headers: { 'x-user': user } });
    answers.push(response.ok ? await response.text() : response.status);
  }
  deepStrictEqual({ framework, answers }, { framework, answers: [401, 403, 500, 'in'] });
}

// The ESM and the CJS copy of core know each other's errors.
deepStrictEqual(
  new (require(`${prefix}core`).NotAuthorizedError)('enter') instanceof NotAuthorizedError,
  true,
);
const runtime = ['bun', 'deno', 'node'].find((name) => process.versions[name]);
console.log(
  `ok: ${frameworks.join(', ')} by ${style} of ${prefix}* on ${runtime} ${process.versions[runtime]}`,
);
process.exit(0);
