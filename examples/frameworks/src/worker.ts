import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/hono';
import { Hono } from 'hono';
import { findUser, loadPost } from './data';
import { bouncer } from './policy';

const { activity, paramsOf } = createGuard(bouncer, { user: (c) => findUser(c.req.header('Authorization')) });
const app: Hono = new Hono();

app.get('/health', publicRoute(), (c) => c.text('ok'));
app.get(
  '/posts/:id',
  activity('post:view', (c) => loadPost(c.req.param('id'))),
  (c) => c.json(paramsOf(c, 'post:view').post),
);

assertRoutesGuarded(app, { strict: true });
export default app;
