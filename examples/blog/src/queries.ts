import type { Plan } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { and, eq, gt, inArray, type SQL } from 'drizzle-orm';
import { HttpError } from './http-error';
import {
  type Category,
  type Comment,
  type CommentRow,
  categories,
  comments,
  type Database,
  type Post,
  type PostRow,
  posts,
  shares,
} from './schema';

export interface Page<Item> {
  items: Item[];
  total: number;
  /** The `after` of the next page, or null on the last. */
  next: number | null;
}

export interface PageRequest {
  after?: number;
  limit: number;
}

const postRelations = { shares: { table: shares, on: { postId: 'id' } } };
const commentRelations = { post: { table: posts, on: { id: 'postId' }, relations: postRelations } };

/** A single check reads a post's shares in memory, so they are loaded with it. */
async function withShares(db: Database, rows: PostRow[]): Promise<Post[]> {
  const found = await db
    .select()
    .from(shares)
    .where(
      inArray(
        shares.postId,
        rows.map(({ id }) => id),
      ),
    );
  return rows.map((row) => ({
    ...row,
    shares: found.filter(({ postId }) => postId === row.id).map(({ teamId }) => ({ teamId })),
  }));
}

export async function findPost(db: Database, id: number): Promise<Post> {
  const [post] = await withShares(db, await db.select().from(posts).where(eq(posts.id, id)));
  if (!post) throw new HttpError(404, `There is no post ${id}`);
  return post;
}

export async function findCategory(db: Database, id: number): Promise<Category> {
  const [category] = await db.select().from(categories).where(eq(categories.id, id));
  if (!category) throw new HttpError(400, `categoryId: there is no category ${id}`);
  return category;
}

/** A single check of a comment reads its post. A comment whose post has just been deleted is left out. */
async function withPosts(db: Database, rows: CommentRow[]): Promise<Comment[]> {
  const ids = rows.map(({ postId }) => postId);
  const found = await withShares(db, await db.select().from(posts).where(inArray(posts.id, ids)));
  return rows.flatMap((row) => found.filter(({ id }) => id === row.postId).map((post) => ({ ...row, post })));
}

export async function findComment(db: Database, id: number): Promise<Comment> {
  const [comment] = await withPosts(db, await db.select().from(comments).where(eq(comments.id, id)));
  if (!comment) throw new HttpError(404, `There is no comment ${id}`);
  return comment;
}

export function visiblePosts(plan: Plan): SQL {
  return toDrizzle(plan, posts, { relations: postRelations });
}

export async function findPosts(db: Database, plan: Plan, request: PageRequest): Promise<Page<Post>> {
  const page = await findPage(db, posts, visiblePosts(plan), request);
  return { ...page, items: await withShares(db, page.items) };
}

/** The comments on one post, or on all. */
export async function findComments(
  db: Database,
  plan: Plan,
  request: PageRequest,
  postId?: number,
): Promise<Page<Comment>> {
  const visible = toDrizzle(plan, comments, { relations: commentRelations });
  const page = await findPage(
    db,
    comments,
    and(visible, postId ? eq(comments.postId, postId) : undefined),
    request,
  );
  return { ...page, items: await withPosts(db, page.items) };
}

async function findPage<Table extends typeof posts | typeof comments>(
  db: Database,
  table: Table,
  condition: SQL | undefined,
  { after = 0, limit }: PageRequest,
): Promise<Page<Table['$inferSelect']>> {
  const rows = await db
    .select()
    .from<typeof posts | typeof comments>(table)
    .where(and(condition, gt(table.id, after)))
    .orderBy(table.id)
    .limit(limit + 1);
  const items = rows.slice(0, limit);
  const next = rows.length > limit ? (items.at(-1)?.id ?? null) : null;
  return { items, total: await db.$count(table, condition), next };
}
