import { anyRow } from '@bouncer/core';
import { assertRoutesGuarded, createGuard } from '@bouncer/express';
import { and, eq } from 'drizzle-orm';
import express, { type Express, type Request } from 'express';
import { HttpError, sendError } from './http-error';
import { parse } from './input';
import type { Policy } from './policy';
import { findCategory, findPage, findPost } from './queries';
import type { Database } from './schema';
import { type Post, type PostRow, posts, shares, teams, type User } from './schema';
import { signIn } from './sign-in';

export function createApp(db: Database, bouncer: Policy): Express {
  const { activity, paramsOf } = createGuard(bouncer);
  const loadPost = async (req: Request) => ({ post: await findPost(db, parse('id', req.params.id)) });
  const loadCategory = async (req: Request) => ({
    category: await findCategory(db, parse('post', req.body).categoryId),
  });

  /** A post, with what its viewer may do to it. */
  async function present(post: Post, user: User | undefined) {
    const can = await bouncer.permittedActivities(['post:view', 'post:update', 'post:delete', 'post:share'], {
      user,
      post,
    });
    return { ...post, can };
  }

  const app = express();
  const findUser = signIn(db);
  app.use(express.json(), findUser);

  app.get('/posts', activity('post:list'), async (req, res) => {
    const { after = 0, limit } = parse('page', req.query);
    const plan = await bouncer.plan('post:view', { user: req.user, post: anyRow });
    const page = await findPage(db, plan, after, limit);
    res.json({ ...page, posts: await Promise.all(page.posts.map((post) => present(post, req.user))) });
  });

  app.post('/posts', activity('post:create', loadCategory), async (req, res) => {
    const { user } = paramsOf(req, 'post:create');
    const [row] = await db
      .insert(posts)
      .values({ ...parse('post', req.body), ownerId: user.id })
      .returning();
    const post = { ...(row as PostRow), shares: [] };
    res
      .status(201)
      .location(`/posts/${post.id}`)
      .json(await present(post, user));
  });

  app.get('/posts/:id', activity('post:view', loadPost), async (req, res) => {
    const { post, user } = paramsOf(req, 'post:view');
    res.json(await present(post, user));
  });

  app.patch('/posts/:id', activity('post:update', loadPost), async (req, res) => {
    const { post, user } = paramsOf(req, 'post:update');
    const [row] = await db
      .update(posts)
      .set(parse('changes', req.body))
      .where(eq(posts.id, post.id))
      .returning();
    if (!row) throw new HttpError(404, `There is no post ${post.id}`);
    res.json(await present({ ...post, ...row }, user));
  });

  app.delete('/posts/:id', activity('post:delete', loadPost), async (req, res) => {
    await db.delete(posts).where(eq(posts.id, paramsOf(req, 'post:delete').post.id));
    res.status(204).end();
  });

  app.put('/posts/:id/shares/:teamId', activity('post:share', loadPost), async (req, res) => {
    const teamId = parse('id', req.params.teamId);
    if ((await db.$count(teams, eq(teams.id, teamId))) === 0)
      throw new HttpError(404, `There is no team ${teamId}`);
    await db
      .insert(shares)
      .values({ postId: paramsOf(req, 'post:share').post.id, teamId })
      .onConflictDoNothing();
    res.status(204).end();
  });

  app.delete('/posts/:id/shares/:teamId', activity('post:share', loadPost), async (req, res) => {
    const { post } = paramsOf(req, 'post:share');
    await db
      .delete(shares)
      .where(and(eq(shares.postId, post.id), eq(shares.teamId, parse('id', req.params.teamId))));
    res.status(204).end();
  });

  app.use(sendError);
  assertRoutesGuarded(app, { strict: true, middleware: [findUser] });
  return app;
}
