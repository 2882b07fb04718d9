import { createGuard, publicRoute, trackRoutes } from '@bouncer/fastify';
import Fastify, { type FastifyRequest } from 'fastify';
import { expectTypeOf, it } from 'vitest';
import { bouncer, loadPost } from './policy';

const { activity, paramsOf } = createGuard(bouncer);

it("keeps the route's generics, on HTTP/2 too", () => {
  type Route = { Params: { id: string }; Body: { title: string } };
  const app = Fastify({ http2: true });
  trackRoutes(app);
  app.addHook('preHandler', activity('byId'));
  const guard = activity('view', async (request: FastifyRequest<Route>) => ({ post: await loadPost(request.params.id) }));
  app.put<Route>('/posts/:id', { preHandler: [publicRoute(), guard] }, (request) => {
    expectTypeOf(request.body.title).toBeString();
    expectTypeOf(paramsOf(request, 'view').post.title).toBeString();
  });
  // @ts-expect-error no post
  activity('view', () => ({}));
});
