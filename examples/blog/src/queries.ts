import type { Plan } from '@bouncer/core';
import { attach, toDrizzle } from '@bouncer/drizzle';
import { and, eq, gt, type SQL } from 'drizzle-orm';
import { HttpError } from './http-error';
import {
  type AttachedComment,
  type AttachedPost,
  type Category,
  type CommentRow,
  categories,
  comments,
  type Database,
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

export function attachPost(db: Database, row: PostRow): AttachedPost {
  return attach(row, posts, { db, relations: postRelations });
}

export function attachComment(db: Database, row: CommentRow): AttachedComment {
  return attach(row, comments, { db, relations: commentRelations });
}

export async function findPost(db: Database, id: number): Promise<AttachedPost> {
  const [row] = await db.select().from(posts).where(eq(posts.id, id));
  if (!row) throw new HttpError(404, `There is no post ${id}`);
  return attachPost(db, row);
}

export async function findCategory(db: Database, id: number): Promise<Category> {
  const [category] = await db.select().from(categories).where(eq(categories.id, id));
  if (!category) throw new HttpError(400, `categoryId: there is no category ${id}`);
  return category;
}

export async function findComment(db: Database, id: number): Promise<AttachedComment> {
  const [row] = await db.select().from(comments).where(eq(comments.id, id));
  if (!row) throw new HttpError(404, `There is no comment ${id}`);
  return attachComment(db, row);
}

export function visiblePosts(plan: Plan): SQL {
  return toDrizzle(plan, posts, { relations: postRelations });
}

export function findPosts(db: Database, plan: Plan, request: PageRequest): Promise<Page<PostRow>> {
  return findPage(db, posts, visiblePosts(plan), request);
}

/** The comments on one post, or on all. */
export function findComments(
  db: Database,
  plan: Plan,
  request: PageRequest,
  postId?: number,
): Promise<Page<CommentRow>> {
  const where = postId ? eq(comments.postId, postId) : undefined;
  return findPage(db, comments, toDrizzle(plan, comments, { relations: commentRelations, where }), request);
}

async function findPage<Table extends typeof posts | typeof comments>(
  db: Database,
  table: Table,
  condition: SQL,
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
