import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './report';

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
  const core = "export { createBouncer, allowGuests, deny } from '@bouncer/core';";
  const hono = "export { Hono } from 'hono';";
  const guarded = `${hono} ${core} export { createGuard } from '@bouncer/hono';`;
  const bare = await gzipped(hono);
  const sizes = {
    Core: await gzipped(core),
    "What the README's example imports": await gzipped(
      "export { anyRow, createBouncer, where } from '@bouncer/core';",
    ),
    'Core and the adapter, added to a Hono Worker': (await gzipped(guarded)) - bare,
    'The same with `where`, `anyRow` and `batched`':
      (await gzipped(`${guarded} export { anyRow, batched, where } from '@bouncer/core';`)) - bare,
    'The client': await gzipped("export * from '@bouncer/core/client';"),
    CASL: await gzipped("export { AbilityBuilder, createMongoAbility } from '@casl/ability';"),
  };
  printTable(
    'Bundle',
    ['Import', 'Bytes, minified and gzipped'],
    Object.entries(sizes).map(([name, bytes]) => [name, `${bytes}`]),
  );
}
