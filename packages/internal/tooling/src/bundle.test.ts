import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(contents, minify = false) {
  // The neutral platform cannot resolve a Node module, so importing one fails the build.
  const options = {
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    write: false,
    logLevel: 'error',
    minify,
  };
  return (await build(options)).outputFiles[0].text;
}

const sizeOf = async (contents) => gzipSync(await bundle(contents, true), { level: 9 }).length;

const EXTRAS = [
  'function parseWhere',
  'function planRule',
  'function createQueue',
  'function evaluateCan',
  'function evaluateVia',
  'function around',
  'function defineRoles',
  'function checkFields',
  'function createSnapshot',
  'function planToSql',
  'function askQuestion',
  'function permissionMatrix',
  'function drawMatrixPage',
  'function toMermaid',
  'function trackCoverage',
  'function findRow',
];

it('has no Node import and no generated code in core', async () => {
  const all = await bundle(
    ['', '/adapter', '/sql', '/testing'].map((entry) => `export * from '@bouncer/core${entry}';`).join(''),
  );
  expect(EXTRAS.filter((code) => all.includes(code))).toEqual(EXTRAS);
  expect(all).not.toMatch(/\beval\(|\bFunction\(|node:/);
});

it('leaves lists and test helpers out of a bundle that does not import them', async () => {
  const worker = await bundle(
    "export { createBouncer } from '@bouncer/core'; export * from '@bouncer/hono';",
  );
  expect(EXTRAS.filter((code) => worker.includes(code))).toEqual([]);
  const production = ['', '/adapter', '/sql', '/client'].map(
    (entry) => `export * from '@bouncer/core${entry}';`,
  );
  expect(await bundle(production.join(''))).not.toContain('function findRow');
});

it('keeps core, and core with the Hono adapter, within their sizes', async () => {
  const core = "export { createBouncer, allowGuests, deny } from '@bouncer/core';";
  expect(await sizeOf(core)).toBeLessThanOrEqual(7500);
  expect(await sizeOf(`${core} export { createGuard } from '@bouncer/hono';`)).toBeLessThanOrEqual(10_250);
});

it('keeps the client within its size, with no evaluator', async () => {
  const client = "export * from '@bouncer/core/client';";
  expect(await sizeOf(client)).toBeLessThanOrEqual(4250);
  expect(await bundle("export * from '@bouncer/core';")).toContain('function evaluateRule');
  const code = await bundle(client);
  expect([...EXTRAS, 'function evaluateRule'].filter((name) => code.includes(name))).toEqual([]);
});
