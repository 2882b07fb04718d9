import { anyRow, createBouncer, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import * as drizzle from 'drizzle-orm';
import { integer, sqliteTable, sqliteView } from 'drizzle-orm/sqlite-core';
import { Kysely } from 'kysely';
import { afterAll, expect, it } from 'vitest';
import { IS_PREVIOUS_MAJORS, openDatabase } from './databases';

const [posts, tags] = ['posts', 'tags'].map((name) => sqliteTable(name, { id: integer() }));
const links = sqliteTable('links', { post: integer(), tag: integer() });
const database = await openDatabase('SQLite');
await database.exec(`create table posts (id); insert into posts values (1), (2), (3); create table tags (id); insert into tags values (7), (8);
  create table links (post, tag); insert into links values (1, 7), (1, 8), (2, 7), (3, 9)`);
afterAll(() => database.close());

const { plan } = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: { view: ({ row, condition }) => ['is', row, condition] },
});
const planOf = (condition) => plan('view', { user: {}, row: anyRow, condition });
const onlySeven = await planOf({ tags: { some: true, every: { id: 7 } } });
const find = (options, given = onlySeven) =>
  database.db
    .select()
    .from(posts)
    .where(toDrizzle(given, posts, options));

it('follows a relation through a join table', async () => {
  const relationsOf = (table, join) => ({
    tags: { table, on: { id: 'tag' }, through: { table: join, on: { post: 'id' } } },
  });
  expect(await find({ relations: relationsOf(tags, links) })).toEqual([{ id: 2 }]);
  const query = new Kysely({ dialect: database.dialect }).selectFrom('posts').selectAll();
  expect(
    await query.where(toKysely(onlySeven, 'posts', { relations: relationsOf('tags', 'links') })).execute(),
  ).toEqual([{ id: 2 }]);
  expect(() =>
    find({ relations: { tags: { table: tags, on: { id: 'tag' }, through: { table: links, on: {} } } } }),
  ).toThrow('needs "on"');
});

it('refuses a Drizzle database that has no relations', () => {
  expect(() => find({ db: database.db })).toThrow('was given its relations');
});

it.runIf(IS_PREVIOUS_MAJORS)(
  "takes Drizzle 1.0's own relations, through a table and from a view, and refuses a relation with a where",
  async () => {
    const shown = sqliteView('shown', { id: integer() }).existing();
    await database.exec('create view shown as select * from posts');
    const relations = drizzle.defineRelations({ posts, tags, links, shown }, (r) => ({
      shown: { links: r.many.links({ from: r.shown.id, to: r.links.post }) },
      posts: {
        tags: r.many.tags({ from: r.posts.id.through(r.links.post), to: r.tags.id.through(r.links.tag) }),
        some: r.many.links({ from: r.posts.id, to: r.links.post, where: { tag: 8 } }),
      },
    }));
    const db = database.drizzle({ relations });
    expect(await find({ db })).toEqual([{ id: 2 }]);
    const linked = await planOf({ links: { some: { tag: 8 } } });
    expect(
      await db.query.shown.findMany({ where: { RAW: (view) => toDrizzle(linked, view, { db }) } }),
    ).toEqual([{ id: 1 }]);
    const filtered = await planOf({ some: { some: true } });
    expect(() => find({ db }, filtered)).toThrow('"some" has a where');
  },
);
