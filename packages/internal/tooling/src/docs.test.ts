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
const pages = [...readmes, ...inFolder('docs').filter((path) => path.endsWith('.md'))].map((path) => ({
  path,
  text: readFileSync(path, 'utf8'),
}));
const blocksOf = (text) => [...text.matchAll(/^```tsx?\n(.*?)^```/gms)].map((match) => match[1]);

// A block that starts with `// name.ts` is that file, which the other blocks import. Each block is a
// module, and can use what docs-context.d.ts declares.
it('compiles every TypeScript block', () => {
  const folder = join(import.meta.dirname, '../.cache/docs');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = pages.flatMap(({ path, text }) =>
    blocksOf(text).map((code, position) => {
      const file = join(
        folder,
        /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1] ??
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
  const sources = inFolder('examples/recipes/src').filter((path) => !path.endsWith('.test.ts'));
  const shown = blocksOf(readFileSync(join(root, 'docs/recipes.md'), 'utf8'));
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
