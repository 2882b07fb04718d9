import { sql } from 'drizzle-orm';
import type { Database } from './schema';
import { seed } from './seed';

export interface Connection {
  db: Database;
  close(): Promise<void>;
}

// An app of your own would keep these as drizzle-kit migrations.
const TABLES = [
  `users (id serial primary key, name text not null, token text not null unique,
     user_group text not null, is_banned boolean not null)`,
  'categories (id serial primary key, owner_id integer not null references users, type text not null)',
  `posts (id serial primary key, owner_id integer not null references users,
     category_id integer not null references categories,
     title text not null, body text not null, is_public boolean not null)`,
  'teams (id serial primary key, name text not null)',
  `members (user_id integer references users, team_id integer references teams,
     primary key (user_id, team_id))`,
  `shares (post_id integer references posts on delete cascade, team_id integer references teams,
     primary key (post_id, team_id))`,
  `comments (id serial primary key, post_id integer not null references posts on delete cascade,
     author_id integer not null references users, body text not null)`,
];

/** Opens the server at `url`, or else an embedded PostgreSQL in memory, and fills it if it is empty. */
export async function openDatabase(url: string | undefined): Promise<Connection> {
  const connection = await (url ? connectToServer(url) : startEmbedded());
  await prepareDatabase(connection.db);
  return connection;
}

/** Adds the tables that are missing, and leaves the rows that are there. */
export async function prepareDatabase(db: Database): Promise<void> {
  await db.transaction(async (tx) => {
    for (const table of TABLES) await tx.execute(sql.raw(`create table if not exists ${table}`));
    await tx.execute(sql`create index if not exists posts_by_owner on posts (owner_id)`);
    await tx.execute(sql`create index if not exists comments_by_post on comments (post_id)`);
    await seed(tx);
  });
}

async function connectToServer(url: string): Promise<Connection> {
  const { drizzle } = await import('drizzle-orm/node-postgres');
  const db = drizzle(url);
  // Without a listener, an idle connection that drops would end the process.
  db.$client.on('error', console.error);
  return { db, close: () => db.$client.end() };
}

async function startEmbedded(): Promise<Connection> {
  const { drizzle } = await import('drizzle-orm/pglite');
  const db = drizzle();
  return { db, close: () => db.$client.close() };
}
