import { anyRow, type Plan } from '@bouncer/core';
import { assertRoutesGuarded, createGuard, publicRoute, type RouteRequest } from '@bouncer/express';
import express, { type Request } from 'express';
import { expectTypeOf, it } from 'vitest';
import { bouncer, loadPost } from './policy';

const { activity, listActivity, paramsOf, planOf } = createGuard(bouncer, { onNotAuthorized: (error, _req, res) => res.status(error.status).end() });

it("keeps the route's params typed, and types paramsOf", () => {
  const app = express();
  app.get('/posts/:id', publicRoute(), activity('view', async (req) => ({ post: await loadPost(req.params.id ?? '') })), (req) => {
    expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
    expectTypeOf(paramsOf(req, 'view').post.title).toBeString();
  });
  app.use(activity('byId'), activity('view', async (req: Request<{ id: string }>) => ({ post: await loadPost(req.params.id) })));
  assertRoutesGuarded(app);
});

it('checks the name and the params', () => {
  // @ts-expect-error no such activity
  activity('veiw', () => ({}));
  // @ts-expect-error a route's params cannot hold a post
  activity('view');
  // @ts-expect-error a forgotten await
  activity('view', () => ({ post: loadPost('1') }));
});

it('gives a row in the type of its loader', () => {
  const load = async (req: RouteRequest) => ({ post: { ...(await loadPost(req.params.id ?? '')), views: 1 } });
  express().get('/posts/:id', activity('view', load), (req) => expectTypeOf(paramsOf(req, load).post.views).toBeNumber());
});

it('checks a list guard', () => {
  express().get('/posts', listActivity('view', () => ({ post: anyRow })), (req) => expectTypeOf(planOf(req)).toEqualTypeOf<Plan>());
  // @ts-expect-error no post
  listActivity('view', () => ({ page: anyRow }));
  // @ts-expect-error no params function
  listActivity('byId');
  // @ts-expect-error only a list guard takes anyRow
  activity('view', () => ({ post: anyRow }));
});
