import { execFileSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PrismaModel } from '@bouncer/prisma';
import { build } from 'esbuild';
import { writeToCache } from './large-policy';

const GENERATORS = `datasource db {
  provider = "postgresql"
}
generator client {
  provider = "prisma-client"
  output   = "./prisma/client"
}
generator bouncer {
  provider = "bouncer-prisma"
  output   = "./prisma/bouncer"
}
`;

interface Generated<Models extends string> {
  readonly PrismaClient: new (
    options: object,
  ) => Record<Models, Record<'findMany' | 'count', (args: object) => Promise<unknown>>>;
  readonly schema: Record<Models, PrismaModel>;
}

/** Runs `prisma generate` for these models, and imports what it wrote. */
export async function generatePrisma<Models extends string>(models: string): Promise<Generated<Models>> {
  // With these, Prisma downloads no engine and reports nothing.
  const offline = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const env = {
    ...process.env,
    ...offline,
    PATH: `${resolve('node_modules/.bin')}${delimiter}${process.env.PATH}`,
  };
  execFileSync('prisma', ['generate', `--schema=${writeToCache('schema.prisma', GENERATORS + models)}`], {
    env,
    stdio: 'pipe',
  });
  const entry = writeToCache(
    'prisma.ts',
    "export * from './prisma/client/client'; export * from './prisma/bouncer/schema';",
  );
  await build({
    entryPoints: [entry],
    outfile: '.cache/prisma.js',
    bundle: true,
    packages: 'external',
    format: 'esm',
  });
  return import(pathToFileURL('.cache/prisma.js').href);
}
