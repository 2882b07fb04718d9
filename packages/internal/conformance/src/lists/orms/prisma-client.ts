import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { IS_PREVIOUS_MAJORS } from '../databases';

const conformance = join(import.meta.dirname, '../../..');
/** The generated client imports the `@prisma/client` of the package that it is in. */
const owner = IS_PREVIOUS_MAJORS ? join(conformance, '../previous-majors') : conformance;

export const generatePrisma = (...args) => runGenerator(...args).folder;

/** Runs the real `prisma generate`, with the built generator. It gives the folder of what that wrote, and what it printed. */
export function runGenerator(name, models, provider = 'postgresql') {
  const folder = join(owner, '.cache/prisma', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'schema.prisma'),
    `datasource db {\n provider = "${provider}"\n ${IS_PREVIOUS_MAJORS ? 'url = env("UNUSED")' : ''}\n}
    generator client {\n provider = "prisma-client"\n output = "./client"\n ${IS_PREVIOUS_MAJORS ? 'engineType = "client"' : ''}\n}
    generator bouncer {\n provider = "bouncer-prisma"\n output = "./bouncer"\n}
    ${models}`,
  );
  // With these, Prisma downloads no engine and reports nothing.
  const offline = {
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  };
  const PATH = [join(conformance, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const output = execFileSync(
    process.execPath,
    [join(owner, 'node_modules/prisma/build/index.js'), 'generate', '--schema=schema.prisma'],
    {
      cwd: folder,
      env: { ...process.env, ...offline, PATH },
      stdio: 'pipe',
    },
  );
  return { folder, output: `${output}` };
}

/** A client for these models, on the tables of an open PostgreSQL server, or else on an empty SQLite database. */
export async function openPrisma({ schema: name, sqlDialect }, models) {
  const isSqlite = sqlDialect === 'sqlite';
  const folder = generatePrisma(name, models, isSqlite ? 'sqlite' : 'postgresql');
  const { PrismaClient } = await import(join(folder, 'client/client.ts'));
  const { schema } = await import(join(folder, 'bouncer/schema.ts'));
  const adapter = isSqlite ? await onSqlite(folder) : await onPostgres(name);
  return { prisma: new PrismaClient({ adapter, log: [{ emit: 'event', level: 'query' }] }), schema };
}

async function onPostgres(schema) {
  const { PrismaPg } = await import('@prisma/adapter-pg');
  return new PrismaPg({ connectionString: process.env.TEST_POSTGRES_URL }, { schema });
}

async function onSqlite(folder) {
  // Prisma 6 spells it in capitals.
  const { PrismaLibSQL, PrismaLibSql = PrismaLibSQL } = await import('@prisma/adapter-libsql');
  return new PrismaLibSql({ url: `file:${join(folder, 'test.db')}` });
}
