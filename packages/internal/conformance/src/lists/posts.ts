// One schema on each database, reached through each ORM that runs there.
import { openDatabase } from './databases';
import { defineTables, openDrizzle } from './orms/drizzle';
import { openKysely } from './orms/kysely';
import { openPrisma } from './orms/prisma';
import { openTypeOrm } from './orms/typeorm';
import { linkRows } from './random';

const COLUMNS = {
  postgres:
    'score real, "isPublic" boolean, at timestamptz, until timestamptz, coarse date, due date, meta jsonb, price numeric, tags text[]',
  sqlite:
    'score real, "isPublic" integer, at integer, until integer, coarse integer, due text, meta text, price numeric',
  mysql:
    'score float, "isPublic" boolean, at datetime(6), until datetime(6), coarse date, due date, meta json, price decimal(40, 20)',
};
/** The fields that no ORM can test on a database. */
const LACKS = { postgres: [], sqlite: ['tags', 'price'], mysql: ['tags'] };

const ORMS = { Drizzle: openDrizzle, Kysely: openKysely, TypeORM: openTypeOrm, Prisma: openPrisma };

export const ormsOn = (name) =>
  Object.keys(ORMS).filter((orm) =>
    orm === 'Prisma' ? name === 'PostgreSQL' : orm !== 'TypeORM' || name !== 'PGlite',
  );

export async function openPosts(name) {
  const database = await openDatabase(name, 'lists');
  const { db, exec, sqlDialect } = database;
  const serial = { postgres: 'serial', sqlite: 'integer', mysql: 'integer auto_increment' }[sqlDialect];
  await exec(`create table posts (id integer primary key, "parentId" integer, "ownerId" integer, seats integer, status text, note text, ${COLUMNS[sqlDialect]});
    create table shares (id ${serial} primary key, "postId" integer not null, "teamId" integer);
    create table _linked ("A" integer, "B" integer, primary key ("A", "B"))`);
  const { posts, shares, links } = defineTables(database);

  const orms = {};
  for (const orm of ormsOn(name)) {
    const { load, find, lacks = [], ...rest } = await ORMS[orm](database);
    orms[orm] = {
      ...rest,
      lacks: [...lacks, ...LACKS[sqlDialect]],
      load: async () => linkRows(...(await load()), await db.select().from(links)),
      /** The ids that a plan finds. With `id`, the caller has a filter of its own beside it. */
      find: async (plan, options = {}) =>
        (await find(plan, options)).map(({ id }) => id).sort((a, b) => a - b),
    };
  }
  return {
    ...database,
    orms,
    async fill(postRows, shareRows = [], pairs = []) {
      await exec('delete from posts; delete from shares; delete from _linked');
      await db.insert(posts).values(postRows);
      if (shareRows.length > 0) await db.insert(shares).values(shareRows);
      if (pairs.length > 0) await db.insert(links).values(pairs);
    },
    async close() {
      for (const { close } of Object.values(orms)) await close?.();
      await database.close();
    },
  };
}
