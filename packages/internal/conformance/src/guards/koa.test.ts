import { createGuard } from '@bouncer/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { describeContract } from './contract';
import { notFound, running, seen, userNamed } from './server';

function serve({ bouncer, options, routes, ownErrors, toUser }) {
  const { activity, paramsOf, bouncerOf } = createGuard(bouncer, options);
  const app = new Koa();
  app.use(async (ctx, next) => {
    ctx.state.user = userNamed(ctx.get('x-user'), toUser);
    ctx.body = 'set by earlier middleware';
    await next().catch((error) => {
      if (!ownErrors) throw error;
      ctx.status = error.status ?? 500;
      ctx.body = seen(ctx.status, error);
    });
  });
  for (const { method, mount, path, guards, reads, handler } of routes) {
    const router = new Router();
    router[method](path, ...guards.map((guard) => activity(...guard)), async (ctx) => {
      ctx.body = await handler(paramsOf(ctx, reads), bouncerOf(ctx));
    });
    app.use((mount ? new Router().use(mount, router.routes()) : router).routes());
  }
  return running(app.listen(0, '127.0.0.1'));
}

describeContract('Koa', {
  serve,
  notFound,
  ignoresCase: true,
  view: (ctx) => ({ params: ctx.params, header: (name) => ctx.get(name) }),
  respond: (status, ctx) => Object.assign(ctx, status && { status }, { body: 'hook' }),
  carryOn: {
    'calls a next that it hopes for': (_ctx, next) => next?.(),
    'turns off the response': (ctx) => Object.assign(ctx, { respond: false }),
  },
});
