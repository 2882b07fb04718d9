import type { Plan } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { and, eq, gt, inArray } from 'drizzle-orm';
import { HttpError } from './http-error';
import type { Database } from './schema';
import { type Category, categories, type Post, type PostRow, posts, shares } from './schema';

export interface Page {
  posts: Post[];
  total: number;
  /** The `after` of the next page, or null on the last. */
  next: number | null;
}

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

export async function findPage(db: Database, plan: Plan, after: number, limit: number): Promise<Page> {
  const visible = toDrizzle(plan, posts, { relations: { shares: { table: shares, on: { postId: 'id' } } } });
  const rows = await db
    .select()
    .from(posts)
    .where(and(visible, gt(posts.id, after)))
    .orderBy(posts.id)
    .limit(limit + 1);
  const page = await withShares(db, rows.slice(0, limit));
  const next = rows.length > limit ? (page.at(-1)?.id ?? null) : null;
  return { posts: page, total: await db.$count(posts, visible), next };
}
