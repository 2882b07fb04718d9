// `filter` with a `batched` assertion that asks PostgreSQL.
import { deepStrictEqual } from 'node:assert';
import { batched, createBouncer } from '@bouncer/core';
import type { Pool } from 'pg';
import { printTable } from '../report';
import { interleave, millisecondsOf, spread } from '../rounds';

/** It reads the table `shares`, which has every fifth post. */
export async function benchBatches(pool: Pool): Promise<void> {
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
        deepStrictEqual((await filter('view', ids, (id) => ({ user: 7, id }))).length, length / 5),
      );
      return (time * 1000) / length;
    }
    const samples = await interleave({ perItem }, 11);
    rows.push([length.toLocaleString('en'), `${queries}`, spread(samples.perItem)]);
  }
  printTable('`filter` with a batched assertion', ['Items', 'Queries', 'µs an item'], rows);
}
