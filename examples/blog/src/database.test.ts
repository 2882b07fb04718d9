import { drizzle } from 'drizzle-orm/pglite';
import { expect, it, onTestFinished } from 'vitest';
import { prepareDatabase } from './database';
import { comments } from './schema';

/** A database as the blog made it before it had comments. */
const WITHOUT_COMMENTS = `
  create table users (id serial primary key, name text not null, token text not null unique,
    user_group text not null, is_banned boolean not null);
  create table categories (id serial primary key, owner_id integer not null references users, type text not null);
  create table posts (id serial primary key, owner_id integer not null references users,
    category_id integer not null references categories, title text not null, body text not null, is_public boolean not null);
  create table teams (id serial primary key, name text not null);
  create table members (user_id integer references users, team_id integer references teams, primary key (user_id, team_id));
  create table shares (post_id integer references posts on delete cascade, team_id integer references teams,
    primary key (post_id, team_id));
  create index posts_by_owner on posts (owner_id);
  insert into users values (7, 'kept', 'kept', 'ordinary', false);
  insert into categories values (7, 7, 'articles');
  insert into posts values (7, 7, 7, 'Kept', '', false);
  insert into teams values (7, 'kept');
  insert into members values (7, 7);
  insert into shares values (7, 7)`;

it('opens a database that has no comments table, and keeps its rows', async () => {
  const db = drizzle();
  onTestFinished(() => db.$client.close());
  const readAll = () =>
    db.$client.exec('table users; table categories; table posts; table teams; table members; table shares');
  await db.$client.exec(WITHOUT_COMMENTS);
  const before = await readAll();
  await prepareDatabase(db);
  expect(await readAll()).toEqual(before);
  await db.insert(comments).values({ postId: 7, authorId: 7, body: 'New' });
  expect(await db.$count(comments)).toBe(1);
});
