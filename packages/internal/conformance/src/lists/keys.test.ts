// Relations whose keys are missing, or do not lead to one row.
import { anyRow, createBouncer, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import * as drizzle from 'drizzle-orm';
import { Kysely } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: { view: ({ row, condition }) => ['is', row, condition] },
});
const planOf = (condition) => bouncer.plan('view', { user: {}, row: anyRow, condition });
const hasTeam = await planOf({ team: { is: { isOpen: 1 } } });

describe.each(DATABASES)("Drizzle's one() on %s", (name) => {
  let database;
  beforeAll(async () => {
    database = await openDatabase(name, 'unique_keys');
  });
  afterAll(() => database.close());

  function translate(declare, plan = hasTeam) {
    const { core } = database;
    const columns = () => ({
      id: core.integer(),
      org: core.integer(),
      code: core.integer(),
      isOpen: core.integer(),
    });
    const { own, extra } = declare(core);
    const [docs, teams] = [
      core.table('docs', columns()),
      core.table('teams', { ...columns(), ...own }, extra),
    ];
    const keysOf = (table) => [table.org, table.code];
    const config = drizzle.defineRelations
      ? {
          relations: drizzle.defineRelations({ docs, teams }, (r) => ({
            docs: { team: r.one.teams({ from: keysOf(r.docs), to: keysOf(r.teams) }) },
          })),
        }
      : {
          schema: {
            docs,
            teams,
            ofDocs: drizzle.relations(docs, ({ one }) => ({
              team: one(teams, { fields: keysOf(docs), references: keysOf(teams) }),
            })),
          },
        };
    return toDrizzle(plan, docs, { db: database.drizzle(config) });
  }

  const isUnique = ({ integer }) => ({ own: { code: integer().unique() } });
  it.each([
    ['a unique column', isUnique],
    ['a primary key', ({ primaryKey }) => ({ extra: (t) => [primaryKey({ columns: [t.code, t.org] })] })],
    ['a unique constraint', ({ unique }) => ({ extra: (t) => [unique().on(t.org, t.code)] })],
    ['a unique index', ({ uniqueIndex }) => ({ extra: (t) => [uniqueIndex('i').on(t.code)] })],
  ])('is taken over %s', (_, declare) => {
    expect(translate(declare)).toBeInstanceOf(drizzle.SQL);
  });

  it.each([
    ['no key', ({ integer }) => ({ own: { id: integer().primaryKey() } })],
    ['a part of a key', ({ unique }) => ({ extra: (t) => [unique().on(t.org, t.code, t.id)] })],
    ['a plain index', ({ index }) => ({ extra: (t) => [index('i').on(t.org, t.code)] })],
    [
      'a foreign key',
      ({ foreignKey }) => ({ extra: (t) => [foreignKey({ columns: [t.code], foreignColumns: [t.id] })] }),
    ],
    ...(name === 'MariaDB'
      ? []
      : [
          [
            'a partial index',
            ({ uniqueIndex }) => ({ extra: (t) => [uniqueIndex('i').on(t.code).where(drizzle.sql`id > 1`)] }),
          ],
        ]),
  ])('is refused over %s', (_, declare) => {
    expect(() => translate(declare)).toThrow(
      /"team" is a one\(\) over "org", "code" of "teams".*Declare it unique/,
    );
  });

  it.runIf(drizzle.defineRelations)("is an alias's own, and may lead to a view with a key", () => {
    const { alias, integer, table, view } = database.core;
    const docs = table('docs', { mine: integer(), theirs: integer() });
    const copy = alias(docs, 'copy');
    const teams = view('teams', { id: integer().primaryKey(), isOpen: integer() }).existing();
    const relations = drizzle.defineRelations({ docs, copy, teams }, (r) => ({
      docs: { team: r.one.teams({ from: r.docs.mine, to: r.teams.id }) },
      copy: { team: r.one.teams({ from: r.copy.theirs, to: r.teams.id }) },
    }));
    const db = database.drizzle({ relations });
    const textOf = (from) =>
      db
        .select({ one: drizzle.sql`1` })
        .from(from)
        .where(toDrizzle(hasTeam, from, { db }))
        .toSQL().sql;
    expect([textOf(docs), textOf(copy)]).toEqual([
      expect.stringContaining('mine'),
      expect.stringContaining('theirs'),
    ]);
    expect(() => textOf(alias(docs, 'third'))).toThrow('Several aliases');
  });

  it.runIf(name === 'MariaDB')(
    'is not changed by the cascade of a delete, nor is a relation in Kysely',
    async () => {
      const { integer, table } = database.core;
      const [docs, holds] = [
        table('docs', { id: integer(), org: integer() }),
        table('holds', { org: integer() }),
      ];
      const plan = await planOf({ holds: { none: true } });
      const first = { kind: 'compare', field: 'id', operator: 'eq', value: 1 };
      const either = { kind: 'some', condition: { kind: 'or', conditions: [first, plan.condition] } };
      const on = { org: 'org' };
      const columns = { id: 'number', org: 'number' };
      const options = { dialect: 'mysql', columns, relations: { holds: { table: 'holds', on, columns } } };
      const kysely = new Kysely({ dialect: database.dialect });
      for (const remove of [
        () =>
          database.db
            .delete(docs)
            .where(toDrizzle(either, docs, { relations: { holds: { table: holds, on } } })),
        () =>
          kysely
            .deleteFrom('docs')
            .where(toKysely(either, 'docs as docs', options))
            .execute(),
      ]) {
        await database.exec(`drop table if exists holds, docs; create table docs (id int primary key, org int);
        create table holds (org int, doc int references docs (id) on delete cascade);
        insert into docs values (1, 1), (2, 1); insert into holds values (1, 1)`);
        await remove();
        expect(await database.db.select().from(docs)).toEqual([{ id: 2, org: 1 }]);
      }
    },
  );

  it('is not tested as many rows, and says where relations come from', async () => {
    const asMany = await planOf({ team: { some: true } });
    expect(() => translate(isUnique, asMany)).toThrow('is to one row; test it with is');
    const docs = database.core.table('docs', { id: database.core.integer() });
    expect(() => toDrizzle(hasTeam, docs)).toThrow(/^Unknown relation "team". "docs" has none.*option "db"/);
  });
});

it.each([
  [{ id: 'number' }, undefined, '"teamId". "docs"'],
  [undefined, { isOpen: 'number' }, '"id". "teams"'],
])("names the join key that Kysely's columns lack (%#)", (own, theirs, names) => {
  const relations = { team: { table: 'teams', on: { id: 'teamId' }, columns: theirs } };
  expect(() => toKysely(hasTeam, 'docs as d', { columns: own, relations })).toThrow(
    `Unknown column ${names} has none of that name, and the relation "team" joins on it. If the table has it, add it to its "columns".`,
  );
});
