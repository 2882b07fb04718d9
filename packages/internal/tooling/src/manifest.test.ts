// The root package holds every other, for those who install from git. Its manifest must follow theirs.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { published } from './packages.js';
import { readJson, root } from './shell.js';

const manifest = readJson(join(root, 'package.json'));
const entries = published.flatMap(({ folder, manifest: { exports } }) =>
  Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => [
      `${folder}${subpath.slice(1)}`,
      JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${folder}/`)),
    ]),
);

it('exports each entry of each package', () => {
  const exports = Object.fromEntries(entries.map(([name, target]) => [`./${name}`, target]));
  expect(manifest.exports).toEqual({ ...exports, './package.json': './package.json' });
  expect(manifest.typesVersions['*']).toEqual(
    Object.fromEntries(entries.map(([name, target]) => [name, [target.require.types]])),
  );
});

it("has each package's peers, as optional ones", () => {
  const peers = published
    .flatMap(({ manifest: own }) => Object.entries(own.peerDependencies ?? {}))
    .filter(([name]) => !name.startsWith('@bouncer/'));
  expect(Object.entries(manifest.peerDependencies).map(String).sort()).toEqual(
    [...new Set(peers.map(String))].sort(),
  );
  expect(manifest.peerDependenciesMeta).toEqual(
    Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  );
});
