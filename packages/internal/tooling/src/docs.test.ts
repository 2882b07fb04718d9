import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { published } from './packages.js';
import { readJson, root } from './shell.js';

const inFolder = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(root, folder, name));
const readmes = [root, ...published.map(({ path }) => path), ...inFolder('examples')].map((folder) =>
  join(folder, 'README.md'),
);
const manual = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(root, 'docs', name));
const pages = [...readmes, join(root, 'CHANGELOG.md'), ...manual].map((path) => ({
  path,
  text: readFileSync(path, 'utf8'),
}));
const isRecipe = ({ path }) => dirname(path) === join(root, 'docs/recipes');
const blocksOf = (text) => [...text.matchAll(/^```tsx?\n(.*?)^```/gms)].map((match) => match[1]);

// A block that starts with `// name.ts` is that file, which the other blocks import. Each block is a
// module, and can use what docs-context.d.ts declares. The recipes are compiled in their own package.
it('compiles every TypeScript block', () => {
  const folder = join(import.meta.dirname, '../.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = pages
    .filter((page) => !isRecipe(page))
    .flatMap(({ path, text }) =>
      blocksOf(text).map((code, position) => {
        const file = join(
          folder,
          /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ??
            `${relative(root, path).replace(/\W/g, '-')}-${position + 1}.${code.includes('</') ? 'tsx' : 'ts'}`,
        );
        writeFileSync(file, `${code}\nexport {};`, { flag: 'wx' });
        return file;
      }),
    );
  const { options } = ts.convertCompilerOptionsFromJson(
    readJson(join(root, 'tsconfig.base.json')).compilerOptions,
    root,
  );
  const program = ts.createProgram([...files, join(import.meta.dirname, 'docs-context.d.ts')], {
    ...options,
    jsx: ts.JsxEmit.ReactJSX,
    noUncheckedIndexedAccess: false,
  });
  expect(files.length).toBeGreaterThan(30);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('');
}, 120_000);

it('shows each recipe just as its test runs it', () => {
  const sources = inFolder('examples/recipes/src').filter(
    (path) => !/(\.test|\.fixture|\bapp)\.ts$/.test(path),
  );
  const shown = pages.filter(isRecipe).flatMap(({ text }) => blocksOf(text));
  expect(shown.sort()).toEqual(sources.map((path) => readFileSync(path, 'utf8')).sort());
});

it('links only to files and headings that exist', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${relative(root, path)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('lists every page in the index', () => {
  const index = readFileSync(join(root, 'docs/README.md'), 'utf8');
  const names = manual.map((path) => relative(join(root, 'docs'), path).replaceAll('\\', '/'));
  expect(names.filter((name) => !index.includes(`](${name})`))).toEqual(['README.md']);
});

it('has one version in the packages, the changelog and the names of tarballs', () => {
  const versions = [
    ...published.map(({ manifest }) => manifest.version),
    /^## (.*)/m.exec(readFileSync(join(root, 'CHANGELOG.md'), 'utf8'))[1],
    ...pages.flatMap(({ text }) => text.match(/\d+\.\d+\.\d+(?=\.tgz)/g) ?? []),
  ];
  expect([...new Set(versions)]).toEqual([readJson(join(root, 'package.json')).version]);
});
