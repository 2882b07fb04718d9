// Where the rows come from: another schema, a view, an outer join.
import { anyRow, createBouncer, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { eq, not, sql } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { Kysely } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, IS_PREVIOUS_MAJORS, openDatabase } from './databases';

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: { view: ({ row, condition }) => ['is', row, condition] },
});
const planOf = (condition) => bouncer.plan('view', { user: {}, row: anyRow, condition });
const ids = (rows) => rows.map(({ id }) => id).sort();
const TENANT = IS_PREVIOUS_MAJORS ? 'tenant_other' : 'tenant';
const isShared = { shares: { some: { team: 1 } } };

describe.each(DATABASES.filter((name) => name !== 'MariaDB'))('on %s', (name) => {
  const isSqlite = name === 'SQLite';
  const { integer } = isSqlite ? lite : pg;
  const [table, view] = isSqlite ? [lite.sqliteTable, lite.sqliteView] : [pg.pgTable, pg.pgView];
  const docs = table('docs', { id: integer().notNull() });
  const shares = table('shares', { doc: integer().notNull(), team: integer().notNull() });
  const declared = view('joined', { id: integer().notNull(), team: integer().notNull() }).existing();
  const built = view('joined').as((builder) =>
    builder
      .select({
        id: docs.id,
        team: shares.team,
        twice: sql`${docs.id} * 2`.as('twice'),
        parsed: sql`${docs.id} * 2`.mapWith((value) => -value).as('twice'),
        typed: sql`${docs.id} * 2`.mapWith(docs.id).as('twice'),
      })
      .from(docs)
      .leftJoin(shares, eq(shares.doc, docs.id)),
  );

  let database;
  beforeAll(async () => {
    database = await openDatabase(name, 'sources');
    await database.exec(
      isSqlite
        ? `attach ':memory:' as ${TENANT}`
        : `drop schema if exists ${TENANT} cascade; create schema ${TENANT}`,
    );
    for (const [prefix, shared] of [
      ['', 1],
      [`${TENANT}.`, 2],
    ]) {
      await database.exec(`create table ${prefix}docs (id integer); insert into ${prefix}docs values (1), (2);
        create table ${prefix}shares (doc integer, team integer); insert into ${prefix}shares values (${shared}, 1)`);
    }
    await database.exec(
      'create view joined as select id, team, id * 2 as twice from docs left join shares on doc = id',
    );
  });
  afterAll(() => database.close());

  it("Kysely reads a relation in the query's own schema, unless the relation names one", async () => {
    const db = new Kysely({ dialect: database.dialect });
    const find = async (from, table, condition = isShared) => {
      const relations = { shares: { table, on: { doc: 'id' } } };
      relations.self = { table: 'docs', on: { id: 'id' }, relations };
      return ids(
        await from
          .selectFrom('docs')
          .select('id')
          .where(toKysely(await planOf(condition), 'docs', { relations }))
          .execute(),
      );
    };
    expect(await find(db, 'shares')).toEqual([1]);
    expect(await find(db.withSchema(TENANT), 'shares')).toEqual([2]);
    expect(await find(db.withSchema(TENANT), 'shares', { self: { is: isShared } })).toEqual([2]);
    expect(await find(db, `${TENANT}.shares`)).toEqual([2]);
  });

  it.runIf(!isSqlite)("Drizzle reads a relation in its table's schema", async () => {
    const tenant = pg.pgSchema(TENANT);
    const own = tenant.table('docs', { id: integer() });
    const relations = {
      shares: { table: tenant.table('shares', { doc: integer(), team: integer() }), on: { doc: 'id' } },
    };
    expect(
      ids(
        await database.db
          .select()
          .from(own)
          .where(toDrizzle(await planOf(isShared), own, { relations })),
      ),
    ).toEqual([2]);
  });

  const findIn = async (source, condition, options) =>
    ids(
      await database.db
        .select({ id: source.id })
        .from(source)
        .where(toDrizzle(await planOf(condition), source, options)),
    );

  it.each([
    ['declared', declared],
    ['built', built],
  ])('Drizzle takes a %s view, as the table and in a relation', async (_, joined) => {
    expect([await findIn(joined, { team: 1 }), await findIn(joined, { team: { ne: 1 } })]).toEqual([
      [1],
      [2],
    ]);
    const relations = { joined: { table: joined, on: { id: 'id' } } };
    expect(await findIn(docs, { joined: { some: { team: { ne: 1 } } } }, { relations })).toEqual([2]);
    expect(
      await findIn(joined, isShared, { relations: { shares: { table: shares, on: { doc: 'id' } } } }),
    ).toEqual([1]);
  });

  it("Drizzle compares a view's computed field, unless it is loaded as something else", async () => {
    expect([await findIn(built, { twice: { gt: 2, ne: null } }), await findIn(built, { typed: 2 })]).toEqual([
      [2],
      [1],
    ]);
    for (const twice of [2.5, '2', new Date(0)])
      await expect(findIn(built, { twice })).rejects.toThrow(/"twice".*mapWith/);
    await expect(findIn(built, { parsed: 2 })).rejects.toThrow(/"parsed".*mapWith/);
  });

  it('a notNull column under a LEFT JOIN gives true or false, never NULL', async () => {
    const find = async (condition) =>
      ids(
        await database.db
          .select({ id: docs.id })
          .from(docs)
          .leftJoin(shares, eq(shares.doc, docs.id))
          .where(condition),
      );
    expect(await find(not(toDrizzle(await planOf({ team: 1 }), shares)))).toEqual([2]);
    expect(await find(toDrizzle(await planOf({ team: { ne: 1 } }), shares))).toEqual([2]);
  });
});
