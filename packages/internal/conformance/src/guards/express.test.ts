import { setTimeout as sleep } from 'node:timers/promises';
import { createBouncer } from '@bouncer/core';
import { createGuard } from '@bouncer/express';
import express from 'express';
import { expect, it, onTestFinished } from 'vitest';
import { describeContract } from './contract';
import { notFound, running, seen, userNamed } from './server';

function serve({ bouncer, options, routes, ownErrors, toUser }) {
  const { activity, paramsOf, bouncerOf } = createGuard(bouncer, options);
  const app = express().use(express.json(), (req, _res, next) => {
    req.user = userNamed(req.get('x-user'), toUser);
    next();
  });
  for (const { method, mount = '/', path, guards, reads, handler } of routes) {
    const respond = (req, res, next) =>
      Promise.resolve(handler(paramsOf(req, reads), bouncerOf(req))).then((body) => res.json(body), next);
    const router = express.Router({ mergeParams: true });
    router[method](path, ...guards.map((guard) => activity(...guard)), respond);
    // This is reached where 'route' or 'router' got through as an order.
    const escaped = (_req, res) => res.json(handler({}));
    router[method](path, escaped);
    app.use(mount, router).use(mount, escaped);
  }
  if (ownErrors)
    app.use((error, _req, res, _next) =>
      res.status(error.status ?? 500).send(seen(error.status ?? 500, error)),
    );
  return running(app.listen(0, '127.0.0.1'));
}

describeContract('Express', {
  serve,
  notFound,
  ignoresCase: true,
  view: (req) => ({ params: req.params, header: (name) => req.get(name) }),
  respond: (status, _req, res) => (status ? res.status(status) : res).send('hook'),
  carryOn: {
    'calls next()': (_req, _res, next) => next(),
    "calls next('route')": (_req, _res, next) => next('route'),
    "calls next('router') and then next()": (_req, _res, next) => [next('router'), next()],
    'calls req.next()': (req) => req.next(),
  },
});

async function refusedWith(onNotAuthenticated) {
  const bouncer = createBouncer({ assertions: {}, activities: { act: () => true } });
  const routes = [{ method: 'get', path: '/', guards: [['act']], handler: () => 'handler' }];
  const server = await serve({ bouncer, options: { onNotAuthenticated }, routes, ownErrors: true });
  onTestFinished(server.close);
  const response = await fetch(server.url, { redirect: 'manual' });
  return [response.status, await response.text()];
}

it('lets a hook respond from a callback, as middleware may', async () => {
  expect(await refusedWith((_req, res) => void setTimeout(() => res.redirect('/sign-in'), 50))).toEqual([
    302,
    expect.stringContaining('/sign-in'),
  ]);
});

it('drops the answer of a hook that comes after the default refusal', async () => {
  let late;
  const hook = (_req, res) => {
    late = sleep(700).then(() => res.redirect('/sign-in'));
  };
  expect(await refusedWith(hook)).toEqual([401, 'seen 401 Authentication required']);
  await expect(late).resolves.toBeUndefined();
});

it("passes on a hook's own Error, and keeps the response of one that also calls next", async () => {
  expect(await refusedWith((_req, _res, next) => next(notFound('Hidden')))).toEqual([404, 'seen 404 Hidden']);
  expect(await refusedWith((_req, res, next) => [res.send('hook'), next()])).toEqual([401, 'hook']);
});

it('calls next at once where everything is synchronous', () => {
  const { activity } = createGuard(createBouncer({ assertions: {}, activities: { act: () => true } }));
  const calls = [];
  activity('act')({ user: {}, params: {} }, {}, (...args) => calls.push(args));
  expect(calls).toEqual([[]]);
});
