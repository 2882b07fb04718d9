// One schema on each database, reached through both query builders. Rows are loaded back through the
// builder, so a single check sees just what an app would.
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { PGlite } from '@electric-sql/pglite';
import { sql as drizzleSql } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import { drizzle as onSqlite } from 'drizzle-orm/sql-js';
import * as lite from 'drizzle-orm/sqlite-core';
import { Kysely, sql as kyselySql, PGliteDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { Pool } from 'pg';
import initSqlJs from 'sql.js';

function defineTables(table, { integer, text }, own) {
  return {
    posts: table('posts', {
      id: integer().primaryKey(),
      parentId: integer(),
      ownerId: integer(),
      status: text(),
      ...own,
    }),
    shares: table('shares', { postId: integer().notNull(), teamId: integer() }),
  };
}

const POSTGRES = {
  tables: defineTables(pg.pgTable, pg, {
    score: pg.real(),
    isPublic: pg.boolean(),
    at: pg.timestamp({ withTimezone: true }),
    coarse: pg.date({ mode: 'date' }),
  }),
  ddl: 'score real, "isPublic" boolean, at timestamptz, coarse date',
  dates: { at: 'timestamp', coarse: 'day' },
  alias: pg.alias,
};
const SQLITE = {
  tables: defineTables(lite.sqliteTable, lite, {
    score: lite.real(),
    isPublic: lite.integer({ mode: 'boolean' }),
    at: lite.integer({ mode: 'timestamp_ms' }),
    coarse: lite.integer({ mode: 'timestamp' }),
  }),
  ddl: 'score real, "isPublic" integer, at integer, coarse integer',
  dates: { at: 'milliseconds', coarse: 'seconds' },
  alias: lite.alias,
};

async function openPglite() {
  const client = new PGlite();
  const db = onPglite(client, { schema: POSTGRES.tables });
  return {
    ...POSTGRES,
    db,
    dialect: new PGliteDialect({ pglite: client }),
    exec: (text) => client.exec(text),
    close: () => client.close(),
  };
}

/** Test files run side by side, so each has a schema of its own. */
async function openServer(schema = 'lists') {
  const pool = new Pool({
    connectionString: process.env.TEST_POSTGRES_URL,
    options: `-c search_path=${schema}`,
  });
  await pool.query(`drop schema if exists ${schema} cascade; create schema ${schema}`);
  const db = onServer(pool, { schema: POSTGRES.tables });
  return {
    ...POSTGRES,
    db,
    dialect: new PostgresDialect({ pool }),
    exec: (text) => pool.query(text),
    close: () => pool.end(),
  };
}

async function openSqlite() {
  const client = new (await initSqlJs()).Database();
  // Kysely speaks better-sqlite3's API, which like this takes neither a boolean nor a date.
  function all(text, parameters) {
    if (parameters.some((value) => typeof value === 'boolean' || value instanceof Date))
      throw new TypeError('SQLite cannot bind that');
    const [{ columns, values } = { values: [] }] = client.exec(text, parameters);
    return values.map((row) => Object.fromEntries(columns.map((name, position) => [name, row[position]])));
  }
  const database = { prepare: (text) => ({ reader: true, all: (parameters) => all(text, parameters) }) };
  const db = onSqlite(client, { schema: SQLITE.tables });
  return {
    ...SQLITE,
    db,
    dialect: new SqliteDialect({ database }),
    exec: (text) => client.exec(text),
    close: () => client.close(),
  };
}

export const DATABASES = {
  PGlite: openPglite,
  SQLite: openSqlite,
  ...(process.env.TEST_POSTGRES_URL && { PostgreSQL: openServer }),
};

export async function open(name) {
  const { db, dialect, tables, ddl, dates, alias, exec, close } = await DATABASES[name]();
  const { posts, shares } = tables;
  await exec(`create table posts (id integer primary key, "parentId" integer, "ownerId" integer, status text, ${ddl});
    create table shares ("postId" integer not null, "teamId" integer)`);

  function optionsFor(postsSource, sharesSource) {
    const relations = { shares: { ...sharesSource, on: { postId: 'id' } } };
    relations.parent = { ...postsSource, on: { id: 'parentId' }, relations };
    relations.children = { ...postsSource, on: { parentId: 'id' }, relations };
    return relations;
  }
  const columns = {
    id: 'number',
    parentId: 'number',
    ownerId: 'number',
    status: 'string',
    score: 'number',
    isPublic: 'boolean',
    ...dates,
  };
  const drizzleOptions = { relations: optionsFor({ table: posts }, { table: shares }) };
  const kyselyOptions = { columns, relations: optionsFor({ table: 'posts', columns }, { table: 'shares' }) };
  const kysely = new Kysely({ dialect });
  const ids = (rows) => rows.map((row) => row.id);

  return {
    db,
    kysely,
    posts,
    exec,
    close,
    drizzleOptions,
    /** The ids that a plan finds. `own` puts the caller's SQL around the expression. */
    builders: {
      async Drizzle(plan, { aliased, own = (_, expression) => expression } = {}) {
        const table = aliased ? alias(posts, 'p') : posts;
        return ids(
          await db
            .select({ id: table.id })
            .from(table)
            .where(own(drizzleSql, toDrizzle(plan, table, drizzleOptions)))
            .orderBy(table.id),
        );
      },
      async Kysely(plan, { aliased, own = (_, expression) => expression } = {}) {
        const query = kysely
          .selectFrom(aliased ? 'posts as p' : 'posts')
          .select('id')
          .orderBy('id');
        return ids(
          await query.where(own(kyselySql, toKysely(plan, aliased ? 'p' : 'posts', kyselyOptions))).execute(),
        );
      },
    },
    async fill(postRows, shareRows = []) {
      await exec('delete from posts; delete from shares');
      await db.insert(posts).values(postRows);
      if (shareRows.length > 0) await db.insert(shares).values(shareRows);
    },
    /** Every post, with its relations loaded. */
    async load() {
      const [rows, shareRows] = [
        await db.select().from(posts).orderBy(posts.id),
        await db.select().from(shares),
      ];
      for (const row of rows) {
        row.shares = shareRows.filter((share) => share.postId === row.id);
        row.parent = rows.find((other) => other.id === row.parentId) ?? null;
        row.children = rows.filter((other) => other.parentId === row.id);
      }
      return rows;
    },
  };
}
