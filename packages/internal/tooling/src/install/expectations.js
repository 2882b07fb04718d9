// What a project that has installed Bouncer must be able to do.
import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../shell.js';
import { tooling } from './project.js';

export const FRAMEWORKS = ['express', 'bouncerjs', 'fastify', 'koa', 'nest', 'hono'];
export const PEERS =
  'express fastify koa hono @hono/node-server @nestjs/common @nestjs/core @nestjs/platform-express reflect-metadata rxjs drizzle-orm kysely typeorm react @authzed/authzed-node @types/react @types/express @types/koa'.split(
    ' ',
  );

export function expectInstalled(project, expected) {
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

export function checkProject(project, prefix) {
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

export function lintPackage(tarball) {
  run(join(tooling, 'node_modules/.bin/publint'), ['run', '--strict', tarball]);
  run(join(tooling, 'node_modules/.bin/attw'), [tarball, '--format', 'ascii']);
}
