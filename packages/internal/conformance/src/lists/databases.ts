// Each database, as Drizzle, Kysely and TypeORM reach it. All three see the same rows.
import { PGlite } from '@electric-sql/pglite';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as onMariadb } from 'drizzle-orm/mysql2';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import { drizzle as onSqlite } from 'drizzle-orm/sql-js';
import * as lite from 'drizzle-orm/sqlite-core';
import { MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import * as mysql from 'mysql2';
import * as postgres from 'pg';
import initSqlJs from 'sql.js';
import { DataSource } from 'typeorm';

/** Whether this run has Drizzle 1.0, Kysely 0.28, TypeORM 0.3 and Prisma 6. */
export const IS_PREVIOUS_MAJORS = process.env.MAJORS === 'previous';

const POSTGRES = { sqlDialect: 'postgres', core: { ...pg, table: pg.pgTable, view: pg.pgView } };

async function openPglite() {
  const client = new PGlite();
  // Kysely 0.28 has no dialect for PGlite, whose `query` is much like pg's.
  const pool = {
    connect: async () => ({ query: (text, values) => client.query(text, values), release() {} }),
  };
  return {
    ...POSTGRES,
    drizzle: (config) => onPglite({ client, ...config }),
    dialect: new PostgresDialect({ pool }),
    exec: (text) => client.exec(text),
    close: () => client.close(),
  };
}

async function openServer(schema) {
  const options = { connectionString: process.env.TEST_POSTGRES_URL, options: `-c search_path=${schema}` };
  const pool = new postgres.Pool(options);
  await pool.query(`drop schema if exists ${schema} cascade; create schema ${schema}`);
  return {
    ...POSTGRES,
    schema,
    drizzle: (config) => onServer({ client: pool, ...config }),
    dialect: new PostgresDialect({ pool }),
    typeorm: (entities) =>
      new DataSource({
        type: 'postgres',
        driver: postgres,
        url: options.connectionString,
        schema,
        extra: options,
        installExtensions: false,
        entities,
      }).initialize(),
    exec: (text) => pool.query(text),
    close: () => pool.end(),
  };
}

async function openMariadb(database) {
  const uri = process.env.TEST_MARIADB_URL;
  const admin = mysql.createConnection({ uri, multipleStatements: true }).promise();
  // With this mode, the tests' own SQL can quote names as it does elsewhere. The ORMs have the default one.
  await admin.query(`drop database if exists ${database}; create database ${database}; use ${database};
    set sql_mode = 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES', time_zone = '+00:00', max_recursive_iterations = 100000`);
  const pool = mysql.createPool({ uri, database, supportBigNumbers: true, connectionLimit: 1 });
  return {
    sqlDialect: 'mysql',
    core: { ...my, table: my.mysqlTable, view: my.mysqlView, integer: my.int },
    drizzle: (config) =>
      IS_PREVIOUS_MAJORS
        ? onMariadb({ client: pool.promise(), ...config })
        : onMariadb(pool, { mode: 'planetscale', ...config }),
    dialect: new MysqlDialect({ pool }),
    typeorm: (entities, options) =>
      new DataSource({ type: 'mariadb', url: `${uri}/${database}`, entities, ...options }).initialize(),
    exec: (text) => admin.query(text),
    close: () => Promise.all([admin.end(), pool.promise().end()]),
  };
}

async function openSqlite() {
  const sqlJs = await initSqlJs();
  const client = new sqlJs.Database();
  // Kysely speaks better-sqlite3's API, which like this takes neither a boolean nor a date.
  function all(text, parameters) {
    if (parameters.some((value) => typeof value === 'boolean' || value instanceof Date))
      throw new TypeError('SQLite cannot bind that');
    const [{ columns, values } = { values: [] }] = client.exec(text, parameters);
    return values.map((row) => Object.fromEntries(columns.map((name, position) => [name, row[position]])));
  }
  const database = { prepare: (text) => ({ reader: true, all: (parameters) => all(text, parameters) }) };
  async function typeorm(entities) {
    const source = await new DataSource({ type: 'sqljs', driver: sqlJs, entities }).initialize();
    source.driver.databaseConnection = Object.assign(Object.create(client), { close() {} });
    return source;
  }
  return {
    sqlDialect: 'sqlite',
    core: { ...lite, table: lite.sqliteTable, view: lite.sqliteView },
    drizzle: (config) => onSqlite(client, config),
    dialect: new SqliteDialect({ database }),
    typeorm,
    exec: (text) => client.exec(text),
    close: () => client.close(),
  };
}

const OPENERS = {
  PGlite: openPglite,
  SQLite: openSqlite,
  ...(process.env.TEST_POSTGRES_URL && { PostgreSQL: openServer }),
  ...(process.env.TEST_MARIADB_URL && { MariaDB: openMariadb }),
};

/** The second run has PGlite only where there is no server to stand for it. */
export const DATABASES = Object.keys(OPENERS).filter(
  (name) => name !== 'PGlite' || !IS_PREVIOUS_MAJORS || !OPENERS.PostgreSQL,
);

/** Test files run side by side, so on a server each has a schema of its own. */
export async function openDatabase(name, schema) {
  const database = await OPENERS[name](IS_PREVIOUS_MAJORS ? `${schema}_other` : schema);
  return { ...database, name, db: database.drizzle({}) };
}
