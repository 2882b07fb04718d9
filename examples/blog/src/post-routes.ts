import { anyRow } from '@bouncer/core';
import { and, eq } from 'drizzle-orm';
import type { Express, Request } from 'express';
import { HttpError } from './http-error';
import { parse } from './input';
import { createLoaders } from './loaders';
import type { Guard } from './policy';
import { findPosts } from './queries';
import { type Database, type Post, type PostRow, posts, shares, teams } from './schema';

export function addPostRoutes(app: Express, db: Database, { activity, paramsOf, bouncerOf }: Guard): void {
  const { loadPost, loadCategory } = createLoaders(db);

  /** A post, with what its viewer may do to it. */
  async function present(req: Request, post: Post) {
    const names = ['post:view', 'post:update', 'post:delete', 'post:share'] as const;
    return { ...post, can: await bouncerOf(req).permittedActivities(names, { post }) };
  }

  app.get('/posts', activity('post:list'), async (req, res) => {
    const plan = await bouncerOf(req).plan('post:view', { post: anyRow });
    const { items, ...page } = await findPosts(db, plan, parse('page', req.query));
    res.json({ posts: await Promise.all(items.map((post) => present(req, post))), ...page });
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
      .json(await present(req, post));
  });

  app.get('/posts/:id', activity('post:view', loadPost), async (req, res) => {
    res.json(await present(req, paramsOf(req, 'post:view').post));
  });

  app.patch('/posts/:id', activity('post:update', loadPost), async (req, res) => {
    const { post } = paramsOf(req, 'post:update');
    const [row] = await db
      .update(posts)
      .set(parse('changes', req.body))
      .where(eq(posts.id, post.id))
      .returning();
    if (!row) throw new HttpError(404, `There is no post ${post.id}`);
    res.json(await present(req, { ...post, ...row }));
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
}
