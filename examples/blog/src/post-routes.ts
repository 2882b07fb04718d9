import { anyRow } from '@bouncer/core';
import { and, eq, inArray } from 'drizzle-orm';
import type { Express, Request } from 'express';
import { HttpError } from './http-error';
import { parse } from './input';
import { createLoaders } from './loaders';
import type { Guard } from './policy';
import { attachPost, findPosts } from './queries';
import { type Database, type PostRow, posts, shares, teams } from './schema';

export function addPostRoutes(app: Express, db: Database, guard: Guard): void {
  const { activity, listActivity, paramsOf, planOf, bouncerOf } = guard;
  const { loadPost, loadCategory } = createLoaders(db);

  /** Each post, with what its viewer may do to it. The page shows whom a post is shared with. */
  async function present(req: Request, rows: PostRow[]) {
    const names = ['post:view', 'post:update', 'post:delete', 'post:share'] as const;
    const found = await db
      .select()
      .from(shares)
      .where(
        inArray(
          shares.postId,
          rows.map(({ id }) => id),
        ),
      );
    return Promise.all(
      rows.map(async (row) => ({
        ...row,
        shares: found.filter(({ postId }) => postId === row.id).map(({ teamId }) => ({ teamId })),
        can: await bouncerOf(req).permittedActivities(names, { post: attachPost(db, row) }),
      })),
    );
  }
  const presentOne = async (req: Request, row: PostRow) => (await present(req, [row]))[0];

  app.get(
    '/posts',
    listActivity('post:view', () => ({ post: anyRow })),
    async (req, res) => {
      const { items, ...page } = await findPosts(db, planOf(req), parse('page', req.query));
      res.json({ posts: await present(req, items), ...page });
    },
  );

  app.post('/posts', activity('post:create', loadCategory), async (req, res) => {
    const { user } = paramsOf(req, 'post:create');
    const [row] = await db
      .insert(posts)
      .values({ ...parse('post', req.body), ownerId: user.id })
      .returning();
    const post = row as PostRow;
    res
      .status(201)
      .location(`/posts/${post.id}`)
      .json(await presentOne(req, post));
  });

  app.get('/posts/:id', activity('post:view', loadPost), async (req, res) => {
    res.json(await presentOne(req, paramsOf(req, loadPost).post));
  });

  app.patch('/posts/:id', activity('post:update', loadPost), async (req, res) => {
    const { post } = paramsOf(req, loadPost);
    const [row] = await db
      .update(posts)
      .set(parse('changes', req.body))
      .where(eq(posts.id, post.id))
      .returning();
    if (!row) throw new HttpError(404, `There is no post ${post.id}`);
    res.json(await presentOne(req, row));
  });

  app.delete('/posts/:id', activity('post:delete', loadPost), async (req, res) => {
    await db.delete(posts).where(eq(posts.id, paramsOf(req, loadPost).post.id));
    res.status(204).end();
  });

  app.put('/posts/:id/shares/:teamId', activity('post:share', loadPost), async (req, res) => {
    const teamId = parse('id', req.params.teamId);
    if ((await db.$count(teams, eq(teams.id, teamId))) === 0)
      throw new HttpError(404, `There is no team ${teamId}`);
    await db
      .insert(shares)
      .values({ postId: paramsOf(req, loadPost).post.id, teamId })
      .onConflictDoNothing();
    res.status(204).end();
  });

  app.delete('/posts/:id/shares/:teamId', activity('post:share', loadPost), async (req, res) => {
    const { post } = paramsOf(req, loadPost);
    await db
      .delete(shares)
      .where(and(eq(shares.postId, post.id), eq(shares.teamId, parse('id', req.params.teamId))));
    res.status(204).end();
  });
}
