import { assertRoutesGuarded, createGuard, publicRoute, trackRoutes } from '@bouncer/fastify';
import Fastify from 'fastify';
import { findUser, loadPost } from './data';
import { announce, HOST, PORT } from './listen';
import { bouncer } from './policy';

const { activity, paramsOf } = createGuard(bouncer, {
  user: (request) => findUser(request.headers.authorization),
});
const app = Fastify();
trackRoutes(app);

app.get('/health', { preHandler: publicRoute() }, async () => 'ok');
app.get(
  '/posts/:id',
  { preHandler: activity('post:view', (request) => loadPost(request.params.id)) },
  async (request) => paramsOf(request, 'post:view').post,
);

await app.ready();
assertRoutesGuarded(app, { strict: true });
await app.listen({ port: PORT, host: HOST });
await announce(app.server);
