// Prisma writes its own SQL, so this records what it would send.
import { execFileSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PrismaModel } from '@bouncer/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { build } from 'esbuild';
import { Pool } from 'pg';
import { writeToCache } from '../large-policy';
import type { Statement } from './servers';

const SCHEMA = `datasource db {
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
model posts {
  id     Int      @id
  owner  Int?
  open   Boolean?
  status String?
  path   String?
  shares shares[]
}
model shares {
  post Int
  team Int
  of   posts @relation(fields: [post], references: [id])
  @@id([post, team])
}`;

export interface PrismaRecorder {
  readonly model: PrismaModel;
  statementFor(where: object, isPage: boolean): Promise<Statement>;
  close(): Promise<void>;
}

export async function openPrisma(): Promise<PrismaRecorder> {
  // With these, Prisma downloads no engine and reports nothing.
  const offline = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const env = {
    ...process.env,
    ...offline,
    PATH: `${resolve('node_modules/.bin')}${delimiter}${process.env.PATH}`,
  };
  execFileSync('prisma', ['generate', `--schema=${writeToCache('schema.prisma', SCHEMA)}`], {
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
  const { PrismaClient, schema } = await import(pathToFileURL('.cache/prisma.js').href);

  const pool = new Pool({ connectionString: process.env.TEST_POSTGRES_URL });
  let latest: Statement;
  const query = pool.query.bind(pool) as (...args: unknown[]) => never;
  pool.query = ((config: { text: string; values: unknown[] }, ...rest: unknown[]) => {
    latest = [config.text, config.values];
    return query(config, ...rest);
  }) as never;
  const { posts } = new PrismaClient({ adapter: new PrismaPg(pool, { schema: 'bench' }) });
  return {
    model: schema.posts,
    async statementFor(where, isPage) {
      await (isPage ? posts.findMany({ where, orderBy: { id: 'desc' }, take: 20 }) : posts.count({ where }));
      return latest;
    },
    close: () => pool.end(),
  };
}
