// Each kind of column on each database, with values at its edges.
import { day, decimal, field } from '@bouncer/core';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { IS_PREVIOUS_MAJORS } from './databases';

export const instants = (...texts) => texts.map((text) => new Date(text));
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
export const DAYS = ['2026-01-01', '2026-01-02', '2026-10-25', '2026-11-01', '2026-03-08', '9999-12-31'];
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

const TEXTS = ['alice', 'Alice', 'alice ', 'álice', 'a%', 'a_', 'a\\b', 'a!', '0', '', '😀', '😁'];
const textTests = (values) =>
  ['startsWith', 'endsWith', 'contains'].flatMap((operator) =>
    values.map((value) => ({ [operator]: value })),
  );
const PATTERNS = textTests(['a', 'A', 'e ', 'á', '%', '_', '\\', 'a\\', '!', '?', '*', '[a]', '😀', '']);
const comparisons = (operands) =>
  ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'].flatMap((operator) =>
    operands.map((operand) => ({ [operator]: operand })),
  );
/** Each table has a second column of the same type, with the values in another order. */
const WITH_OTHER = comparisons([field('other')]);
const EQUAL_TO_OTHER = [field('other'), { ne: field('other') }];
const DECIMALS = {
  stored: ['10.50', '10.5000000000000000001', '-0.25', '0', '9007199254740993'],
  isOpaque: true,
  tests: [
    ...comparisons(['10.5', '-0.250', '9007199254740992', '-0'].map(decimal)),
    { in: [decimal('010.500'), null] },
    ...WITH_OTHER,
  ],
};
const DAY_STRINGS = {
  stored: DAYS,
  isOpaque: true,
  zones: true,
  tests: [...comparisons(['2026-01-02', '0001-01-01', '9999-12-31'].map(day)), ...WITH_OTHER],
};
const MICROSECONDS = {
  stored: ['2026-01-01 10:00:00.0011', '2026-01-01 10:00:00.0019', '2026-01-01 10:00:00.002'],
  tests: WITH_OTHER,
};
const BOOLEANS = { stored: ['0', '1', '2'], values: [true, false], tests: EQUAL_TO_OTHER };
const DOCUMENTS = {
  stored: [
    ...[
      '1',
      '1.0',
      '1e0',
      '"1"',
      'true',
      '"true"',
      'null',
      '"null"',
      '"\\u00e9"',
      '"é"',
      '"\\ud83d\\ude00"',
      '[1]',
      '{"b":1}',
      '{"0":1}',
      '0.1',
      '-0',
    ].map((value) => `{"a": ${value}}`),
    ...[
      '{"A":1}',
      '{"\\u0061":1}',
      '{"a.b":1}',
      '[1]',
      '{"0":1}',
      '1',
      '"a"',
      'null',
      '{}',
      '{"a\\"]":1}',
      '{"$":1,"*":2}',
    ],
  ],
  isOpaque: true,
  tests: [
    ...[1, '1', true, 'true', null, 'null', 'é', '😀', 0.1, 0].map((eq) => ({ path: ['a'], eq })),
    ...[
      ['a', 'b'],
      ['a.b'],
      ['a', '0'],
      ['a', '-1'],
      ['0'],
      ['a"]'],
      ['$'],
      ['*'],
      ['a', 'length'],
      ['constructor'],
    ].flatMap((path) => [
      { path, ne: 1 },
      { path, in: [null, 2] },
    ]),
  ],
};
const hasTests = (values) => [
  ...values.map((has) => ({ has })),
  ...['hasSome', 'hasEvery'].flatMap((operator) =>
    [[], values.slice(0, 2), values].map((list) => ({ [operator]: list })),
  ),
];

/**
 * `stored` is SQL text. Each row's own loaded value is tried too, besides `values`. `kysely` has the types to
 * declare, with undefined for none. `typeorm` and `prisma` have the column as each describes it. Prisma fails on the
 * `extremes` of a float. `only` names the databases, where not all of the dialect load it so.
 */
export const POSTGRES = [
  {
    type: 'date',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    drizzle: pg.date({ mode: 'date' }),
    prisma: 'DateTime? @db.Date',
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
    typeorm: { type: 'timestamp' },
    prisma: 'DateTime? @db.Timestamp(6)',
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
    typeorm: { type: 'timestamptz' },
    prisma: 'DateTime? @db.Timestamptz(6)',
    kysely: [undefined, 'timestamp', 'utcTimestamp'],
  },
  { type: 'json', stored: JSON_TEXTS, isOpaque: true, drizzle: pg.json(), kysely: ['json'] },
  {
    type: 'jsonb',
    stored: JSON_TEXTS,
    isOpaque: true,
    drizzle: pg.jsonb(),
    kysely: ['json'],
    typeorm: { type: 'jsonb' },
    prisma: 'Json?',
  },
  {
    type: 'tier',
    stored: ['free', 'paid'],
    values: ['trial', ''],
    tests: [...textTests(['f', 'e', 'x']), ...EQUAL_TO_OTHER],
    drizzle: tier(),
    kysely: ['enum'],
    typeorm: { type: 'enum', enum: ['free', 'paid'] },
    prisma: 'tier?',
  },
  { type: 'level', stored: ['1', '2', '10'], values: [3, 1.5], typeorm: { type: 'enum', enum: [1, 2, 10] } },
  {
    type: 'varchar(20)',
    stored: TEXTS,
    tests: [...PATTERNS, ...EQUAL_TO_OTHER],
    drizzle: pg.varchar(),
    kysely: [undefined, 'string'],
    typeorm: { type: String },
    prisma: 'String? @db.VarChar(20)',
  },
  {
    type: 'uuid',
    stored: [UUID],
    tests: textTests(['0a', '0A', '-']),
    drizzle: pg.uuid(),
    kysely: ['uuid'],
    typeorm: { type: 'uuid' },
  },
  { type: 'uuid', stored: [UUID], prisma: 'String? @db.Uuid' },
  {
    type: 'numeric',
    ...DECIMALS,
    drizzle: pg.numeric(),
    kysely: [undefined, 'decimal'],
    typeorm: { type: 'decimal' },
  },
  { type: 'numeric', ...DECIMALS, prisma: 'Decimal?' },
  { type: 'date', ...DAY_STRINGS, drizzle: pg.date(), typeorm: { type: 'date' } },
  {
    type: 'timestamptz',
    ...MICROSECONDS,
    drizzle: pg.timestamp({ withTimezone: true }),
    kysely: ['timestamp'],
    typeorm: { type: 'timestamptz' },
  },
  { type: 'timestamp(3)', ...MICROSECONDS, prisma: 'DateTime?' },
  {
    type: 'jsonb',
    ...DOCUMENTS,
    drizzle: pg.jsonb(),
    kysely: ['json'],
    typeorm: { type: 'jsonb' },
    prisma: 'Json?',
  },
  {
    type: 'json',
    ...DOCUMENTS,
    drizzle: pg.json(),
    kysely: ['json'],
    typeorm: { type: 'json' },
  },
  {
    type: 'json',
    ...DOCUMENTS,
    tests: DOCUMENTS.tests.filter(({ path }) => !/\d/.test(path)),
    prisma: 'Json? @db.Json',
  },
  // Some drivers store an object so, and Drizzle 0.45 loads it as one.
  {
    type: 'jsonb',
    stored: ['"{\\"a\\":1}"'],
    isOpaque: true,
    tests: IS_PREVIOUS_MAJORS ? [] : [{ path: ['a'], eq: 1 }],
    drizzle: pg.jsonb(),
  },
  {
    type: 'varchar(9)[]',
    stored: ['{a,b}', '{A}', '{}', '{"a,b"}', '{"\\"",NULL}', '{"NULL","\\\\",""}'],
    isOpaque: true,
    tests: hasTests(['a', 'b', 'a,b', '"', '\\', '', 'a longer one']),
    drizzle: pg.varchar().array(),
    kysely: [undefined, 'string[]'],
    typeorm: { type: String, array: true },
  },
  {
    type: 'integer[]',
    stored: ['{1,2}', '{1}', '{}'],
    isOpaque: true,
    tests: hasTests([1, 2, 1.5, 2 ** 31]),
    drizzle: pg.integer().array(),
    typeorm: { type: 'int', array: true },
    prisma: 'Int[]',
  },
  {
    type: 'tier[]',
    stored: ['{free,paid}', '{free}'],
    isOpaque: true,
    tests: hasTests(['free', 'paid', 'trial']),
    drizzle: tier().array(),
    typeorm: { type: 'enum', enum: ['free', 'paid'], array: true },
    prisma: 'tier[]',
  },
  {
    type: 'uuid[]',
    stored: [`{${UUID}}`, '{}'],
    isOpaque: true,
    tests: hasTests([UUID]),
    drizzle: pg.uuid().array(),
    kysely: ['uuid[]'],
    prisma: 'String[] @db.Uuid',
  },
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
    tests: comparisons([decimal('6.5'), decimal('7')]),
    kysely: ['bigintString'],
    typeorm: { type: 'bigint' },
    only: 'PostgreSQL',
  },
  {
    type: 'bigint',
    stored: ['9007199254740993'],
    values: [1n, 2n ** 70n],
    tests: [...comparisons([decimal('9007199254740992')]), ...WITH_OTHER],
    drizzle: pg.bigint({ mode: 'bigint' }),
    prisma: 'BigInt?',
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
    extremes: [{ lt: Number.MAX_VALUE }, { gt: -Number.MIN_VALUE }],
    tests: [{ lte: 4.2 }, { gte: 4.2 }, ...WITH_OTHER],
    typeorm: { type },
    prisma: { smallint: 'Int? @db.SmallInt', integer: 'Int?', real: 'Float? @db.Real' }[type] ?? 'Float?',
    drizzle: {
      smallint: pg.smallint,
      integer: pg.integer,
      real: pg.real,
      'double precision': pg.doublePrecision,
    }[type](),
    kysely: [undefined, 'number'],
  })),
];

export const SQLITE = [
  {
    type: 'text collate nocase',
    stored: TEXTS,
    tests: [...PATTERNS, ...EQUAL_TO_OTHER],
    drizzle: lite.text(),
    kysely: ['string'],
    typeorm: { type: 'text' },
  },
  { type: 'text', stored: TEXTS, tests: PATTERNS, kysely: [undefined] },
  {
    type: 'text',
    ...DOCUMENTS,
    drizzle: lite.text({ mode: 'json' }),
    kysely: ['json'],
    load: JSON.parse,
    typeorm: { type: 'simple-json' },
  },
  { type: 'date', ...DAY_STRINGS, kysely: [undefined, 'dayString'], typeorm: { type: 'date' } },
  { type: 'integer', ...BOOLEANS, drizzle: lite.integer({ mode: 'boolean' }), typeorm: { type: Boolean } },
  {
    type: 'datetime',
    stored: ['2026-01-02 00:00:00', '2026-01-02 00:00:00.000', '2026-01-02 00:00:00.001'],
    values: [...NEAR_MIDNIGHT, ...FAR],
    tests: WITH_OTHER,
    zones: true,
    typeorm: { type: Date },
  },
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

const PREFIXES = ['team/', 'team', 'te', 'c', 'ch', 'ab', 'a b ', 'a😀', '%/', 'é'];
/** Every printable character but the one that MariaDB cannot find. */
const ODD_KEYS = Array.from({ length: 95 }, (_, n) => `${String.fromCharCode(n + 32)}k`).filter(
  (key) => key !== '-k',
);

export const MYSQL = [
  ...['general_ci', 'unicode_ci', 'bin', 'czech_ci', 'uca1400_ai_ci'].map((collation) => ({
    type: `varchar(30) collate utf8mb4_${collation}`,
    stored: PREFIXES.flatMap((prefix) => ['', '😀', '\t', 'h', '~', '\uffff'].map((next) => prefix + next)),
    isOpaque: true,
    tests: PREFIXES.map((startsWith) => ({ startsWith })),
    drizzle: my.text(),
  })),
  { type: 'year', stored: ['1999', '2024'], values: [24, 30, 2024.4], drizzle: my.year() },
  {
    type: 'decimal(10, 2)',
    stored: ['1.50', '2'],
    values: [1.504, 1.496],
    drizzle: my.decimal({ mode: 'number' }),
  },
  {
    type: 'json',
    stored: [JSON.stringify(Object.fromEntries(ODD_KEYS.map((key) => [key, key]))).replaceAll("'", "''")],
    isOpaque: true,
    tests: ODD_KEYS.map((key) => ({ path: [key], eq: key })),
    drizzle: my.json(),
  },
  ...['varchar(20)', 'char(20)', 'text', 'varchar(20) collate utf8mb4_bin'].map((type) => ({
    type,
    stored: TEXTS,
    tests: [...PATTERNS, ...EQUAL_TO_OTHER],
    drizzle: my.text(),
    kysely: ['string'],
    typeorm: { type: 'text' },
  })),
  {
    type: 'varchar(20) character set latin1',
    stored: TEXTS.slice(0, -2),
    tests: PATTERNS.filter((test) => !JSON.stringify(test).includes('😀')),
    drizzle: my.text(),
    kysely: ['string'],
    typeorm: { type: String },
  },
  {
    type: "enum('free', 'paid')",
    stored: ['free', 'paid'],
    values: ['FREE', '1', ''],
    tests: textTests(['f', 'F']),
    drizzle: my.mysqlEnum(['free', 'paid']),
    kysely: ['enum'],
    typeorm: { type: 'enum', enum: ['free', 'paid'] },
  },
  {
    type: "enum('2', '1', '10')",
    stored: ['1', '2', '10'],
    values: [3],
    typeorm: { type: 'enum', enum: [2, 1, 10] },
  },
  { type: 'boolean', ...BOOLEANS, drizzle: my.boolean(), typeorm: { type: Boolean } },
  ...['int', 'float', 'double'].map((type) => ({
    type,
    stored: type === 'int' ? ['4', '5', '0'] : ['4.2', '0.1', '1234567', '0'],
    values: [4.2, 4.5, 0.1, 2 ** 40, 1e300],
    tests: WITH_OTHER,
    drizzle: my[type](),
    kysely: [type === 'float' ? type : 'number'],
    typeorm: { type },
  })),
  {
    type: 'bigint',
    stored: ['9007199254740993', '7'],
    values: [9007199254740992n, 2n ** 70n],
    drizzle: my.bigint({ mode: 'bigint' }),
  },
  {
    type: 'bigint',
    stored: ['9007199254740993', '7', '0'],
    values: ['9007199254740992', '007', '7x', ''],
    tests: comparisons([decimal('9007199254740992')]),
    kysely: ['bigintString'],
    load: String,
    typeorm: { type: 'bigint' },
  },
  {
    type: 'decimal(40, 20)',
    ...DECIMALS,
    drizzle: my.decimal(),
    kysely: ['decimal'],
    typeorm: { type: 'decimal' },
  },
  { type: 'date', ...DAY_STRINGS, drizzle: my.date({ mode: 'string' }), typeorm: { type: 'date' } },
  {
    type: 'date',
    stored: DAYS,
    values: [...NEAR_MIDNIGHT, ...FAR],
    zones: true,
    drizzle: my.date(),
    kysely: ['localDay'],
  },
  {
    type: 'datetime(6)',
    stored: CLOCK_TIMES,
    values: [...NEAR_CHANGES, ...FAR],
    zones: true,
    drizzle: my.datetime(),
    kysely: ['timestamp'],
    typeorm: { type: 'datetime' },
  },
  {
    type: 'datetime',
    stored: ['2026-01-02 00:00:00'],
    values: NEAR_MIDNIGHT,
    drizzle: my.datetime(),
    typeorm: { type: Date },
  },
  {
    type: 'timestamp(6) null',
    ...MICROSECONDS,
    values: FAR,
    drizzle: my.timestamp(),
    kysely: ['timestamp'],
    typeorm: { type: 'timestamp' },
  },
  // MariaDB finds a key by its spelling in the document.
  {
    type: 'json',
    ...DOCUMENTS,
    stored: DOCUMENTS.stored.filter((text) => !text.includes('u0061')),
    tests: DOCUMENTS.tests.filter(({ path }) => !path.includes('-1')),
    drizzle: my.json(),
    kysely: ['json'],
    typeorm: { type: 'json' },
  },
];
