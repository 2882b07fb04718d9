import { anyRow } from '@bouncer/core';
import { eq } from 'drizzle-orm';
import type { Express, Request } from 'express';
import { parse } from './input';
import { createLoaders } from './loaders';
import type { Guard } from './policy';
import { findComments } from './queries';
import { type Comment, type CommentRow, comments, type Database } from './schema';

export function addCommentRoutes(app: Express, db: Database, { activity, paramsOf, bouncerOf }: Guard): void {
  const { loadPost, loadComment } = createLoaders(db);

  /** A comment, with what its viewer may do to it. */
  async function present(req: Request, comment: Comment) {
    const { post: _, ...row } = comment;
    return {
      ...row,
      can: await bouncerOf(req).permittedActivities(['comment:view', 'comment:delete'], { comment }),
    };
  }

  async function presentPage(req: Request, postId?: number) {
    const plan = await bouncerOf(req).plan('comment:view', { comment: anyRow });
    const { items, ...page } = await findComments(db, plan, parse('page', req.query), postId);
    return { comments: await Promise.all(items.map((comment) => present(req, comment))), ...page };
  }

  app.get('/comments', activity('post:list'), async (req, res) => {
    res.json(await presentPage(req));
  });

  app.get('/posts/:id/comments', activity('post:view', loadPost), async (req, res) => {
    res.json(await presentPage(req, paramsOf(req, 'post:view').post.id));
  });

  app.post('/posts/:id/comments', activity('comment:create', loadPost), async (req, res) => {
    const { user, post } = paramsOf(req, 'comment:create');
    const [row] = await db
      .insert(comments)
      .values({ ...parse('comment', req.body), postId: post.id, authorId: user.id })
      .returning();
    const comment = { ...(row as CommentRow), post };
    res
      .status(201)
      .location(`/comments/${comment.id}`)
      .json(await present(req, comment));
  });

  app.get('/comments/:id', activity('comment:view', loadComment), async (req, res) => {
    res.json(await present(req, paramsOf(req, 'comment:view').comment));
  });

  app.delete('/comments/:id', activity('comment:delete', loadComment), async (req, res) => {
    await db.delete(comments).where(eq(comments.id, paramsOf(req, 'comment:delete').comment.id));
    res.status(204).end();
  });
}
