import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core';

export const users = pgTable('users', { id: serial().primaryKey(), token: text().notNull() });

export const memberships = pgTable('memberships', {
  organisationId: integer().notNull(),
  userId: integer().notNull(),
  role: text().notNull(),
});

export const folders = pgTable('folders', {
  id: serial().primaryKey(),
  organisationId: integer().notNull(),
  parentId: integer(),
  name: text().notNull(),
});

export const shares = pgTable('shares', {
  folderId: integer().notNull(),
  userId: integer().notNull(),
  access: text({ enum: ['view', 'edit'] }).notNull(),
});

export const documents = pgTable('documents', {
  id: serial().primaryKey(),
  folderId: integer().notNull(),
  title: text().notNull(),
  budget: integer(),
});

export type User = { id: number };
export type Share = typeof shares.$inferSelect;
export type FolderRow = typeof folders.$inferSelect;
export type DocumentRow = typeof documents.$inferSelect;

// The rows as the policy sees them. No relation is ever loaded.
export type Folder = FolderRow & { parent: Folder | null; shares: Share[] };
export type Document = DocumentRow & { folder: Folder };
