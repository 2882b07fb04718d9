// `viaAncestors`: a long chain in memory, and 100,000 folders on PostgreSQL.
import { deepStrictEqual } from 'node:assert';
import { anyRow, createBouncer, viaAncestors, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import { sql } from 'drizzle-orm';
import { integer, PgDialect, pgTable } from 'drizzle-orm/pg-core';
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely';
import type { Pool } from 'pg';
import { openPostgres } from './postgres';
import { printTable } from './report';
import { figure, interleave, median, millisecondsOf, ratios, spread } from './rounds';

interface Folder {
  parent: Folder | null;
  grants: { member: number }[];
}
type Params = { user: number; folder: Folder };

const bouncer = createBouncer({
  assertions: { isShared: where<Folder>()((member: number) => ({ grants: { some: { member } } })) },
  activities: {
    'it or an ancestor': ({ user, folder }: Params) => [
      'OR',
      ['isShared', folder, user],
      viaAncestors(folder, 'parent', (above) => ['isShared', above, user]),
    ],
    'an ancestor': ({ user, folder }: Params) =>
      viaAncestors(folder, 'parent', (above) => ['isShared', above, user]),
  },
});

async function benchChain(): Promise<void> {
  const rows: string[][] = [];
  for (const length of [1000, 10_000, 100_000]) {
    let folder: Folder = { parent: null, grants: [{ member: 1 }] };
    for (let n = 0; n < length; n++) folder = { parent: folder, grants: [] };
    const check = () =>
      deepStrictEqual(bouncer.canPerformActivitySync('an ancestor', { user: 1, folder }), true);
    const samples = await interleave(
      { each: async () => ((await millisecondsOf(check)) * 1e6) / length },
      21,
      20,
    );
    rows.push([length.toLocaleString('en'), spread(samples.each)]);
  }
  printTable('A chain in memory, shared at its top', ['Ancestors', 'ns an ancestor'], rows);
}

/** Ten roots, and ten children to a folder. User 1 has a few small branches, 2 a tenth of the tree, 3 many grants. */
const FILL = `drop table if exists folders, grants;
  create table folders as select n as id, nullif((n - 1) / 10, 0) as parent from generate_series(1, 100000) n;
  create table grants as select n as folder, 1 as member from generate_series(200, 900, 100) n
    union all select 3, 2 union all select n, 3 from generate_series(20, 100000, 37) n
    union all select n, 4 + n % 1000 from generate_series(11, 100000, 5) n;
  alter table folders add primary key (id); create index on folders (parent);
  alter table grants add primary key (folder, member); create index on grants (member, folder)`;

/** From the grants down. The tree has no cycle, but UNION is needed for a grant below another. */
const SUBTREES = `(with recursive found as (select folder from grants where member = $1
  union select id from folders join found on parent = found.folder) select folder from found)`;
const BY_HAND = { 'it or an ancestor': `id in ${SUBTREES}`, 'an ancestor': `parent in ${SUBTREES}` };

const folders = pgTable('folders', { id: integer().primaryKey(), parent: integer() });
const grants = pgTable('grants', { folder: integer().notNull(), member: integer().notNull() });
const relationsOf = <Table>(folders: Table, grants: Table) => ({
  parent: { table: folders, on: { id: 'parent' } },
  grants: { table: grants, on: { folder: 'id' } },
});

async function compareQueries(
  pool: Pool,
  name: keyof typeof BY_HAND,
  user: number,
  isPage: boolean,
): Promise<string[]> {
  const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) });
  const query = (condition: string) =>
    isPage
      ? `select * from folders where ${condition} order by id limit 20`
      : `select count(*) from folders where ${condition}`;
  const run = async (condition: string, values: readonly unknown[]) =>
    (await pool.query(query(condition), [...values])).rows;
  const plan = () => bouncer.plan(name, { user, folder: anyRow });
  const contenders = {
    hand: () => run(BY_HAND[name], [user]),
    async drizzle() {
      const relations = relationsOf<typeof folders | typeof grants>(folders, grants);
      const { sql: text, params } = new PgDialect().sqlToQuery(
        sql`${toDrizzle(await plan(), folders, { relations })}`,
      );
      return run(text, params);
    },
    async kysely() {
      const condition = toKysely(await plan(), 'folders', { relations: relationsOf('folders', 'grants') });
      const { sql: text, parameters } = kyselySql`${condition}`.compile(kysely);
      return run(text, parameters);
    },
  };
  const expected = await contenders.hand();
  const timed = (work: () => Promise<unknown>) => () =>
    millisecondsOf(async () => deepStrictEqual(await work(), expected));
  const samples = await interleave(
    { hand: timed(contenders.hand), drizzle: timed(contenders.drizzle), kysely: timed(contenders.kysely) },
    21,
  );
  return [
    isPage ? 'page' : `count: ${expected[0].count}`,
    figure(median(samples.hand)),
    spread(ratios(samples.drizzle, samples.hand)),
    spread(ratios(samples.kysely, samples.hand)),
  ];
}

export async function benchTrees(): Promise<void> {
  await benchChain();
  const pool = await openPostgres('Trees');
  if (!pool) return;
  await pool.query(FILL);
  await pool.query('vacuum analyze');
  const rows: string[][] = [];
  for (const name of Object.keys(BY_HAND) as (keyof typeof BY_HAND)[])
    for (const user of [1, 2, 3])
      for (const isPage of [false, true])
        rows.push([name, `${user}`, ...(await compareQueries(pool, name, user, isPage))]);
  printTable(
    '100,000 folders on PostgreSQL, with `plan` and translation',
    ['Shared', 'User', 'Query', 'ms by hand', 'Times as long: Drizzle', 'Kysely'],
    rows,
  );
  await pool.end();
}
