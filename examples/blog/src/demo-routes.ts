// For the demo only. These routes show anyone the accounts and the inside of the policy. Do not ship them.
import { anyRow, type Explanation } from '@bouncer/core';
import { publicRoute } from '@bouncer/express';
import type { Express } from 'express';
import { parse, type Question } from './input';
import type { Policy } from './policy';
import { findCategory, findComment, findPost, visiblePosts } from './queries';
import {
  type AttachedPost,
  type Category,
  categories,
  type Database,
  type Post,
  posts,
  teams,
  type User,
  users,
} from './schema';

export interface Directory {
  users: (typeof users.$inferSelect)[];
  teams: (typeof teams.$inferSelect)[];
  categories: Category[];
}

export type Why = Pick<Explanation, 'outcome' | 'tree'>;

export function addDemoRoutes(app: Express, db: Database, bouncer: Policy): void {
  /** `id` is that of the row which the activity takes. */
  async function explain(user: User | undefined, { activity, id }: Question): Promise<Explanation> {
    if (activity === 'post:create')
      return bouncer.explain(activity, { user, category: await findCategory(db, id) });
    if (activity === 'comment:view' || activity === 'comment:delete') {
      // With its post loaded, the explanation goes on inside the via.
      const row = await findComment(db, id);
      const post = (await findPost(db, row.postId)) as AttachedPost & Post;
      return bouncer.explain(activity, { user, comment: { ...row, post } });
    }
    return bouncer.explain(activity, { user, post: await findPost(db, id) });
  }

  app.get('/demo/directory', publicRoute(), async (_req, res) => {
    res.json({
      users: await db.select().from(users).orderBy(users.id),
      teams: await db.select().from(teams).orderBy(teams.id),
      categories: await db.select().from(categories).orderBy(categories.id),
    } satisfies Directory);
  });

  app.get('/demo/why', publicRoute(), async (req, res) => {
    const { outcome, tree } = await explain(req.user, parse('question', req.query));
    res.json({ outcome, tree } satisfies Why);
  });

  app.get('/demo/sql', publicRoute(), async (req, res) => {
    const plan = await bouncer.plan('post:view', { user: req.user, post: anyRow });
    res.json(db.select({ id: posts.id }).from(posts).where(visiblePosts(plan)).toSQL());
  });
}
