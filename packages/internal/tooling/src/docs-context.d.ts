// The parts of an app that the examples in the manual take for granted.
interface User {
  id: number;
  group: 'admin' | 'premium' | 'ordinary';
  teamIds: number[];
}

interface Post {
  id: number;
  ownerId: number;
  isPublic: boolean;
  status: 'draft' | 'published' | null;
  shares: { teamId: number }[];
}

declare const user: User;
declare const post: Post;
declare const task: import('@bouncer/core').Attach<{ id: number; projectId: number; title: string }>;
declare const bans: { has(id: number): Promise<boolean> };
declare function loadPost(id: string): Promise<Post>;
declare function findPostRow(id: string): Promise<Omit<Post, 'shares'>>;
declare function loadRecentPosts(): Promise<Post[]>;
declare function findReviewed(ids: number[]): Promise<Set<number>>;

declare const app: import('express').Express;
declare const db: import('drizzle-orm/pg-core').PgDatabase<import('drizzle-orm/pg-core').PgQueryResultHKT>;
declare const posts: import('drizzle-orm/pg-core').PgTable;
