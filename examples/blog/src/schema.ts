import type { Attach } from '@bouncer/core';
import {
  boolean,
  integer,
  type PgDatabase,
  type PgQueryResultHKT,
  pgTable,
  serial,
  text,
} from 'drizzle-orm/pg-core';

export type Database = PgDatabase<PgQueryResultHKT>;

export const users = pgTable('users', {
  id: serial('id').primaryKey(),
  name: text('name').notNull(),
  token: text('token').notNull(),
  group: text('user_group', { enum: ['admin', 'premium', 'ordinary'] }).notNull(),
  isBanned: boolean('is_banned').notNull(),
});

export const categories = pgTable('categories', {
  id: serial('id').primaryKey(),
  ownerId: integer('owner_id').notNull(),
  type: text('type', { enum: ['articles', 'ads'] }).notNull(),
});

export const posts = pgTable('posts', {
  id: serial('id').primaryKey(),
  ownerId: integer('owner_id').notNull(),
  categoryId: integer('category_id').notNull(),
  title: text('title').notNull(),
  body: text('body').notNull(),
  isPublic: boolean('is_public').notNull(),
});

export const teams = pgTable('teams', {
  id: serial('id').primaryKey(),
  name: text('name').notNull(),
});

export const members = pgTable('members', {
  userId: integer('user_id').notNull(),
  teamId: integer('team_id').notNull(),
});

export const shares = pgTable('shares', {
  postId: integer('post_id').notNull(),
  teamId: integer('team_id').notNull(),
});

export const comments = pgTable('comments', {
  id: serial('id').primaryKey(),
  postId: integer('post_id').notNull(),
  authorId: integer('author_id').notNull(),
  body: text('body').notNull(),
});

export type User = Omit<typeof users.$inferSelect, 'token'> & { teamIds: number[] };
export type Category = typeof categories.$inferSelect;
export type PostRow = typeof posts.$inferSelect;
export type Post = PostRow & { shares: { teamId: number }[] };
export type CommentRow = typeof comments.$inferSelect;
export type Comment = CommentRow & { post: Post };
export type AttachedPost = Attach<PostRow>;
export type AttachedComment = Attach<CommentRow>;
