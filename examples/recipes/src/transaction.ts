import { createBouncer, deny } from '@bouncer/core';
import { eq } from 'drizzle-orm';
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable } from 'drizzle-orm/pg-core';

type Database = PgDatabase<PgQueryResultHKT>;
type User = { id: number };

const users = pgTable('users', { id: integer().notNull() });
const posts = pgTable('posts', { ownerId: integer().notNull() });

const bouncer = createBouncer({
  assertions: {
    isUnderLimit: async (user: User, db: Database) =>
      (await db.$count(posts, eq(posts.ownerId, user.id))) < 3 || deny('At most 3 posts'),
  },
  activities: { create: ({ user, db }: { user: User; db: Database }) => ['isUnderLimit', user, db] },
});

export function createPost(db: Database, user: User): Promise<void> {
  return db.transaction(
    async (tx) => {
      // The same user's other requests wait here, and then count this post too.
      const locked = await tx.select().from(users).where(eq(users.id, user.id)).for('update');
      if (locked.length === 0) throw new Error('There is no row to lock for this user');
      await bouncer.authorize('create', { user, db: tx });
      await tx.insert(posts).values({ ownerId: user.id });
    },
    // Under "repeatable read", the count would be from before the wait.
    { isolationLevel: 'read committed' },
  );
}
