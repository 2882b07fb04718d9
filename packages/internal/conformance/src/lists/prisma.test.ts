import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { anyRow, createBouncer, field, where } from '@bouncer/core';
import { toPrisma } from '@bouncer/prisma';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';
import { generatePrisma, openPrisma, runGenerator } from './orms/prisma-client';

const MODELS = `
model Team {
  name  String @id
  posts Post[]
}
model Post {
  id       Int      @id
  title    String   @map("heading")
  status   String?
  views    Int
  likes    Int
  code     String?  @db.Char(3)
  at       DateTime @default(now()) @db.Timestamp(6)
  teamName String
  team     Team     @relation(fields: [teamName], references: [name])
  tags     Tag[]
}
model Reading {
  id     Int     @id
  value  Float
  values Float[]
  meta   Json
}
model Tag {
  label String @id
  posts Post[]
}`;

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: {
    view: ({ post, condition }) => (typeof condition === 'boolean' ? condition : ['is', post, condition]),
  },
});
const planOf = (condition) => bouncer.plan('view', { user: {}, post: anyRow, condition });

describe('the generated schema', () => {
  let folder;
  let schema;
  beforeAll(async () => {
    folder = generatePrisma('types', MODELS);
    ({ schema } = await import(join(folder, 'bouncer/schema.ts')));
  });

  it("types the result as the model's where, and refuses a plan for another model", () => {
    const source = `import { toPrisma } from '@bouncer/prisma';
      import { anyRow, createBouncer, field, where } from '@bouncer/core';
      import { schema } from './bouncer/schema.js';
      import type { Post, PrismaClient } from './client/client.js';
      declare const prisma: PrismaClient;
      const { plan } = createBouncer({
        assertions: { isLiked: where<Post>()(() => ({ likes: { gt: field('views') } })) },
        activities: { view: ({ post }: { post: Post }) => ['isLiked', post] },
      });
      const posts = await plan('view', { post: anyRow });
      await prisma.post.findMany({ where: toPrisma(posts, schema.Post) });
      await prisma.team.findMany({ include: { posts: { where: toPrisma(posts, schema.Post) } } });
      toPrisma(posts, schema.Post).title;
      // @ts-expect-error a field of another model
      toPrisma(posts, schema.Post).label;
      // @ts-expect-error the plan of another model
      toPrisma(posts, schema.Team);`;
    writeFileSync(join(folder, 'use.mts'), source);
    const paths = Object.fromEntries(
      ['core', 'prisma'].map((name) => [
        `@bouncer/${name}`,
        [join(import.meta.dirname, `../../../../${name}/dist/index.d.ts`)],
      ]),
    );
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', paths };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['use.mts'] }));
    const tsc = join(import.meta.dirname, '../../../tooling/node_modules/typescript-7/bin/tsc');
    expect(() => execFileSync(process.execPath, [tsc], { cwd: folder, stdio: 'inherit' })).not.toThrow();
  });

  it.each([
    [{ code: 'abc' }, /"code".*only a test for null/],
    [{ at: { lt: field('at') } }, /no microseconds.*generated column/],
    [{ views: field('title') }, /two columns of one type/],
    [{ team: null }, /is a relation/],
    [{ team: { some: true } }, /is to one row/],
    [{ tags: { is: null } }, /is to many rows/],
    [{ id: { notIn: Array.from({ length: 32_766 }, (_, n) => n) } }, /more than 32000 values/],
  ])('refuses what Prisma cannot do exactly (%#)', async (condition, message) => {
    const plan = await planOf(condition);
    expect(() => toPrisma(plan, schema.Post)).toThrow(message);
  });

  it('has a copy that plain JavaScript can import or require', () => {
    const print = 'console.log(JSON.stringify(schema.Post.models()))';
    for (const args of [
      ['-e', `const { schema } = require('./bouncer/schema.cjs'); ${print}`],
      ['--input-type=module', '-e', `import { schema } from './bouncer/schema.cjs'; ${print}`],
    ])
      expect(`${execFileSync(process.execPath, args, { cwd: folder })}`).toBe(`${JSON.stringify(schema)}\n`);
  });

  it('comes with a warning for a database that is not supported', () => {
    const { output } = runGenerator('mysql', 'model Tag {\n label String @id\n}', 'mysql');
    expect(output).toMatch(/Warning from bouncer-prisma: toPrisma supports .* not mysql/);
  });

  it('refuses another database, another format, and what is no plan', async () => {
    const all = await planOf(true);
    expect(() => toPrisma(all, { ...schema.Post, provider: 'mysql' })).toThrow('PostgreSQL only');
    for (const model of [{ ...schema.Post, version: 2 }, schema, undefined])
      expect(() => toPrisma(all, model)).toThrow('such as schema.Post');
    expect(() => toPrisma(planOf(true), schema.Post)).toThrow('await bouncer.plan()');
    expect(() => toPrisma({ kind: 'some', condition: { kind: 'new' } }, schema.Post)).toThrow('unknown kind');
  });
});

describe.runIf(DATABASES.includes('PostgreSQL'))('on PostgreSQL', () => {
  let database;
  let prisma;
  let schema;
  beforeAll(async () => {
    database = await openDatabase('PostgreSQL', 'prisma');
    ({ prisma, schema } = await openPrisma(database, MODELS));
  });
  beforeEach(() =>
    database.exec(`drop table if exists "Team", "Post", "Tag", "_PostToTag";
      create table "Team" as select 'red' as name union select 'blue';
      create table "Post" as select id, 'Old' as heading, status, id as views, 2 as likes, null::char(3) as code, now()::timestamp as at, team as "teamName"
        from (values (1, 'draft', 'red'), (2, null, 'red'), (3, 'live', 'blue')) as posts (id, status, team);
      create table "Tag" as select 'a' as label union select 'b';
      create table "_PostToTag" as select * from (values (1, 'a'), (1, 'b'), (3, 'a')) as links ("A", "B")`),
  );
  afterAll(async () => {
    await prisma.$disconnect();
    await database.close();
  });

  it('keeps every digit of a Float and of a number in JSON', async () => {
    const random = fc.sample(fc.noBias(fc.double({ noNaN: true, noDefaultInfinity: true })), {
      seed: 1,
      numRuns: 10,
    });
    const numbers = [0.3, 0.1 + 0.2, 1, 1 + 2 ** -52, 123456789012345680000, Number.MAX_VALUE, ...random];
    const rows = numbers.map((value, id) => `(${id}, ${value}, '{${value}}', '{"n":${value}}')`);
    await database.exec(`create table "Reading" (id int, value float8, "values" float8[], meta jsonb);
      insert into "Reading" values ${rows}`);
    const orderBy = { id: 'asc' };
    const loaded = await prisma.reading.findMany({ orderBy });
    for (const n of numbers) {
      const tests = [n, { lt: n }, { gte: n }, { notIn: [n, 1] }].map((value) => ({ value }));
      for (const condition of [...tests, { values: { has: n } }, { meta: { path: ['n'], ne: n } }]) {
        const where = toPrisma(await planOf(condition), schema.Reading);
        expect(await prisma.reading.findMany({ where, orderBy })).toEqual(
          await bouncer.filter('view', loaded, (post) => ({ user: {}, post, condition })),
        );
      }
    }
  });

  it("fails, and is not split, where the caller's own list makes too many values", async () => {
    const range = (length, start) => Array.from({ length }, (_, n) => n + start);
    const allowed = toPrisma(await planOf({ id: { notIn: range(17_000, 2) } }), schema.Post);
    await expect(
      prisma.post.deleteMany({ where: { AND: [allowed, { id: { in: range(17_000, 1) } }] } }),
    ).rejects.toThrow(/limit|too many/);
    expect(await prisma.post.count()).toBe(3);
  });

  it.each([
    [true, [1, 2, 3]],
    [false, []],
    [{ status: { ne: 'draft' } }, [2, 3]],
    [{ title: null }, []],
    [{ title: { ne: null }, views: { in: [] } }, []],
    [{ views: { lt: field('likes') } }, [1]],
    [{ team: { is: null } }, []],
    [{ team: { is: { posts: { every: { status: 'draft' } } } } }, []],
    [{ tags: { every: { label: 'a' } } }, [2, 3]],
    [{ tags: { none: true } }, [2]],
  ])('reads, counts, includes, updates and deletes the same rows for %j', async (condition, expected) => {
    const ids = (rows) => rows.map(({ id }) => id).sort();
    const loaded = await prisma.post.findMany({
      include: { tags: true, team: { include: { posts: true } } },
    });
    expect(ids(await bouncer.filter('view', loaded, (post) => ({ user: {}, post, condition })))).toEqual(
      expected,
    );

    const allowed = toPrisma(await planOf(condition), schema.Post);
    const extended = prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
    expect(ids(await extended.post.findMany({ where: allowed }))).toEqual(expected);
    expect(await prisma.post.count({ where: { AND: [allowed, {}] } })).toBe(expected.length);
    expect(await prisma.post.findUnique({ where: { ...allowed, id: 2 } })).toEqual(
      expected.includes(2) ? expect.anything() : null,
    );
    const teams = await prisma.team.findMany({ include: { posts: { where: allowed } } });
    expect(ids(teams.flatMap(({ posts }) => posts))).toEqual(expected);
    await prisma.post.updateMany({ where: allowed, data: { title: 'New' } });
    expect(ids(await prisma.post.findMany({ where: { title: 'New' } }))).toEqual(expected);
    await prisma.post.deleteMany({ where: allowed });
    expect(ids(await prisma.post.findMany())).toEqual([1, 2, 3].filter((id) => !expected.includes(id)));
  });
});
