import { anyRow, createSnapshot, type Snapshot } from '@bouncer/core';
import type { Policy } from './policy';
import type { Category, Comment, Post, User } from './schema';

/** The page imports this type, and nothing else of the policy. */
export type BlogSnapshot = Snapshot<{
  'post:create': Category;
  'post:update': Post;
  'post:share': Post;
  'post:delete': Post;
  'comment:create': Post;
  'comment:delete': Comment;
}>;

/** What the page needs, to show the right buttons. */
export function snapshotFor(bouncer: Policy, user: User | undefined): Promise<BlogSnapshot> {
  return createSnapshot(bouncer, user, {
    'post:create': { category: anyRow },
    'post:update': { post: anyRow },
    'post:share': { post: anyRow },
    'post:delete': { post: anyRow },
    'comment:create': { post: anyRow },
    'comment:delete': { comment: anyRow },
  });
}
