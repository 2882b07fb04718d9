import { execFileSync } from 'node:child_process';

import { createRequire } from 'node:module';
import { policySource, writeToCache } from './large-policy';
import { printTable } from './report';
import { interleave, millisecondsOf, spread } from './rounds';

function compiling(size: number): () => Promise<number> {
  const source = `import { createBouncer } from '@bouncer/core';
    interface User { id: number }
    createBouncer({ ${policySource(size, true)} }).check('g0:act', { user: { id: 1 } });`;
  const file = writeToCache(`policy-${size}.ts`, source);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, file, ...'--noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ')];
  return async () =>
    (await millisecondsOf(() => execFileSync(process.execPath, args, { stdio: 'inherit' }))) / 1000;
}

export async function benchTypes(): Promise<void> {
  const { small, large } = await interleave({ small: compiling(3), large: compiling(500) }, 5);
  printTable(
    'Type checking',
    ['Policy', 'Seconds of `tsc`'],
    [
      ['3 activities and 3 assertions', spread(small)],
      ['500 activities and 500 assertions', spread(large)],
    ],
  );
}
