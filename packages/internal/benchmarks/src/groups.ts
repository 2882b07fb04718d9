// Membership through groups within groups: in memory, and among 10,000 on PostgreSQL.
import { deepStrictEqual } from 'node:assert';
import { anyRow, createBouncer, viaAncestors, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { integer, PgDialect, pgTable } from 'drizzle-orm/pg-core';
import type { Pool } from 'pg';
import { openPostgres } from './postgres';
import { printTable } from './report';
import { figure, interleave, median, millisecondsOf, ratios, spread } from './rounds';

interface Group {
  id: number;
  subgroups: Group[];
  members: { member: number }[];
}

const bouncer = createBouncer({
  assertions: { hasMember: where<Group>()((member: number) => ({ members: { some: { member } } })) },
  activities: {
    isIn: ({ user, group }: { user: number; group: Group }) => [
      'OR',
      ['hasMember', group, user],
      viaAncestors(group, 'subgroups', (inner) => ['hasMember', inner, user]),
    ],
  },
});

/** Every group is reached, by three links each, and none has the user. */
async function benchInMemory(): Promise<void> {
  const rows: string[][] = [];
  for (const length of [1000, 10_000, 100_000]) {
    const all = Array.from({ length }, (_, id): Group => ({ id, subgroups: [], members: [] }));
    for (const group of all)
      group.subgroups = [2 * group.id + 1, 2 * group.id + 2, group.id >> 1].map(
        (id) => all[id % length] as Group,
      );
    const check = () =>
      deepStrictEqual(bouncer.canPerformActivitySync('isIn', { user: 1, group: all[0] as Group }), false);
    const samples = await interleave(
      { each: async () => ((await millisecondsOf(check)) * 1e6) / length },
      21,
      20,
    );
    rows.push([length.toLocaleString('en'), spread(samples.each)]);
  }
  printTable('Groups in memory, with three links each', ['Groups', 'ns a group'], rows);
}

/**
 * Five levels of 2,000. Each group is in two of the level above, and one in 20 of the top level is in one of the
 * bottom, which makes cycles. User 1 is in 3 groups of the bottom level, 2 in 40, and 3 in 400.
 */
const FILL = `drop table if exists groups, nestings, members;
  create table groups as select n as id from generate_series(0, 9999) n;
  create table nestings as select distinct (n / 2000 - 1) * 2000 + (n * k + k / 7) % 2000 as outer_id, n as inner_id
    from generate_series(2000, 9999) n, unnest(array[1, 7]) k
    union select 8000 + n, n from generate_series(0, 1999, 20) n;
  create table members as select n as group_id, 1 as member from generate_series(8000, 9999, 700) n
    union all select n, 2 from generate_series(8003, 9999, 50) n union all select n, 3 from generate_series(8001, 9999, 5) n
    union all select n % 10000, 4 + n / 7 from generate_series(0, 99999) n;
  alter table groups add primary key (id);
  alter table nestings add primary key (outer_id, inner_id); create index on nestings (inner_id, outer_id);
  alter table members add primary key (group_id, member); create index on members (member, group_id)`;

const byHand = (
  join: string,
) => `id in (with recursive found as (select group_id from members where member = $1
  union select outer_id from nestings join found on inner_id = found.group_id ${join}) select group_id from found)`;
const BY_HAND = byHand('');
/** Like Bouncer's, this one does not trust foreign keys to keep a deleted group out of the join table. */
const CAREFUL = byHand('join groups on id = outer_id');

const groups = pgTable('groups', { id: integer().primaryKey() });
const nestings = pgTable('nestings', { outer_id: integer().notNull(), inner_id: integer().notNull() });
const members = pgTable('members', { group_id: integer().notNull(), member: integer().notNull() });
const relations = {
  subgroups: { table: groups, on: { id: 'inner_id' }, through: { table: nestings, on: { outer_id: 'id' } } },
  members: { table: members, on: { group_id: 'id' } },
};

async function compareQueries(pool: Pool, user: number): Promise<string[]> {
  const run = async (condition: string, values: unknown[]) =>
    (await pool.query(`select * from groups where ${condition} order by id`, values)).rows;
  async function byPlan(): Promise<unknown[]> {
    const allowed = toDrizzle(await bouncer.plan('isIn', { user, group: anyRow }), groups, { relations });
    const { sql, params } = new PgDialect().sqlToQuery(allowed);
    return run(sql, params);
  }
  const expected = await run(BY_HAND, [user]);
  deepStrictEqual(await byPlan(), expected);
  const samples = await interleave(
    {
      hand: () => millisecondsOf(() => run(BY_HAND, [user])),
      careful: () => millisecondsOf(() => run(CAREFUL, [user])),
      bouncer: () => millisecondsOf(byPlan),
    },
    41,
    20,
  );
  return [
    `${expected.length}`,
    figure(median(samples.hand)),
    spread(ratios(samples.bouncer, samples.hand)),
    spread(ratios(samples.bouncer, samples.careful)),
  ];
}

export async function benchGroups(): Promise<void> {
  await benchInMemory();
  const pool = await openPostgres('Groups');
  if (!pool) return;
  await pool.query(FILL);
  await pool.query('vacuum analyze');
  const rows: string[][] = [];
  for (const user of [1, 2, 3]) rows.push([`${user}`, ...(await compareQueries(pool, user))]);
  printTable(
    '10,000 groups on PostgreSQL, with `plan` and translation',
    ['User', 'Groups found', 'ms by hand', 'Drizzle over that', 'Over one that joins each group'],
    rows,
  );
  await pool.end();
}
