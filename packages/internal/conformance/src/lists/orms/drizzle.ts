import { attach, toDrizzle } from '@bouncer/drizzle';
import * as drizzle from 'drizzle-orm';
import { relationsBetween } from './relations';

const COLUMNS = {
  postgres: (pg) => ({
    score: pg.real(),
    isPublic: pg.boolean(),
    at: pg.timestamp({ withTimezone: true }),
    until: pg.timestamp({ withTimezone: true }),
    coarse: pg.date({ mode: 'date' }),
    due: pg.date(),
    meta: pg.jsonb(),
    price: pg.numeric(),
    tags: pg.text().array(),
  }),
  sqlite: (lite) => ({
    score: lite.real(),
    isPublic: lite.integer({ mode: 'boolean' }),
    at: lite.integer({ mode: 'timestamp_ms' }),
    until: lite.integer({ mode: 'timestamp_ms' }),
    coarse: lite.integer({ mode: 'timestamp' }),
    due: lite.text(),
    meta: lite.text({ mode: 'json' }),
    price: lite.numeric(),
  }),
  mysql: (my) => ({
    score: my.float(),
    isPublic: my.boolean(),
    at: my.datetime({ fsp: 6 }),
    until: my.datetime({ fsp: 6 }),
    coarse: my.date(),
    due: my.date({ mode: 'string' }),
    meta: my.json(),
    price: my.decimal(),
  }),
};

export function defineTables({ core, sqlDialect }) {
  const { table, integer, text } = core;
  const common = {
    id: integer().primaryKey(),
    parentId: integer(),
    ownerId: integer(),
    seats: integer(),
    status: text(),
    note: text(),
  };
  return {
    posts: table('posts', { ...common, ...COLUMNS[sqlDialect](core) }),
    shares: table('shares', { postId: integer().notNull(), teamId: integer() }),
    links: table('_linked', { A: integer().notNull(), B: integer().notNull() }),
  };
}

/** The config of a database that knows its relations, in this version's way. */
function withRelations({ posts, shares, links }) {
  if (drizzle.defineRelations) {
    const relations = drizzle.defineRelations({ posts, shares, links }, (r) => ({
      posts: {
        shares: r.many.shares({ from: r.posts.id, to: r.shares.postId }),
        parent: r.one.posts({ from: r.posts.parentId, to: r.posts.id, alias: 'tree' }),
        children: r.many.posts({ alias: 'tree' }),
        linked: r.many.posts({
          from: r.posts.id.through(r.links.A),
          to: r.posts.id.through(r.links.B),
          alias: 'linked',
        }),
      },
    }));
    return { relations };
  }
  const ofPosts = drizzle.relations(posts, ({ one, many }) => ({
    shares: many(shares),
    parent: one(posts, { fields: [posts.parentId], references: [posts.id], relationName: 'tree' }),
    children: many(posts, { relationName: 'tree' }),
  }));
  const ofShares = drizzle.relations(shares, ({ one }) => ({
    post: one(posts, { fields: [shares.postId], references: [posts.id] }),
  }));
  return { schema: { posts, shares, ofPosts, ofShares } };
}

/** The variant has an alias, and relations that are described by hand. */
export function openDrizzle(database) {
  const { posts, shares, links } = defineTables(database);
  const db = database.drizzle(withRelations({ posts, shares, links }));
  const relations = relationsBetween({ table: posts }, { table: shares }, { table: links });
  // Before 1.0, Drizzle's own relations have no join tables.
  const optionsFor = (plan) =>
    !drizzle.defineRelations && JSON.stringify(plan).includes('linked') ? { relations } : { db };
  return {
    db,
    posts,
    load: async () => [await db.select().from(posts), await db.select().from(shares)],
    update: (plan, changes) =>
      db
        .update(posts)
        .set(changes)
        .where(toDrizzle(plan, posts, optionsFor(plan))),
    remove: (plan) => db.delete(posts).where(toDrizzle(plan, posts, optionsFor(plan))),
    attach: (rows, isVariant, rule) =>
      isVariant || (rule && optionsFor(rule).relations)
        ? attach(rows, database.core.alias(posts, 'p'), { db: database.db, relations })
        : attach(rows, posts, { db }),
    findEither: (plan, first, second) =>
      db
        .select()
        .from(posts)
        .where(toDrizzle(plan, posts, { db, where: drizzle.sql`id = ${first} or id = ${second}` })),
    find(plan, { isVariant, isNegated, id, walk }) {
      const table = isVariant ? database.core.alias(posts, 'p') : posts;
      const allowed = toDrizzle(plan, table, isVariant ? { relations, walk } : { ...optionsFor(plan), walk });
      const condition = drizzle.sql`${id && drizzle.sql`id = ${id} and `}${isNegated ? drizzle.sql`not ` : undefined}${allowed}`;
      return db.select({ id: table.id }).from(table).where(condition);
    },
  };
}
