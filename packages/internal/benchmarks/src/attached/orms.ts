// A wiki's pages, as each ORM attaches one. All but TypeORM share one connection.
import type { Attach, Plan } from '@bouncer/core';
import * as forDrizzle from '@bouncer/drizzle';
import * as forKysely from '@bouncer/kysely';
import * as forPrisma from '@bouncer/prisma';
import * as forTypeOrm from '@bouncer/typeorm';
import { PrismaPg } from '@prisma/adapter-pg';
import { desc, type SQL } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { boolean, integer, pgTable } from 'drizzle-orm/pg-core';
import { Kysely, PostgresDialect } from 'kysely';
import type { Pool } from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { generatePrisma } from '../generate-prisma';

export type PageRow = { id: number; parent_id: number | null; restricted: boolean };
export type AttachPage = (row: PageRow) => Attach<PageRow>;

const pages = pgTable('pages', {
  id: integer().primaryKey(),
  parent_id: integer(),
  restricted: boolean().notNull(),
});
const readers = pgTable('readers', { page: integer().notNull(), member: integer().notNull() });
const relations = {
  parent: { table: pages, on: { id: 'parent_id' } },
  readers: { table: readers, on: { page: 'id' } },
};

const KYSELY = {
  columns: { id: 'number', parent_id: 'number', restricted: 'boolean' },
  relations: {
    parent: { table: 'pages', on: { id: 'parent_id' } },
    readers: { table: 'readers', on: { page: 'id' } },
  },
} as const;

const ENTITIES = [
  new EntitySchema<Record<string, unknown>>({
    name: 'pages',
    columns: {
      id: { type: Number, primary: true },
      parent_id: { type: Number, nullable: true },
      restricted: { type: Boolean },
    },
    relations: {
      parent: { type: 'many-to-one', target: 'pages', joinColumn: { name: 'parent_id' } },
      readers: { type: 'one-to-many', target: 'readers', inverseSide: 'of' },
    },
  }),
  new EntitySchema<Record<string, unknown>>({
    name: 'readers',
    columns: { page: { type: Number, primary: true }, member: { type: Number, primary: true } },
    relations: { of: { type: 'many-to-one', target: 'pages', joinColumn: { name: 'page' } } },
  }),
];

const MODELS = `model pages {
  id         Int       @id
  parent_id  Int?
  restricted Boolean
  parent     pages?    @relation("tree", fields: [parent_id], references: [id])
  children   pages[]   @relation("tree")
  readers    readers[]
}
model readers {
  page   Int
  member Int
  of     pages @relation(fields: [page], references: [id])
  @@id([page, member])
}`;

/** The query for the ids of the pages that a plan allows, and a condition of the caller's. */
export function listPages(
  pool: Pool,
  plan: Plan,
  where: SQL | undefined,
  walk: 'up' | 'down',
): PromiseLike<unknown> {
  const allowed = forDrizzle.toDrizzle(plan, pages, { relations, where, walk });
  return drizzle(pool).select({ id: pages.id }).from(pages).where(allowed).orderBy(desc(pages.id)).limit(20);
}

/** `onQuery` is called for each query of any of them. */
export async function openOrms(
  pool: Pool,
  onQuery: () => void,
): Promise<{ orms: Record<string, AttachPage>; close(): Promise<void> }> {
  const db = drizzle(pool, { logger: { logQuery: onQuery } });
  const kysely = new Kysely({ dialect: new PostgresDialect({ pool }), log: onQuery });
  const url = process.env.TEST_POSTGRES_URL;
  const source = await new DataSource({
    type: 'postgres',
    url,
    schema: 'bench',
    entities: ENTITIES,
  }).initialize();
  source.logger.logQuery = onQuery;
  const { PrismaClient, schema } = await generatePrisma<'pages'>(MODELS);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema: 'bench' }),
    log: [{ emit: 'event', level: 'query' }],
  });
  Reflect.get(prisma, '$on').call(prisma, 'query', onQuery);
  return {
    orms: {
      Drizzle: (row) => forDrizzle.attach(row, pages, { db, relations }),
      Kysely: (row) => forKysely.attach(row, 'pages', { db: kysely, ...KYSELY }),
      TypeORM: (row) => forTypeOrm.attach(row, source.getRepository('pages')),
      Prisma: (row) => forPrisma.attach(row, schema.pages, { db: prisma }),
    },
    close: () => source.destroy(),
  };
}
