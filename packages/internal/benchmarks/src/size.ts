import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { atMost, printTable } from './report';

async function gzipped(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents as Uint8Array, { level: 9 }).length;
}

export async function benchSize(): Promise<void> {
  const worker = "export { Hono } from 'hono';";
  const guarded = `${worker} export { createBouncer, allowGuests, deny } from '@bouncer/core'; export { createGuard } from '@bouncer/hono';`;
  const bare = await gzipped(worker);
  const added = (await gzipped(guarded)) - bare;
  const withLists =
    (await gzipped(`${guarded} export { anyRow, batched, where } from '@bouncer/core';`)) - bare;
  const casl = await gzipped("export { AbilityBuilder, createMongoAbility } from '@casl/ability';");
  printTable(
    'Bundle',
    ['Import', 'Bytes, minified and gzipped', 'Target'],
    [
      ['CASL alone', `${casl}`, ''],
      ['Core and the adapter, added to a Hono Worker', `${added}`, atMost(casl, added)],
      ['The same with `where`, `anyRow` and `batched`', `${withLists}`, ''],
    ],
  );
}
