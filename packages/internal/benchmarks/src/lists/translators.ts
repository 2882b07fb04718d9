// Each translator that writes SQL, as a function from a plan to a condition with its values.
import type { Plan } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { toTypeOrm } from '@bouncer/typeorm';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import { Kysely, MysqlDialect, PostgresDialect } from 'kysely';
import { DataSource, EntitySchema } from 'typeorm';
import type { Server, Statement } from './servers';

type Translate = (plan: Plan) => Statement;
const on = { post: 'id' };

function drizzleOn({ dialect }: Server): Translate {
  const [posts, shares, compiler] =
    dialect === 'mysql'
      ? [
          my.mysqlTable('posts', {
            id: my.int(),
            owner: my.int(),
            open: my.boolean(),
            status: my.text(),
            path: my.text(),
          }),
          my.mysqlTable('shares', { post: my.int().notNull(), team: my.int().notNull() }),
          new my.MySqlDialect(),
        ]
      : [
          pg.pgTable('posts', {
            id: pg.integer(),
            owner: pg.integer(),
            open: pg.boolean(),
            status: pg.text(),
            path: pg.text(),
          }),
          pg.pgTable('shares', { post: pg.integer().notNull(), team: pg.integer().notNull() }),
          new pg.PgDialect(),
        ];
  return (plan) => {
    const { sql, params } = compiler.sqlToQuery(
      toDrizzle(plan, posts, { relations: { shares: { table: shares, on } } }),
    );
    return [sql, params];
  };
}

function kyselyOn({ dialect }: Server): Translate {
  // It only compiles, and so never asks for its pool.
  const db = new Kysely({ dialect: new (dialect === 'mysql' ? MysqlDialect : PostgresDialect)({} as never) });
  const columns = {
    id: 'number',
    owner: 'number',
    open: 'boolean',
    status: 'string',
    path: 'string',
  } as const;
  const relations = { shares: { table: 'shares', on, columns: { post: 'number', team: 'number' } } } as const;
  return (plan) => {
    const { sql, parameters } = toKysely(plan, 'posts', { dialect, columns, relations }).compile(db);
    return [sql, [...parameters]];
  };
}

async function typeOrmOn({ dialect }: Server): Promise<Translate> {
  const key = { type: Number, primary: true };
  const optional = <Type>(type: Type) => ({ type, nullable: true });
  const entities = [
    new EntitySchema<Record<string, unknown>>({
      name: 'posts',
      columns: {
        id: key,
        owner: optional(Number),
        open: optional(Boolean),
        status: optional(String),
        path: optional(String),
      },
      relations: { shares: { type: 'one-to-many', target: 'shares', inverseSide: 'of' } },
    }),
    new EntitySchema<Record<string, unknown>>({
      name: 'shares',
      columns: { post: key, team: key },
      relations: { of: { type: 'many-to-one', target: 'posts', joinColumn: { name: 'post' } } },
    }),
  ];
  const source = new DataSource(
    dialect === 'mysql'
      ? { type: 'mariadb', url: `${process.env.TEST_MARIADB_URL}/bench`, entities }
      : { type: 'postgres', url: process.env.TEST_POSTGRES_URL, entities },
  );
  // Only its metadata is needed.
  await (await source.initialize()).destroy();
  return (plan) => {
    const builder = source.createQueryBuilder('posts', 'posts');
    return source.driver.escapeQueryWithParameters(
      toTypeOrm(plan, builder),
      builder.getParameters(),
    ) as Statement;
  };
}

export async function translatorsOn(server: Server): Promise<Record<string, Translate>> {
  return { Drizzle: drizzleOn(server), Kysely: kyselyOn(server), TypeORM: await typeOrmOn(server) };
}
