// Each translator's query against an expert's, on a million rows.
import { deepStrictEqual } from 'node:assert';
import { toPrisma } from '@bouncer/prisma';
import { openPostgres } from '../postgres';
import { printTable } from '../report';
import { figure, interleave, median, millisecondsOf, ratios, spread } from '../rounds';
import { benchBatches } from './batches';
import { openPrisma } from './prisma';
import { PRISMA_BY_HAND, planOf, RULES, type RuleName, sqlByHand } from './rules';
import { fillMariadb, fillPostgres, type Server, type Statement } from './servers';
import { translatorsOn } from './translators';

interface Contest {
  readonly hand: Statement;
  readonly planned: Statement;
  /** Makes the plan and translates it. */
  prepare(): Promise<unknown>;
}

async function compare(server: Server, { hand, planned, prepare }: Contest): Promise<string[]> {
  deepStrictEqual(await server.run(planned), await server.run(hand));
  // As in a server that has been up for a while.
  for (let n = 0; n < 2000; n++) await prepare();
  // A query that takes under a millisecond is repeated, to fill a sample.
  const repeats = Math.ceil(10 / (await millisecondsOf(() => server.run(hand))));
  const timed = (work: () => Promise<unknown>) => async () =>
    (await millisecondsOf(async () => {
      for (let n = 0; n < repeats; n++) await work();
    })) / repeats;
  const samples = await interleave(
    {
      hand: timed(() => server.run(hand)),
      sql: timed(() => server.run(planned)),
      whole: timed(() => prepare().then(() => server.run(planned))),
    },
    15,
    1,
  );
  const [ours, theirs] = [await server.indexesOf(planned), await server.indexesOf(hand)];
  const indexes = ours === theirs ? `same: ${ours || 'none'}` : `OTHER: ${ours}, against ${theirs}`;
  return [
    figure(median(samples.hand)),
    spread(ratios(samples.sql, samples.hand)),
    spread(ratios(samples.whole, samples.hand)),
    indexes,
  ];
}

async function benchServer(server: Server): Promise<void> {
  const contests: Record<string, (name: RuleName, isPage: boolean) => Promise<Contest>> = {};
  for (const [translator, translate] of Object.entries(await translatorsOn(server))) {
    contests[translator] = async (name, isPage) => {
      const around = ([condition, values]: Statement): Statement => [
        isPage
          ? `select * from posts where ${condition} order by id desc limit 20`
          : `select count(*) as total from posts where ${condition}`,
        values,
      ];
      const prepare = async () => translate(await planOf(name));
      return {
        hand: around([sqlByHand(name, server.dialect === 'mysql'), []]),
        planned: around(await prepare()),
        prepare,
      };
    };
  }
  const prisma = server.dialect === 'postgres' ? await openPrisma() : undefined;
  if (prisma) {
    contests.Prisma = async (name, isPage) => {
      const prepare = async () => toPrisma(await planOf(name), prisma.model);
      return {
        hand: await prisma.statementFor(PRISMA_BY_HAND[name], isPage),
        planned: await prisma.statementFor(await prepare(), isPage),
        prepare,
      };
    };
  }

  const rows: string[][] = [];
  for (const name of RULES)
    for (const isPage of [true, false])
      for (const [translator, contestOf] of Object.entries(contests))
        rows.push([
          name,
          isPage ? 'page' : 'count',
          translator,
          ...(await compare(server, await contestOf(name, isPage))),
        ]);
  await prisma?.close();
  const head = [
    'Rule',
    'Query',
    'Translator',
    'ms by hand',
    'Times as long: the SQL',
    'With `plan` and translation',
    'Indexes',
  ];
  printTable(`Lists on ${server.name}`, head, rows);
}

export async function benchLists(): Promise<void> {
  const pool = await openPostgres('Lists on PostgreSQL');
  if (pool) {
    const postgres = await fillPostgres(pool);
    await benchServer(postgres);
    await benchBatches(pool);
    await postgres.close();
  }
  const mariadb = await fillMariadb();
  if (mariadb) await benchServer(mariadb).then(mariadb.close);
}
