// Which way imports may go. The linter finds cycles between files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { published } from './packages.js';
import { readJson, root } from './shell.js';

/** Each imports only from itself and from those before it. */
const LAYERS = [
  ...['support', 'model', 'cache', 'policy', 'evaluator', 'conditions', 'rules', 'lists', 'attached', 'sql'],
  ...[
    'bouncer-types',
    'checks',
    'bouncer',
    'fields',
    'snapshot',
    'client',
    'index',
    'guards',
    'audit',
    'adapter',
    'testing',
  ],
];

/** Every import in a package's source and tests, type imports included. */
function importsOf({ path }) {
  const source = join(path, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      ts.preProcessFile(readFileSync(join(source, file), 'utf8')).importedFiles.map(({ fileName }) => ({
        file,
        target: fileName.startsWith('.')
          ? relative(source, join(source, dirname(file), fileName))
          : undefined,
        specifier: fileName,
      })),
    );
}

it("imports in core only from a file's own layer and those below it", () => {
  const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0].replace(/\.ts$/, ''));
  const imports = importsOf(published.find(({ folder }) => folder === 'core')).filter(
    ({ file }) => !/\.(test|test-d|fixture)\.ts$/.test(file),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(
    imports.filter(({ file, target }) => !target || layerOf(target) < 0 || layerOf(target) > layerOf(file)),
  ).toEqual([]);
});

it.each(published)('$folder imports from no private package', (found) => {
  const internal = join(root, 'packages/internal');
  const names = readdirSync(internal).map((folder) => readJson(join(internal, folder, 'package.json')).name);
  const isPrivate = ({ specifier, target }) =>
    target ? target.startsWith(join('..', '..')) : names.some((name) => specifier.startsWith(name));
  expect(importsOf(found).filter(isPrivate)).toEqual([]);
  expect(found.manifest.private).toBeUndefined();
});

it('asks which database it is only in the dialects', () => {
  const sql = join(root, 'packages/core/src/sql');
  const files = readdirSync(sql).filter((file) => /(?<!\.test)\.ts$/.test(file));
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((file) => /dialect [!=]==/.test(readFileSync(join(sql, file), 'utf8')))).toEqual([]);
});
