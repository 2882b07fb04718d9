// Each kind of column, in time zones east and west of UTC. Rows are loaded through the ORM that is tested, and every
// test of every value must find the rows that single checks allow.
import { anyRow, createBouncer, field, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { toPrisma } from '@bouncer/prisma';
import { toTypeOrmWhere } from '@bouncer/typeorm';
import { Kysely, sql } from 'kysely';
import { EntitySchema } from 'typeorm';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DAYS, instants, MYSQL, POSTGRES, SQLITE } from './column-cases';
import { DATABASES, IS_PREVIOUS_MAJORS, openDatabase } from './databases';
import { openPrisma } from './orms/prisma-client';

const bouncer = createBouncer({
  assertions: { is: where((value) => ({ value })) },
  activities: { view: ({ row, test }) => ['is', row, test] },
});

function testsOf(values) {
  const isOrdered = values.length > 0 && !/string|boolean/.test(typeof values[0]);
  const tests = values.flatMap((value) =>
    (isOrdered ? ['ne', 'lt', 'gt'] : ['eq', 'ne']).map((operator) => ({ [operator]: value })),
  );
  return [{ eq: null }, { ne: null }, { in: values }, { notIn: [...values.slice(-2), null] }, ...tests];
}

const ZONES = IS_PREVIOUS_MAJORS
  ? ['Europe/Berlin']
  : ['UTC', 'Europe/Berlin', 'America/New_York', 'America/Havana'];
const PRISMA_TYPES = [...new Set(POSTGRES.flatMap(({ prisma }) => prisma ?? []))];
const PRISMA_MODELS = PRISMA_TYPES.map(
  (type, n) => `model Thing${n} {\n id Int @id\n value ${type}\n other ${type}\n}`,
);

describe.each(DATABASES)('on %s', (name) => {
  let database;
  let client;
  beforeAll(async () => {
    database = await openDatabase(name, 'column_types');
    if (database.sqlDialect === 'postgres')
      await database.exec(
        "create type tier as enum ('free', 'paid'); create type level as enum ('1', '2', '10')",
      );
    if (name === 'PostgreSQL')
      client = await openPrisma(database, `enum tier {\n free\n paid\n}\n${PRISMA_MODELS.join('\n')}`);
  });
  afterAll(async () => {
    await client?.prisma.$disconnect();
    await database.close();
  });
  afterEach(() => vi.unstubAllEnvs());

  async function expectAgreement({ values = [], tests = [], extremes = [], isOpaque }, rows, find) {
    const loaded = isOpaque ? [] : rows.flatMap(({ value }) => value ?? []);
    const distinct = [...new Map([...loaded, ...values].map((value) => [value.valueOf(), value])).values()];
    const disagreements = [];
    for (const test of [...testsOf(distinct), ...tests, ...extremes]) {
      const allowed = await bouncer.filter('view', rows, (row) => ({ user: {}, row, test }));
      const plan = await bouncer.plan('view', { user: {}, row: anyRow, test });
      const found = await find(plan).catch((error) => [{ id: error.cause?.message ?? error.message }]);
      const [expected, actual] = [allowed, found].map((list) => list.map(({ id }) => id).join());
      if (actual !== expected) disagreements.push({ test, expected, actual });
    }
    expect(disagreements.slice(0, 3)).toEqual([]);
  }

  async function fill(type, stored, table = 'things') {
    const values = [...stored.map((text) => `'${text}'`), 'null'];
    const rows = values.flatMap((value, n) =>
      [0, 1].map((shift) => `(${2 * n + shift}, ${value}, ${values[(n + shift) % values.length]})`),
    );
    await database.exec(
      `drop table if exists ${table}; create table ${table} (id integer, value ${type}, other ${type}); insert into ${table} values ${rows}`,
    );
    // MariaDB compares in other ways where it has an index.
    if (name === 'MariaDB' && !/text|json/.test(type))
      await database.exec('create index by_value on things (value)');
  }
  const selectThings = () =>
    new Kysely({ dialect: database.dialect }).selectFrom('things').selectAll().orderBy('id');
  /** PostgreSQL needs no dialect, and SQLite none for a column that is not declared. */
  const kyselyOptions = (declared) =>
    declared && {
      columns: { value: declared, other: declared },
      dialect: /^P/.test(name) ? undefined : database.sqlDialect,
    };

  const cases = ({ SQLite: SQLITE, MariaDB: MYSQL }[name] ?? POSTGRES)
    .filter(({ only = name }) => only === name)
    .flatMap((column) => (column.zones ? ZONES : ['UTC']).map((zone) => ({ ...column, zone })));

  it.each(cases.filter(({ drizzle }) => drizzle))('Drizzle agrees on $type in $zone', async (column) => {
    vi.stubEnv('TZ', column.zone);
    await fill(column.type, column.stored);
    const { table, integer } = database.core;
    // A column's builder keeps the first name that it is given.
    const named = (key) =>
      Object.assign(Object.create(column.drizzle), { config: { ...column.drizzle.config, name: key } });
    const things = table('things', { id: integer(), value: named('value'), other: named('other') });
    const select = () => database.db.select().from(things).orderBy(things.id);
    await expectAgreement(column, await select(), async (plan) => select().where(toDrizzle(plan, things)));
  });

  it.each(cases.flatMap((column) => (column.kysely ?? []).map((declared) => ({ ...column, declared }))))(
    'Kysely agrees on $type, declared as $declared, in $zone',
    async (column) => {
      const { declared, load = (value) => value } = column;
      vi.stubEnv('TZ', column.zone);
      await fill(column.type, column.stored);
      const convert = (value) => (value === null ? null : load(value));
      const rows = (await selectThings().execute()).map(({ id, value, other }) => ({
        id,
        value: convert(value),
        other: convert(other),
      }));
      await expectAgreement(column, rows, async (plan) =>
        selectThings()
          .where(toKysely(plan, 'things', kyselyOptions(declared)))
          .execute(),
      );
    },
  );

  it.each(cases.filter(({ typeorm }) => typeorm && name !== 'PGlite'))(
    'TypeORM agrees on $type in $zone',
    async (column) => {
      vi.stubEnv('TZ', column.zone);
      await fill(column.type, column.stored);
      const value = { ...column.typeorm, nullable: true };
      const source = await database.typeorm([
        new EntitySchema({
          name: 'things',
          columns: { id: { type: Number, primary: true }, value, other: value },
        }),
      ]);
      onTestFinished(() => source.destroy());
      const [things, order] = [source.getRepository('things'), { id: 'ASC' }];
      await expectAgreement(column, await things.find({ order }), async (plan) =>
        things.find({ where: toTypeOrmWhere(plan, things), order }),
      );
    },
  );

  it.each(cases.filter(({ prisma }) => prisma && name === 'PostgreSQL'))(
    'Prisma agrees on $prisma in $zone',
    async (column) => {
      vi.stubEnv('TZ', column.zone);
      const n = PRISMA_TYPES.indexOf(column.prisma);
      await fill(column.type, column.stored, `"Thing${n}"`);
      const find = (where) => client.prisma[`thing${n}`].findMany({ where, orderBy: { id: 'asc' } });
      await expectAgreement(
        /Float/.test(column.prisma) ? { ...column, extremes: [] } : column,
        await find({}),
        async (plan) => find(toPrisma(plan, client.schema[`Thing${n}`])),
      );
    },
  );

  it.skipIf(name === 'MariaDB')('Kysely takes a long list of strings that look like numbers', async () => {
    await fill('text', ['00007', '7']);
    const test = { in: Array.from({ length: 30_000 }, (_, n) => `${n}`.padStart(5, '0')) };
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, test });
    expect(await selectThings().where(toKysely(plan, 'things')).execute()).toMatchObject([
      { value: '00007' },
      { value: '00007' },
    ]);
  });

  it
    .skipIf(name === 'MariaDB')
    .each([
      ['real', undefined, 4.2],
      ['real', 'number', { gt: 4.2, lt: 4.3 }],
      ['text', undefined, '007'],
      ...(name === 'SQLite'
        ? [['text', 'iso', new Date(0)]]
        : [undefined, 'timestamp'].flatMap((declared) =>
            instants('2026-01-01', '2026-03-29T01:30Z', '2026-10-25T01:30Z').map((date) => [
              'timestamptz',
              declared,
              date,
            ]),
          )),
    ])('Kysely uses the index of a %s, declared as %s, for %j', async (type, declared, test) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    await fill(type, []);
    await database.exec('create index by_value on things (value)');
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, test });
    const condition = toKysely(plan, 'things', declared && { columns: { value: declared } });
    const db = new Kysely({ dialect: database.dialect });
    const query = sql`select * from things where ${condition}`;
    const { rows } = await (name === 'SQLite'
      ? sql`explain query plan ${query}`.execute(db)
      : db.transaction().execute(async (transaction) => {
          await sql`set local enable_seqscan = off`.execute(transaction);
          return sql`explain ${query}`.execute(transaction);
        }));
    expect(JSON.stringify(rows)).toMatch(
      /by_value \(value(=\?|>\? AND value<\?)|Index Cond: [^"]*value [>=]/,
    );
  });

  it.runIf(/^P/.test(name))('Kysely fails on a timestamp with a time zone against one without', async () => {
    await fill('timestamp', ['2026-01-01']);
    await database.exec('alter table things alter other type timestamptz');
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, test: { lt: field('other') } });
    await expect(
      selectThings()
        .where(toKysely(plan, 'things', kyselyOptions('timestamp')))
        .execute(),
    ).rejects.toThrow(/without time zone.*with time zone/);
  });

  it('Drizzle compares a custom type that decodes its values with plain values only', async () => {
    const { table, customType } = database.core;
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, test: { startsWith: 'a' } });
    const translate = (own) => () =>
      toDrizzle(plan, table('things', { value: customType({ dataType: () => 'text', ...own })() }));
    expect(translate({})).not.toThrow();
    expect(translate({ fromDriver: (stored) => `a${stored}` })).toThrow('its custom type loads other values');
  });

  it.runIf(name === 'PostgreSQL').each(['Europe/Berlin', 'America/New_York'])(
    "Kysely refuses a 'day' that pg has loaded as local midnight in %s",
    async (zone) => {
      vi.stubEnv('TZ', zone);
      await fill('date', DAYS);
      const [{ value }] = await selectThings().execute();
      const plan = await bouncer.plan('view', { user: {}, row: anyRow, test: { ne: value } });
      expect(() => toKysely(plan, 'things', { columns: { value: 'day' } })).toThrow(/"value".*'localDay'/);
    },
  );
});
