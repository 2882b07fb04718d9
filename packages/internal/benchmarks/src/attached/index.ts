// Checks of attached rows on PostgreSQL, and the two ways to walk a tree.
import { deepStrictEqual } from 'node:assert';
import { anyRow, createBouncer, viaAncestors, where } from '@bouncer/core';
import { sql } from 'drizzle-orm';
import type { Pool } from 'pg';
import { openPostgres } from '../postgres';
import { printTable } from '../report';
import { figure, interleave, median, millisecondsOf, ratios, type Sampler, spread } from '../rounds';
import { type AttachPage, listPages, openOrms, type PageRow } from './orms';

type Page = PageRow & { parent: Page | null; readers: { member: number }[] };
type Params = { user: number; page: Page };
type Orms = Record<string, AttachPage>;

const onPage = where<Page>();
const bouncer = createBouncer({
  assertions: {
    blocks: onPage((member: number) => ({ restricted: true, readers: { none: { member } } })),
    hasReader: onPage((member: number) => ({ readers: { some: { member } } })),
  },
  activities: {
    view: ({ user, page }: Params) => [
      'NOT',
      ['OR', ['blocks', page, user], viaAncestors(page, 'parent', (above) => ['blocks', above, user])],
    ],
    read: ({ user, page }: Params) => ['hasReader', page, user],
    hide: ({ user, page }: Params) => viaAncestors(page, 'parent', (above) => ['hasReader', above, user]),
  },
});

/** Two children to a page, so 4,096 to 8,191 have 12 above them. One page in 50 is restricted, to five readers. */
const fill = (count: number) => `drop table if exists pages, readers;
  create table pages as select n as id, nullif(n / 2, 0) as parent_id, n % 50 = 7 as restricted from generate_series(1, ${count}) n;
  create table readers as select id as page, (id + n * 13) % 100 + 1 as member from pages, generate_series(1, 5) n where restricted;
  insert into readers select 2, n from generate_series(1, 100000) n union all select 3, n from generate_series(1, 10) n;
  alter table pages add primary key (id); create index on pages (parent_id);
  alter table readers add primary key (page, member)`;

const BY_HAND = `with recursive chain as (select * from pages where id = $1 union select pages.* from pages join chain on pages.id = chain.parent_id)
  select not exists (select from chain where restricted and not exists (select from readers where page = chain.id and member = $2)) as allowed`;

const USER = 5;
const pageAt = (id: number): PageRow => ({ id, parent_id: id >> 1 || null, restricted: id % 50 === 7 });
const DEEP = Array.from({ length: 40 }, (_, n) => pageAt(4096 + n * 100));

/** The time of one answer, of a round of them that are each compared with what is expected. */
function timing(rows: PageRow[], expected: boolean[], answer: (row: PageRow) => Promise<boolean>): Sampler {
  async function round(): Promise<void> {
    for (const [position, row] of rows.entries()) deepStrictEqual(await answer(row), expected[position]);
  }
  return async () => (await millisecondsOf(round)) / rows.length;
}

async function compareTrees(pool: Pool, orms: Orms): Promise<string[]> {
  const byHand = async ({ id }: PageRow) => (await pool.query(BY_HAND, [id, USER])).rows[0].allowed;
  const expected = await Promise.all(DEEP.map(byHand));
  deepStrictEqual(new Set(expected).size, 2);
  const samplers: Record<string, Sampler> = { hand: timing(DEEP, expected, byHand) };
  for (const [name, attach] of Object.entries(orms))
    samplers[name] = timing(DEEP, expected, (row) =>
      bouncer.canPerformActivity('view', { user: USER, page: attach(row) }),
    );
  const { hand = [], ...others } = await interleave(samplers, 21);
  return [figure(median(hand)), ...Object.values(others).map((samples) => spread(ratios(samples, hand)))];
}

async function compareShares(attach: AttachPage): Promise<string> {
  const reading = (id: number) =>
    timing(Array(40).fill(pageAt(id)), Array(40).fill(true), (row) =>
      bouncer.canPerformActivity('read', { user: USER, page: attach(row) }),
    );
  const { many, few } = await interleave({ many: reading(2), few: reading(3) }, 21);
  return spread(ratios(many, few));
}

async function compareWalks(pool: Pool): Promise<string[][]> {
  const plan = await bouncer.plan('view', { user: USER, page: anyRow });
  const lists = {
    "One page's children": sql`parent_id = 5000`,
    'The 20 newest': undefined,
    'The 20 newest of 2,000 that match': sql`id % 50 = 7`,
  };
  const rows: string[][] = [];
  for (const [name, own] of Object.entries(lists)) {
    const expected = await listPages(pool, plan, own, 'down');
    const walking = (walk: 'up' | 'down') => () =>
      millisecondsOf(async () => deepStrictEqual(await listPages(pool, plan, own, walk), expected));
    const { up, down } = await interleave({ up: walking('up'), down: walking('down') }, 7, 1);
    rows.push([name, figure(median(down)), figure(median(up))]);
  }
  return rows;
}

export async function benchAttached(): Promise<void> {
  const pool = await openPostgres('Attached rows');
  if (!pool) return;
  let queries = 0;
  const { orms, close } = await openOrms(pool, () => queries++);

  async function countQueries(attach: AttachPage, count: number): Promise<number> {
    const mine = bouncer.forUser(USER);
    const listed = Array.from({ length: count }, (_, n) => attach(pageAt(4100 + n)));
    queries = 0;
    await Promise.all(listed.map((page) => mine.permittedActivities(bouncer.activityNames, { page })));
    return queries;
  }

  const rows: string[][] = [];
  for (const count of [1_000_000, 100_000]) {
    await pool.query(fill(count));
    await pool.query('vacuum analyze');
    const [ms, ...times] = await compareTrees(pool, orms);
    rows.push([`12 deep among ${count.toLocaleString('en')}, over ${ms} ms by hand`, ...times]);
  }
  const [shares, buttons] = [
    ['100,000 shares, over 10'],
    ['Queries for three buttons on 10 rows, and on 100'],
  ];
  for (const attach of Object.values(orms)) {
    shares.push(await compareShares(attach));
    buttons.push(`${await countQueries(attach, 10)}, ${await countQueries(attach, 100)}`);
  }
  printTable('A check of an attached row', ['Measure', ...Object.keys(orms)], [...rows, shares, buttons]);
  printTable('A list of 100,000 pages, in ms', ['List', 'Down', 'Up'], await compareWalks(pool));
  await Promise.all([close(), pool.end()]);
}
