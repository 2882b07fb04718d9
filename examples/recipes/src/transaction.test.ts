import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import { drizzle as embedded } from 'drizzle-orm/pglite';
import { expect, it, onTestFinished } from 'vitest';
import { createPost } from './transaction';

// PGlite has one connection, so only a server shows that the lock is needed.
it('holds a limit against requests at the same moment', async () => {
  const connectionString = process.env.TEST_POSTGRES_URL;
  const db = connectionString
    ? onServer({
        connection: {
          connectionString,
          options: '-c search_path=transactions -c default_transaction_isolation=repeatable\\ read',
        },
      })
    : embedded();
  onTestFinished(() => (connectionString ? db.$client.end() : db.$client.close()));
  for (const statement of [
    'drop schema if exists transactions cascade',
    'create schema transactions',
    'create table users as select 1 as id',
    'create table posts ("ownerId" integer)',
  ])
    await db.execute(statement);

  const results = await Promise.allSettled(Array.from({ length: 10 }, () => createPost(db, { id: 1 })));
  expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual(Array(7).fill('At most 3 posts'));
  await expect(createPost(db, { id: 2 })).rejects.toThrow('no row to lock');
  expect((await db.execute('table posts')).rows).toHaveLength(3);
});
