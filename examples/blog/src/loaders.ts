import type { Request } from 'express';
import { parse } from './input';
import { findCategory, findComment, findPost } from './queries';
import type { AttachedComment, AttachedPost, Category, Database } from './schema';

/** The guards' params functions. */
interface Loaders {
  loadPost(req: Request): Promise<{ post: AttachedPost }>;
  loadComment(req: Request): Promise<{ comment: AttachedComment }>;
  loadCategory(req: Request): Promise<{ category: Category }>;
}

export function createLoaders(db: Database): Loaders {
  return {
    loadPost: async (req) => ({ post: await findPost(db, parse('id', req.params.id)) }),
    loadComment: async (req) => ({ comment: await findComment(db, parse('id', req.params.id)) }),
    loadCategory: async (req) => ({ category: await findCategory(db, parse('post', req.body).categoryId) }),
  };
}
