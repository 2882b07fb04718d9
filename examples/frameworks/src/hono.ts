// Runs worker.ts on workerd, as `wrangler dev` would, with no Node compatibility flag.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { HOST, PORT, printInvitation } from './listen';

const entry = fileURLToPath(new URL('worker.ts', import.meta.url));
const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false });
const worker = new Miniflare({
  modules: true,
  script: outputFiles[0]?.text ?? '',
  compatibilityDate: '2026-04-01',
  cf: false,
  host: HOST,
  port: PORT,
});
printInvitation(Number((await worker.ready).port));
