import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { expectTypeOf, it } from 'vitest';
import { bouncer, loadPost } from './policy';

const { activity, paramsOf } = createGuard(bouncer);

it("keeps the router's state typed, and types paramsOf", () => {
  const router = new Router<{ locale: string }>();
  router.get('/posts/:id', publicRoute(), activity('view', async (ctx) => ({ post: await loadPost(ctx.params.id ?? '') })), (ctx) => {
    expectTypeOf(ctx.state.locale).toBeString();
    expectTypeOf(paramsOf(ctx, 'view').post.title).toBeString();
  });
  assertRoutesGuarded(router);
  assertRoutesGuarded(new Koa().use(activity('byId')));
  // @ts-expect-error no post
  activity('view', () => ({}));
});
