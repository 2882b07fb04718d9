import { deepStrictEqual } from 'node:assert';
import { anyRow, batched, createBouncer, type Plan, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { type SQL, sql } from 'drizzle-orm';

import { boolean, integer, PgDialect, pgTable, text } from 'drizzle-orm/pg-core';
import { Kysely, sql as kyselySql, PostgresDialect, type RawBuilder } from 'kysely';
import { Pool } from 'pg';
import { printTable } from './report';
import { figure, interleave, median, millisecondsOf, ratios, spread } from './rounds';

const posts = pgTable('posts', {
  id: integer().primaryKey(),
  owner: integer(),
  open: boolean(),
  status: text(),
});
const shares = pgTable('shares', { post: integer().notNull(), team: integer().notNull() });
type Post = typeof posts.$inferSelect & { shares: { team: number }[] };
type Params = { user: { id: number; teams: number[] }; post: Post };

const user = { id: 7, teams: [3, 4] };
const bouncer = createBouncer({
  assertions: {
    isOpen: where<Post>(() => ({ open: true })),
    isDraft: where<Post>(() => ({ status: 'draft' })),
    isOwn: where<Post, [number]>((owner) => ({ owner })),
    isShared: where<Post, [number[]]>((teams) => ({ shares: { some: { team: { in: teams } } } })),
  },
  activities: {
    'own, not a draft': ({ user, post }: Params) => [
      'AND',
      ['isOwn', post, user.id],
      ['NOT', ['isDraft', post]],
    ],
    'public or own': ({ user, post }: Params) => ['OR', ['isOpen', post], ['isOwn', post, user.id]],
    'public, own or shared': ({ user, post }: Params) => [
      'OR',
      ['isOpen', post],
      ['isOwn', post, user.id],
      ['isShared', post, user.teams],
    ],
  },
});

/** The same rules by hand, for either builder's `sql` tag. */
const BY_HAND = {
  'own, not a draft': (tag: Tag) => tag`owner = ${user.id} and status is distinct from ${'draft'}`,
  'public or own': (tag: Tag) => tag`open or owner = ${user.id}`,
  'public, own or shared': (tag: Tag) =>
    tag`open or owner = ${user.id} or exists (select 1 from shares where post = posts.id and team in (${3}, ${4}))`,
};
type Tag = (strings: TemplateStringsArray, ...values: unknown[]) => unknown;

interface Builder {
  tag: Tag;
  translate(plan: Plan): unknown;
  compile(query: unknown): [text: string, values: unknown[]];
}

const QUERIES = {
  page: (tag: Tag, condition: unknown) =>
    tag`select * from posts where ${condition} order by id desc limit 20`,
  count: (tag: Tag, condition: unknown) => tag`select count(*) from posts where ${condition}`,
};

function fill(pool: Pool, rows: number): Promise<unknown> {
  return pool
    .query(`drop table if exists posts, shares;
      create table posts as select n as id, nullif(n % 997, 0) as owner, case when n % 89 > 0 then n % 101 = 0 end as open,
        (array['draft', 'live', null])[n % 3 + 1] as status from generate_series(1, ${rows}) n;
      create table shares as select n as post, n % 499 as team from generate_series(1, ${rows}, 5) n;
      alter table posts add primary key (id); create index on posts (owner); create index on posts (open);
      alter table shares add primary key (post, team); create index on shares (team, post)`)
    .then(() => pool.query('vacuum analyze'));
}

async function compareQueries(
  name: keyof typeof BY_HAND,
  shape: keyof typeof QUERIES,
  { tag, translate, compile }: Builder,
  pool: Pool,
): Promise<string[]> {
  const run = (query: unknown) => pool.query(...compile(query));
  const query = async (isPlanned: boolean) =>
    QUERIES[shape](
      tag,
      isPlanned ? translate(await bouncer.plan(name, { user, post: anyRow })) : BY_HAND[name](tag),
    );
  const rowsOf = async (isPlanned: boolean) => (await run(await query(isPlanned))).rows;
  const indexesOf = async (isPlanned: boolean) => {
    const { rows } = await run(tag`explain (format json) ${await query(isPlanned)}`);
    return [...new Set(JSON.stringify(rows).match(/(?<="Index Name":")\w+/g))].sort().join();
  };
  deepStrictEqual(await rowsOf(true), await rowsOf(false));

  // As in a server that has been up for a while.
  for (let n = 0; n < 2000; n++) compile(await query(n % 2 === 0));

  // A query that takes under a millisecond is repeated, to fill a sample.
  const repeats = Math.ceil(10 / (await millisecondsOf(() => rowsOf(false))));
  const timed = (work: () => Promise<unknown>) => async () =>
    (await millisecondsOf(async () => {
      for (let n = 0; n < repeats; n++) await work();
    })) / repeats;
  const [handSql, plannedSql] = [compile(await query(false)), compile(await query(true))];
  const samples = await interleave(
    {
      hand: timed(() => rowsOf(false)),
      planned: timed(() => rowsOf(true)),
      handSql: timed(() => pool.query(...handSql)),
      plannedSql: timed(() => pool.query(...plannedSql)),
    },
    31,
  );
  const times = ratios(samples.planned, samples.hand);
  return [
    figure(median(samples.hand)),
    spread(ratios(samples.plannedSql, samples.handSql)),
    spread(times),
    (await indexesOf(true)) === (await indexesOf(false)) ? 'same' : 'OTHER',
  ];
}

async function benchBatches(pool: Pool): Promise<void> {
  let queries = 0;
  const isShared = batched(async (calls: [number][]) => {
    queries++;
    const { rows } = await pool.query('select post from shares where post = any($1)', [calls.flat()]);
    const shared = new Set(rows.map((row) => row.post));
    return calls.map(([id]) => shared.has(id));
  });
  const { filter } = createBouncer({
    assertions: { isShared },
    activities: { view: ({ id }: { id: number }) => ['isShared', id] },
  });
  const rows: string[][] = [];
  for (const length of [1000, 10_000, 100_000]) {
    const ids = Array.from({ length }, (_, n) => n + 1);
    async function perItem(): Promise<number> {
      queries = 0;
      const time = await millisecondsOf(async () =>
        deepStrictEqual((await filter('view', ids, (id) => ({ user, id }))).length, length / 5),
      );
      return (time * 1000) / length;
    }
    const samples = await interleave({ perItem }, 11);
    rows.push([length.toLocaleString('en'), `${queries}`, spread(samples.perItem)]);
  }
  printTable('`filter` with a batched assertion', ['Items', 'Queries', 'µs an item'], rows);
}

export async function benchLists(): Promise<void> {
  if (!process.env.TEST_POSTGRES_URL)
    return console.log('\nLists: not run, since PostgreSQL is not installed.');
  const pool = new Pool({
    connectionString: process.env.TEST_POSTGRES_URL,
    max: 1,
    options: '-c search_path=bench',
  });
  await pool.query('create schema if not exists bench');
  const [dialect, kysely] = [new PgDialect(), new Kysely({ dialect: new PostgresDialect({ pool }) })];
  const on = { post: 'id' };
  const builders: Record<string, Builder> = {
    Drizzle: {
      tag: sql,
      translate: (plan) => toDrizzle(plan, posts, { relations: { shares: { table: shares, on } } }),
      compile(query) {
        const { sql: text, params } = dialect.sqlToQuery(query as SQL);
        return [text, params];
      },
    },
    Kysely: {
      tag: kyselySql,
      translate: (plan) => toKysely(plan, 'posts', { relations: { shares: { table: 'shares', on } } }),
      compile(query) {
        const { sql: text, parameters } = (query as RawBuilder<unknown>).compile(kysely);
        return [text, [...parameters]];
      },
    },
  };

  const rows: string[][] = [];
  for (const size of [100_000, 1_000_000]) {
    await fill(pool, size);
    for (const name of Object.keys(BY_HAND) as (keyof typeof BY_HAND)[]) {
      for (const shape of ['page', 'count'] as const) {
        for (const [builderName, builder] of Object.entries(builders)) {
          rows.push([
            size.toLocaleString('en'),
            name,
            shape,
            builderName,
            ...(await compareQueries(name, shape, builder, pool)),
          ]);
        }
      }
    }
  }
  printTable(
    'Lists on PostgreSQL',
    [
      'Rows',
      'Rule',
      'Query',
      'Builder',
      'ms by hand',
      'Times as long: the SQL',
      'With `plan` and translation',
      'Indexes',
    ],
    rows,
  );
  await benchBatches(pool);
  await pool.end();
}
