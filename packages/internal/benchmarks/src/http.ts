// A guard costs a few percent, and the machine's speed moves by far more than that within a second. So the
// apps take turns every few milliseconds. V8 also compiles each process a little differently, so there are several.
import { fork } from 'node:child_process';
import { loadOn } from './load';
import { printTable } from './report';
import { interleave, millisecondsOf, rotate, spread } from './rounds';
import type { Variant } from './server';

const VARIANTS: Variant[] = ['plain', 'empty', 'guarded'];
const PROCESSES = 9;
const REQUESTS_A_TURN = 250;
const WARM_UP_TURNS = 45;
const TURNS = 120;

/** Each app's requests a second, over all its turns in one new process. */
async function ratesOf(framework: string, variants: Variant[]): Promise<Record<Variant, number>> {
  const server = fork(new URL('server.js', import.meta.url), [framework, ...variants], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const ports = await new Promise<Record<Variant, number>>((resolve, reject) => {
    server.once('message', resolve).once('exit', () => reject(new Error(`${framework} did not start`)));
  });
  const loads = variants.map((variant) => [variant, loadOn(ports[variant])] as const);
  const samplers = Object.fromEntries(
    loads.map(([variant, load]) => [variant, () => millisecondsOf(() => load.send(REQUESTS_A_TURN))]),
  ) as Record<Variant, () => Promise<number>>;
  const { plain, empty, guarded } = await interleave(samplers, TURNS, WARM_UP_TURNS);
  for (const [, load] of loads) load.close();
  server.disconnect();
  // From the total, since the median turn would leave garbage collection out.
  const rate = (times: number[]) => (TURNS * REQUESTS_A_TURN * 1000) / times.reduce((sum, ms) => sum + ms);
  return { plain: rate(plain), empty: rate(empty), guarded: rate(guarded) };
}

export async function benchHttp(): Promise<void> {
  const rows: string[][] = [];
  for (const framework of ['Express', 'Fastify', 'Koa', 'Nest', 'Hono']) {
    const runs: Record<Variant, number>[] = [];
    for (let run = 0; run < PROCESSES; run++) runs.push(await ratesOf(framework, rotate(VARIANTS, run)));
    const percent = (variant: Variant) => runs.map((rates) => (100 * rates[variant]) / rates.plain);
    rows.push([
      framework,
      spread(runs.map(({ plain }) => plain)),
      spread(percent('empty')),
      spread(percent('guarded')),
    ]);
  }
  printTable('Requests a second', ['Framework', 'Unguarded', 'An empty guard, %', 'Bouncer, %'], rows);
}
