import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { findUser, loadPost } from './data';
import { announce, HOST, PORT } from './listen';
import { bouncer } from './policy';

const { activity, paramsOf } = createGuard(bouncer, { user: (ctx) => findUser(ctx.get('Authorization')) });
const router = new Router();

router.get('/health', publicRoute(), (ctx) => {
  ctx.body = 'ok';
});
router.get(
  '/posts/:id',
  activity('post:view', (ctx) => loadPost(ctx.params.id)),
  (ctx) => {
    ctx.body = paramsOf(ctx, 'post:view').post;
  },
);

const app = new Koa().use(router.routes());
assertRoutesGuarded(app, { strict: true });
await announce(app.listen(PORT, HOST));
