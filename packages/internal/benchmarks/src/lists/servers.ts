// A million posts on each server, with NULLs in every column that a rule tests.
import { createPool } from 'mysql2/promise';
import type { Pool } from 'pg';

export type Statement = [text: string, values: unknown[]];

export interface Server {
  readonly name: string;
  readonly dialect: 'postgres' | 'mysql';
  run(statement: Statement): Promise<unknown[]>;
  indexesOf(statement: Statement): Promise<string>;
  close(): Promise<void>;
}

const ROWS = 1_000_000;
const POSTS = `select n as id, nullif(n % 997, 0) as owner, case when n % 89 > 0 then n % 101 = 0 end as open,
  case n % 3 when 0 then 'draft' when 1 then 'live' end as status,
  case when n % 83 > 0 then concat('/', n % 211, '/', n % 7, '/') end as path from numbers`;
const SHARES = 'select n as post, n % 499 as team from numbers where n % 5 = 1';

const tables = (pathIndex: string) => `drop table if exists posts, shares;
  create table posts (id integer primary key, owner integer, open boolean, status varchar(20), path varchar(100));
  create table shares (post integer, team integer, primary key (post, team));
  insert into posts ${POSTS}; insert into shares ${SHARES};
  create index by_owner on posts (owner); create index by_open on posts (open); create index by_path on posts (${pathIndex});
  create index by_team on shares (team, post)`;

const namesIn = (plan: unknown, pattern: RegExp) =>
  [...new Set(JSON.stringify(plan).match(pattern))].sort().join();

export async function fillPostgres(pool: Pool): Promise<Server> {
  await pool.query(
    `create or replace view numbers as select generate_series(1, ${ROWS}) as n; ${tables('path text_pattern_ops')}`,
  );
  await pool.query('vacuum analyze');
  const run = async (statement: Statement) => (await pool.query(...statement)).rows;
  return {
    name: 'PostgreSQL',
    dialect: 'postgres',
    run,
    indexesOf: async ([text, values]) =>
      namesIn(await run([`explain (format json) ${text}`, values]), /(?<="Index Name":")\w+/g),
    close: () => pool.end(),
  };
}

export async function fillMariadb(): Promise<Server | undefined> {
  const uri = process.env.TEST_MARIADB_URL;
  if (!uri) return void console.log('\nLists on MariaDB: not run, since it is not installed.');
  const pool = createPool({ uri, multipleStatements: true, connectionLimit: 1 });
  await pool.query(`create database if not exists bench; use bench;
    create or replace view numbers as select seq as n from seq_1_to_${ROWS}; ${tables('path')}; analyze table posts, shares`);
  const run = async (statement: Statement) => (await pool.query(...statement))[0] as unknown[];
  return {
    name: 'MariaDB',
    dialect: 'mysql',
    run,
    indexesOf: async ([text, values]) =>
      namesIn(await run([`explain ${text}`, values]), /(?<="key":")[\w,]+/g),
    close: () => pool.end(),
  };
}
