// Trees that the random rules do not reach: long chains, other keys, and relations that are described wrongly.
import { anyRow, createBouncer, viaAncestors, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { sql } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { CamelCasePlugin, Kysely } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';

const above = (node) => viaAncestors(node, 'parent', (ancestor) => ['isOpen', ancestor]);
const bouncer = createBouncer({
  assertions: { isOpen: where(() => ({ open: 1 })) },
  activities: {
    below: ({ node }) => above(node),
    notBelow: ({ node }) => ['NOT', above(node)],
    atOrBelow: ({ node }) => ['OR', above(node), ['isOpen', node]],
    neither: ({ node }) => ['NOT', ['OR', ['isOpen', node], above(node)]],
  },
});
const MYSQL = {
  dialect: 'mysql',
  columns: Object.fromEntries(['id', 'org', 'n', 'code', 'up', 'open'].map((name) => [name, 'number'])),
};
const planOf = (name) => bouncer.plan(name, { user: {}, node: anyRow });

const coreOf = (name) =>
  ({ SQLite: [lite.sqliteTable, lite.integer], MariaDB: [my.mysqlTable, my.int] })[name] ?? [
    pg.pgTable,
    pg.integer,
  ];

describe.each(DATABASES)('on %s', (name) => {
  const [table, integer] = coreOf(name);
  const isMariadb = name === 'MariaDB';
  const columns = () => ({
    id: integer().primaryKey(),
    org: integer().notNull(),
    n: integer().notNull(),
    code: integer(),
    up: integer(),
    open: integer(),
  });
  const [nodes, others] = [table('nodes', columns()), table('others', columns())];
  let database;
  let kysely;
  beforeAll(async () => {
    database = await openDatabase(name, 'ancestors');
    kysely = new Kysely({ dialect: database.dialect });
    await database.exec(`create table nodes (id integer primary key, org integer not null, n integer not null, code integer, up integer, open integer);
      create index nodes_up on nodes (up)`);
  });
  afterAll(() => database.close());

  const ids = (rows) => rows.map(({ id }) => id);
  const viaDrizzle = (plan, on) =>
    database.db
      .select()
      .from(nodes)
      .where(toDrizzle(plan, nodes, { relations: { parent: { table: nodes, on } } }))
      .orderBy(nodes.id);
  const viaKysely = (plan, on, from = 'nodes', given = from) =>
    kysely
      .selectFrom(from)
      .selectAll()
      .where(
        toKysely(plan, given, {
          ...(isMariadb && MYSQL),
          relations: { parent: { table: 'nodes', on, columns: isMariadb ? MYSQL.columns : undefined } },
        }),
      )
      .orderBy('id');

  it.each([
    ['an id', { id: 'up' }],
    ['two columns', { org: 'org', n: 'up' }],
    ['a column that may be NULL', { code: 'up' }],
    ['two columns, of which one may be NULL', { org: 'org', code: 'up' }],
  ])('agrees with single checks where the key is %s', async (_, on) => {
    // Two organisations with the same numbers, and cycles of one, two and three.
    const ups = [1, 3, 2, 2, 4, 7, 8, 6, null, 9, 10, 99];
    const rows = [1, 2].flatMap((org) =>
      ups.map((up, index) => {
        const [n, id] = [index + 1, index + 1 + (org - 1) * 12];
        const open = (org === 1 ? [1, 2, 6, 7, 9] : [4, 8, 10, 11]).includes(n) ? 1 : n % 2 ? 0 : null;
        return { id, org, n, code: n === 5 || n === 11 ? null : 'org' in on ? n : id, up, open };
      }),
    );
    await database.exec('delete from nodes');
    await database.db.insert(nodes).values(rows);
    for (const row of rows)
      row.parent =
        rows.find((other) =>
          Object.entries(on).every(([key, own]) => row[own] !== null && other[key] === row[own]),
        ) ?? null;

    for (const activity of bouncer.activityNames) {
      const expected = ids(await bouncer.filter(activity, rows, (node) => ({ user: {}, node })));
      const plan = await planOf(activity);
      expect(expected.length % rows.length).toBeGreaterThan(0);
      const finds = [
        () => viaDrizzle(plan, on),
        ...[[], ['nodes as x'], ['nodes as x', 'x']].map(
          (names) => () => viaKysely(plan, on, ...names).execute(),
        ),
      ];
      for (const [position, find] of finds.entries()) {
        // MariaDB cannot walk up from each row, and only Drizzle knows that these keys are never NULL.
        const isKeyed = position === 0 ? !('code' in on) : position < 3 && 'id' in on;
        if (isMariadb && !isKeyed) expect(find).toThrow('On MySQL, viaAncestors needs');
        else expect(ids(await find())).toEqual(expected);
      }
    }
  });

  it.runIf(isMariadb)('fails, and does not cut the list short, past the limit on recursion', async () => {
    await database.exec(
      'delete from nodes; insert into nodes select seq, 1, seq, seq, seq - 1, seq = 1 from seq_1_to_1100',
    );
    for (const activity of bouncer.activityNames)
      await expect(viaKysely(await planOf(activity), { id: 'up' }).execute()).rejects.toThrow(
        'raise max_recursive_iterations',
      );
    await database.exec('delete from nodes where id > 20');
  });

  it('follows a chain of 10,000, where every row meets the rule too', {
    tags: ['soak'],
    timeout: 180_000,
  }, async () => {
    if (isMariadb) await database.db.execute(sql`set max_recursive_iterations = 100000`);
    await database.exec(`delete from nodes; insert into nodes
      with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < 10000)
      select n, 1, n, n, nullif(n - 1, 0), case when n = 1 then 1 end from numbers; analyze ${isMariadb ? 'table ' : ''}nodes`);
    for (const change of ['select 1', 'update nodes set open = 1']) {
      await database.exec(change);
      expect(await viaDrizzle(await planOf('below'), { id: 'up' })).toHaveLength(9999);
      expect(await viaKysely(await planOf('atOrBelow'), { id: 'up' }).execute()).toHaveLength(10_000);
    }
  });

  it('is never NULL, on the empty side of an outer join too', async () => {
    const relations = { parent: { table: nodes, on: { id: 'up' } } };
    const found = await database.db
      .select({ id: nodes.id })
      .from(sql`(select 1) as one`)
      .leftJoin(nodes, sql`1 = 0`)
      .where(toDrizzle(await planOf('notBelow'), nodes, { relations }));
    expect(found).toEqual([{ id: null }]);
  });

  it.skipIf(isMariadb)("reaches every table through Kysely's withSchema", async () => {
    for (const activity of ['below', 'atOrBelow']) {
      const condition = toKysely(await planOf(activity), 'nodes', {
        relations: { parent: { table: 'nodes', on: { id: 'up' } } },
      });
      const { sql: text } = kysely
        .withSchema('tenant')
        .selectFrom('nodes')
        .selectAll()
        .where(condition)
        .compile();
      expect([text.match(/from "tenant"."nodes"/g).length, text.includes('from "nodes"')]).toEqual([
        3,
        false,
      ]);
    }
  });

  it("does not give the root's relations to a table that may be another", () => {
    const condition = {
      kind: 'ancestors',
      relation: 'parent',
      condition: { kind: 'exists', relation: 'shares', to: 'many' },
    };
    const relations = {
      parent: { table: 'nodes', on: { id: 'up' } },
      shares: { table: 'file_shares', on: { file: 'id' } },
    };
    expect(() => toKysely({ kind: 'some', condition }, 'files', { relations })).toThrow(
      'Unknown relation "shares"',
    );
  });

  it("keeps its own names from Kysely's plugins", async () => {
    const plugin = new CamelCasePlugin({ underscoreBeforeDigits: true });
    const query = viaKysely(await planOf('below'), { id: 'up' });
    expect(await query.withPlugin(plugin).execute()).toEqual(await query.execute());
  });

  it('refuses a relation that leads to another table', async () => {
    const plan = await planOf('below');
    const parent = { table: nodes, on: { id: 'up' } };
    const toOthers = { ...parent, relations: { parent: { ...parent, table: others } } };
    const byOtherKey = {
      table: 'nodes',
      on: { id: 'up' },
      relations: { parent: { table: 'nodes', on: { code: 'up' } } },
    };
    for (const translate of [
      () => toDrizzle(plan, others, { relations: { parent } }),
      () => toDrizzle(plan, nodes, { relations: { parent: toOthers } }),
      () => toKysely(plan, 'others', { relations: { parent: byOtherKey } }),
    ])
      expect(translate).toThrow('viaAncestors needs a relation from a table to itself');
  });
});
