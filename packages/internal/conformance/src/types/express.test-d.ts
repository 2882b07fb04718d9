import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/express';
import express, { type Request } from 'express';
import { expectTypeOf, it } from 'vitest';
import { bouncer, loadPost } from './policy';

const { activity, paramsOf } = createGuard(bouncer, { onNotAuthorized: (error, _req, res) => res.status(error.status).end() });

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
