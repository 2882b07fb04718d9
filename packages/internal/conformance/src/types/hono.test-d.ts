import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/hono';
import { type Context, Hono } from 'hono';
import { hc } from 'hono/client';
import { expectTypeOf, it } from 'vitest';
import { bouncer, loadPost } from './policy';

type Env = { Variables: { account: { id: number } } };
const { activity, paramsOf } = createGuard(bouncer, { user: (c: Context<Env>) => c.get('account') });

it('keeps path params, variables and RPC types', async () => {
  const guard = activity('view', async (c) => ({ post: await loadPost(`${c.get('account').id}/${c.req.param('id')}`) }));
  const app = new Hono<Env>().get('/posts/:id', publicRoute(), guard, (c) => {
    expectTypeOf(c.req.param('id')).toBeString();
    expectTypeOf(c.get('account').id).toBeNumber();
    return c.json(paramsOf(c, 'view').post);
  });
  const response = await hc<typeof app>('/').posts[':id'].$get({ param: { id: '1' } });
  expectTypeOf(await response.json()).toEqualTypeOf<{ title: string }>();
  assertRoutesGuarded(app);
  // @ts-expect-error no post
  activity('view', () => ({}));
});

it('takes a path param as a string where no Env is named', () => {
  createGuard(bouncer, { user: (c) => c.get('jwtPayload') }).activity('view', async (c) => ({ post: await loadPost(c.req.param('id')) }));
});
