// Each kind of column, with values at its edges, in time zones east and west of UTC. Rows are loaded through
// the builder that is tested, and every test of every value must find the rows that single checks allow.
import { anyRow, createBouncer, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { Kysely, sql } from 'kysely';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { DATABASES } from './databases';

const bouncer = createBouncer({
  assertions: { is: where((value) => ({ value })) },
  activities: { view: ({ row, test }) => ['is', row, test] },
});

const instants = (...texts) => texts.map((text) => new Date(text));
/** Both ends of the hour that repeats, and of the hour that is skipped, in Berlin, New York and Havana. */
const CLOCK_CHANGES = ['2026-10-25T01', '2026-11-01T06', '2026-11-01T05', '2026-03-29T01', '2026-03-08T07'];
const NEAR_CHANGES = CLOCK_CHANGES.flatMap((hour) =>
  [-1_800_000, -1, 0, 1_800_000, 3_599_999].map((offset) => new Date(Date.parse(`${hour}:00Z`) + offset)),
);
const FAR = [
  ...instants('9999-12-31T23:59:59.999Z', '+010000-01-02', '-000005-01-01'),
  new Date(8.64e15),
  new Date(-8.64e15),
];
const DAYS = ['2026-01-01', '2026-01-02', '2026-10-25', '2026-11-01', '2026-03-08', '9999-12-31'];
const NEAR_MIDNIGHT = [-1, 0, 1, 1_800_000, -1_800_000].map(
  (offset) => new Date(Date.UTC(2026, 0, 2) + offset),
);
const CLOCK_TIMES = [
  '2026-10-25 02',
  '2026-11-01 01',
  '2026-11-01 00',
  '2026-03-29 02',
  '2026-03-29 03',
  '2026-03-08 02',
].flatMap((hour) => [`${hour}:00`, `${hour}:30`, `${hour}:59:59.9995`]);
const UUID = '0a1b2c3d-0000-4000-8000-00000000000f';
const JSON_TEXTS = ['null', ' null\n', '"null"', '0', '{"a":null}'];
const tier = pg.pgEnum('tier', ['free', 'paid']);

/**
 * `stored` is SQL text. Each row's own loaded value is tried too, besides `values`. `kysely` has the types to
 * declare, with undefined for none. `only` names the databases, where not all of the dialect load it so.
 */
const POSTGRES = [
  {
    type: 'date',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    drizzle: pg.date({ mode: 'date' }),
    kysely: [undefined],
  },
  {
    type: 'date',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    kysely: ['localDay'],
    only: 'PostgreSQL',
  },
  {
    type: 'date',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    kysely: ['day', 'utcDay'],
    only: 'PGlite',
  },
  {
    type: 'timestamp',
    stored: [...CLOCK_TIMES, '9999-12-31 23:59:59.999'],
    values: [...NEAR_CHANGES, ...FAR],
    zones: true,
    drizzle: pg.timestamp(),
    kysely: ['localTimestamp'],
  },
  // PGlite loads these as local time and sends a date as UTC, so there the type must say so.
  {
    type: 'timestamp',
    stored: CLOCK_TIMES,
    values: [...NEAR_CHANGES, ...FAR],
    zones: true,
    kysely: [undefined, 'timestamp'],
    only: 'PostgreSQL',
  },
  {
    type: 'timestamptz',
    stored: [...NEAR_CHANGES.map((date) => date.toISOString()), '9999-12-31T23:59:59.999Z'],
    values: FAR,
    zones: true,
    drizzle: pg.timestamp({ withTimezone: true }),
    kysely: [undefined, 'timestamp', 'utcTimestamp'],
  },
  { type: 'json', stored: JSON_TEXTS, isOpaque: true, drizzle: pg.json(), kysely: ['json'] },
  { type: 'jsonb', stored: JSON_TEXTS, isOpaque: true, drizzle: pg.jsonb(), kysely: ['json'] },
  { type: 'tier', stored: ['free', 'paid'], values: ['trial', ''], drizzle: tier(), kysely: ['enum'] },
  {
    type: 'text',
    stored: ['7', '007', UUID],
    values: ['+7', UUID.toUpperCase()],
    kysely: [undefined, 'string'],
  },
  {
    type: 'uuid',
    stored: [UUID],
    values: [UUID.toUpperCase(), UUID.replaceAll('-', '')],
    kysely: [undefined, 'string'],
  },
  {
    type: 'bigint',
    stored: ['7', '0'],
    values: ['007', '+7', ' 7', '-0'],
    kysely: [undefined, 'string'],
    only: 'PostgreSQL',
  },
  {
    type: 'bigint',
    stored: ['7', '0'],
    values: ['007', '7.0', 'x', '', '9'.repeat(30)],
    kysely: ['bigintString'],
    only: 'PostgreSQL',
  },
  {
    type: 'bigint',
    stored: ['9007199254740993'],
    values: [1n, 2n ** 70n],
    drizzle: pg.bigint({ mode: 'bigint' }),
  },
  {
    type: 'bigint',
    stored: ['9007199254740993'],
    values: [1n, 2n ** 70n],
    kysely: ['bigint'],
    only: 'PGlite',
  },
  ...['smallint', 'integer', 'real', 'double precision'].map((type) => ({
    type,
    stored: /int/.test(type) ? ['4', '5', '0'] : ['4.2', '0.1', '5', '0'],
    values: [4.2, 4.5, 0.1, 2 ** 40],
    tests: [{ lt: Number.MAX_VALUE }, { gt: -Number.MIN_VALUE }],
    drizzle: {
      smallint: pg.smallint,
      integer: pg.integer,
      real: pg.real,
      'double precision': pg.doublePrecision,
    }[type](),
    kysely: [undefined, 'number'],
  })),
];

const SQLITE = [
  {
    type: 'text',
    stored: [...NEAR_MIDNIGHT, FAR[0]].map((date) => date.toISOString()),
    values: FAR,
    kysely: ['iso'],
    load: (text) => new Date(text),
  },
  {
    type: 'text',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    kysely: ['day', 'utcDay'],
    load: (text) => new Date(text),
  },
  {
    type: 'text',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    kysely: ['localDay'],
    load: (text) => new Date(`${text}T00:00`),
  },
  {
    type: 'integer',
    stored: ['0', '253402300799', '8640000000000'],
    values: FAR,
    drizzle: lite.integer({ mode: 'timestamp' }),
    kysely: ['seconds'],
    load: (seconds) => new Date(seconds * 1000),
  },
  {
    type: 'text',
    stored: JSON_TEXTS,
    isOpaque: true,
    drizzle: lite.text({ mode: 'json' }),
    kysely: ['json'],
    load: JSON.parse,
  },
  {
    type: 'integer',
    stored: ['7'],
    values: ['007', '7.0'],
    kysely: ['bigintString'],
    load: String,
  },
  {
    type: 'integer',
    stored: ['4', '5'],
    values: [4.2, 1e300],
    drizzle: lite.integer(),
    kysely: [undefined, 'number'],
  },
];

function testsOf(values) {
  const isOrdered = values.length > 0 && typeof values[0] !== 'string';
  const tests = values.flatMap((value) =>
    (isOrdered ? ['ne', 'lt', 'gt'] : ['eq', 'ne']).map((operator) => ({ [operator]: value })),
  );
  return [{ eq: null }, { ne: null }, { in: values }, { notIn: [...values.slice(-2), null] }, ...tests];
}

describe.each(Object.keys(DATABASES))('on %s', (name) => {
  let database;
  beforeAll(async () => {
    database = await DATABASES[name]('column_types');
    if (name !== 'SQLite') await database.exec("create type tier as enum ('free', 'paid')");
  });
  afterAll(() => database.close());
  afterEach(() => vi.unstubAllEnvs());

  async function expectAgreement({ values = [], tests = [], isOpaque }, rows, find) {
    const loaded = isOpaque ? [] : rows.flatMap(({ value }) => value ?? []);
    const distinct = [...new Map([...loaded, ...values].map((value) => [value.valueOf(), value])).values()];
    const disagreements = [];
    for (const test of [...testsOf(distinct), ...tests]) {
      const allowed = await bouncer.filter('view', rows, (row) => ({ user: {}, row, test }));
      const plan = await bouncer.plan('view', { user: {}, row: anyRow, test });
      const found = await find(plan).catch((error) => [{ id: error.cause?.message ?? error.message }]);
      const [expected, actual] = [allowed, found].map((list) => list.map(({ id }) => id).join());
      if (actual !== expected) disagreements.push({ test, expected, actual });
    }
    expect(disagreements.slice(0, 3)).toEqual([]);
  }

  async function fill(type, stored) {
    const rows = [...stored.map((text) => `'${text}'`), 'null'].map((text, id) => `(${id}, ${text})`);
    await database.exec(
      `drop table if exists things; create table things (id integer, value ${type}); insert into things values ${rows}`,
    );
  }
  const selectThings = () =>
    new Kysely({ dialect: database.dialect }).selectFrom('things').selectAll().orderBy('id');

  const cases = (name === 'SQLite' ? SQLITE : POSTGRES)
    .filter(({ only = name }) => only === name)
    .flatMap((column) =>
      (column.zones ? ['UTC', 'Europe/Berlin', 'America/New_York', 'America/Havana'] : ['UTC']).map(
        (zone) => ({ ...column, zone }),
      ),
    );

  it.each(cases.filter(({ drizzle }) => drizzle))('Drizzle agrees on $type in $zone', async (column) => {
    vi.stubEnv('TZ', column.zone);
    await fill(column.type, column.stored);
    const tables =
      name === 'SQLite'
        ? { table: lite.sqliteTable, id: lite.integer() }
        : { table: pg.pgTable, id: pg.integer() };
    const things = tables.table('things', { id: tables.id, value: column.drizzle });
    const select = () => database.db.select().from(things).orderBy(things.id);
    await expectAgreement(column, await select(), async (plan) => select().where(toDrizzle(plan, things)));
  });

  it.each(cases.flatMap((column) => (column.kysely ?? []).map((declared) => ({ ...column, declared }))))(
    'Kysely agrees on $type, declared as $declared, in $zone',
    async (column) => {
      const { declared, load = (value) => value } = column;
      vi.stubEnv('TZ', column.zone);
      await fill(column.type, column.stored);
      const rows = (await selectThings().execute()).map(({ id, value }) => ({
        id,
        value: value === null ? null : load(value),
      }));
      const options = declared ? { columns: { value: declared } } : {};
      await expectAgreement(column, rows, async (plan) =>
        selectThings()
          .where(toKysely(plan, 'things', options))
          .execute(),
      );
    },
  );

  it('Kysely takes a long list of strings that look like numbers', async () => {
    await fill('text', ['00007', '7']);
    const test = { in: Array.from({ length: 30_000 }, (_, n) => `${n}`.padStart(5, '0')) };
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, test });
    expect(await selectThings().where(toKysely(plan, 'things')).execute()).toEqual([
      { id: 0, value: '00007' },
    ]);
  });

  it.each([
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
