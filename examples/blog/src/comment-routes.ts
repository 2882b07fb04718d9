import { anyRow } from '@bouncer/core';
import { eq } from 'drizzle-orm';
import type { Express, Request } from 'express';
import { parse } from './input';
import { createLoaders } from './loaders';
import type { Guard } from './policy';
import { attachComment, findComments } from './queries';
import { type CommentRow, comments, type Database } from './schema';

export function addCommentRoutes(app: Express, db: Database, guard: Guard): void {
  const { activity, listActivity, paramsOf, planOf, bouncerOf } = guard;
  const { loadPost, loadComment } = createLoaders(db);

  /** A comment, with what its viewer may do to it. */
  async function present(req: Request, row: CommentRow) {
    const comment = attachComment(db, row);
    return {
      ...row,
      can: await bouncerOf(req).permittedActivities(['comment:view', 'comment:delete'], { comment }),
    };
  }

  async function presentPage(req: Request, postId?: number) {
    const { items, ...page } = await findComments(db, planOf(req), parse('page', req.query), postId);
    return { comments: await Promise.all(items.map((comment) => present(req, comment))), ...page };
  }
  const listsComments = listActivity('comment:view', () => ({ comment: anyRow }));

  app.get('/comments', listsComments, async (req, res) => {
    res.json(await presentPage(req));
  });

  app.get('/posts/:id/comments', activity('post:view', loadPost), listsComments, async (req, res) => {
    res.json(await presentPage(req, paramsOf(req, loadPost).post.id));
  });

  app.post('/posts/:id/comments', activity('comment:create', loadPost), async (req, res) => {
    const { user, post } = paramsOf(req, 'comment:create');
    const [row] = await db
      .insert(comments)
      .values({ ...parse('comment', req.body), postId: post.id, authorId: user.id })
      .returning();
    const comment = row as CommentRow;
    res
      .status(201)
      .location(`/comments/${comment.id}`)
      .json(await present(req, comment));
  });

  app.get('/comments/:id', activity('comment:view', loadComment), async (req, res) => {
    res.json(await present(req, paramsOf(req, loadComment).comment));
  });

  app.delete('/comments/:id', activity('comment:delete', loadComment), async (req, res) => {
    await db.delete(comments).where(eq(comments.id, paramsOf(req, loadComment).comment.id));
    res.status(204).end();
  });
}
