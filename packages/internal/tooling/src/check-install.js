// Proves that what is shipped can be installed and run: in empty projects outside the checkout, from
// tarballs and from git, on every runtime. The git install takes the last commit, not the working tree.
import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkRuntimes } from './check-runtimes.js';
import { published } from './packages.js';
import { install, pnpm, readJson, root, run } from './shell.js';

const tooling = join(root, 'packages/internal/tooling');
const scratch = mkdtempSync(join(tmpdir(), 'bouncer-install-'));
const FRAMEWORKS = ['express', 'bouncerjs', 'fastify', 'koa', 'nest', 'hono'];
const PEERS =
  'express fastify koa hono @hono/node-server @nestjs/common @nestjs/core @nestjs/platform-express reflect-metadata rxjs drizzle-orm kysely typeorm react @authzed/authzed-node @types/react @types/express @types/koa'.split(
    ' ',
  );

/** At the versions that the workspace is tested with. */
const pinned = (names) =>
  names.map((name) => `${name}@${readJson(join(tooling, 'node_modules', name, 'package.json')).version}`);

function createProject(name, specs) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(tooling, 'consumer'), project, { recursive: true });
  install(project, specs);
  return project;
}

function expectInstalled(project, expected) {
  deepStrictEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.')),
    expected,
  );
}

/** Asks the installed command for a schema, as Prisma would. The tests of the lists run it under Prisma itself. */
function checkGenerator(project, prefix) {
  const params = {
    generator: { output: { value: join(project, 'generated') } },
    otherGenerators: [],
    datasources: [{ activeProvider: 'postgresql' }],
    dmmf: { datamodel: { models: [], enums: [] } },
  };
  spawnSync(join(project, 'node_modules/.bin/bouncer-prisma'), {
    input: `${JSON.stringify({ id: 1, method: 'generate', params })}\n`,
    env: { ...process.env, PRISMA_GENERATOR_INVOCATION: 'true' },
  });
  ok(readFileSync(join(project, 'generated/schema.ts'), 'utf8').includes(`from '${prefix}prisma'`));
}

function checkProject(project, prefix) {
  checkGenerator(project, prefix);
  for (const load of ['await import', 'require'])
    run(
      process.execPath,
      [
        '-e',
        `(async () => { for (const name of ['core/client', 'prisma', 'react', 'spicedb', 'typeorm']) ${load}('${prefix}' + name) })()`,
      ],
      project,
    );
  for (const style of ['import', 'require'])
    run(process.execPath, ['smoke.js', style, prefix, ...FRAMEWORKS], project);
  const source = readFileSync(join(project, 'types.ts'), 'utf8');
  const renamed =
    prefix === 'bouncer/' ? source.replace(/'(@bouncer\/|(?=bouncerjs'))/g, "'bouncer/") : source;
  for (const file of ['types.mts', 'types.cts']) {
    writeFileSync(join(project, file), renamed);
    run(
      process.execPath,
      [
        join(root, 'node_modules/typescript/bin/tsc'),
        file,
        ...'--noEmit --strict --skipLibCheck --module nodenext'.split(' '),
      ],
      project,
    );
  }
}

function lintPackage(tarball) {
  run(join(tooling, 'node_modules/.bin/publint'), ['run', '--strict', tarball]);
  run(join(tooling, 'node_modules/.bin/attw'), [tarball, '--format', 'ascii']);
}

try {
  const tarballs = {};
  for (const { folder, path } of published) {
    tarballs[folder] = join(scratch, `${folder}.tgz`);
    pnpm(['pack', '--out', tarballs[folder]], path);
    lintPackage(tarballs[folder]);
  }

  expectInstalled(createProject('one-adapter', [tarballs.core, tarballs.hono]), ['@bouncer', 'hono']);
  const fromTarballs = createProject('tarballs', [...Object.values(tarballs), ...pinned(PEERS)]);
  checkProject(fromTarballs, '@bouncer/');
  await checkRuntimes(fromTarballs, FRAMEWORKS);

  const fromGit = createProject('git', [`git+${pathToFileURL(root)}`]);
  expectInstalled(fromGit, ['bouncer']);
  run(
    'tar',
    ['-czf', join(scratch, 'root.tgz'), '--transform=s/^bouncer/package/', 'bouncer'],
    join(fromGit, 'node_modules'),
  );
  lintPackage(join(scratch, 'root.tgz'));
  install(fromGit, pinned(PEERS));
  checkProject(fromGit, 'bouncer/');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
