import { anyRow, createBouncer, decimal, field } from '@bouncer/core';
import { attach, toPrisma } from '@bouncer/prisma';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { expectAttachedToAgree } from './changed-rows';
import { openPrisma } from './orms/prisma-client';
import { assertions, bindRule, levels, linkRows, randomPosts, randomRules } from './random';

const MODELS = `
model Post {
  id       Int       @id
  parentId Int?
  ownerId  Int?
  seats    Int?
  status   String?
  note     String?
  score    Float?
  isPublic Boolean?
  views    BigInt?
  at       DateTime?
  meta     Json?
  price    Decimal?
  shares   Share[]
  parent   Post?     @relation("tree", fields: [parentId], references: [id])
  children Post[]    @relation("tree")
  linked   Post[]    @relation("linked")
  linkedBy Post[]    @relation("linked")
}
model Share {
  id     Int  @id @default(autoincrement())
  postId Int
  teamId Int?
  post   Post @relation(fields: [postId], references: [id])
}`;
const LACKS = ['at', 'until', 'coarse', 'due', 'meta', 'price', 'tags', 'note', 'trees', 'count'];

const bouncer = createBouncer({
  assertions,
  activities: { view: ({ rule, post }) => bindRule(rule, post), ...levels },
});
const planOf = (rule) => bouncer.plan('view', { user: {}, rule, post: anyRow });
const ids = (found) => found.map(({ id }) => id);
let prisma;
let schema;
let rows;

beforeAll(async () => {
  ({ prisma, schema } = await openPrisma({ schema: 'sqlite', sqlDialect: 'sqlite' }, MODELS));
  await prisma.$executeRaw`create table Post (id integer primary key, parentId integer, ownerId integer, seats integer, status text,
    note text, score real, isPublic boolean, views bigint, at datetime, meta jsonb, price decimal)`;
  await prisma.$executeRaw`create table Share (id integer primary key, postId integer not null, teamId integer)`;
  await prisma.$executeRaw`create table _linked (A integer, B integer)`;
  const [posts, shares, links] = randomPosts(40);
  for (const { A, B } of links) await prisma.$executeRaw`insert into _linked values (${A}, ${B})`;
  const data = posts.map(({ until, coarse, due, tags, meta, price, ...post }) => ({
    ...post,
    views: 2n ** 40n + BigInt(post.id),
  }));
  await prisma.post.createMany({ data });
  await prisma.share.createMany({ data: shares });
  await prisma.$executeRaw`update Post set seats = 4294967296, score = 0.1 + 0.2, status = ${'\u{10FFFF}\uD7FFa'} where id = 40`;
  rows = linkRows(await prisma.post.findMany(), await prisma.share.findMany(), links);
});
afterAll(() => prisma.$disconnect());

async function expectToAgree(rule) {
  const expected = ids(await bouncer.filter('view', rows, (post) => ({ user: {}, rule, post })));
  const where = toPrisma(await planOf(rule), schema.Post);
  const find = async (filter) => ids(await prisma.post.findMany({ where: filter, orderBy: { id: 'asc' } }));
  expect(await find(where)).toEqual(expected);
  expect(await find({ NOT: where })).toEqual(ids(rows).filter((id) => !expected.includes(id)));
  return expected;
}

it('finds exactly the rows that a check allows, for random rules', () =>
  fc.assert(
    fc.asyncProperty(randomRules(LACKS), async (rule) => void (await expectToAgree(rule))),
    { seed: 11, numRuns: 300 },
  ));

it('answers for attached rows', () =>
  expectAttachedToAgree(bouncer, rows, (given) => attach(given, schema.Post, { db: prisma }), LACKS));

it.each([
  ...['dr', 'draft ', '', '%', 'd_', '\\', '😁', '\u{10FFFF}', '\u{10FFFF}\uD7FF'].map((startsWith) => ({
    status: { startsWith },
  })),
  { status: field('note') },
  { seats: { gt: 2 ** 31 } },
  { seats: 2 ** 32 },
  { score: 0.1 + 0.2 },
  { views: { gt: 2n ** 40n + 20n } },
  { at: null },
  { meta: null },
])('tests %o exactly', async (condition) => {
  expect(await expectToAgree(['is', condition])).not.toEqual([]);
});

it('tells letter case apart in a prefix', async () => {
  expect(await expectToAgree(['is', { status: { startsWith: 'DR' } }])).toEqual([]);
});

it.each([
  [{ status: { contains: 'a' } }, /"status".*contains ignores letter case/],
  [{ status: { endsWith: 'a' } }, /"status".*endsWith ignores letter case/],
  [{ at: { lt: new Date(0) } }, /"at".*DateTime on SQLite/],
  [{ meta: { path: ['a'], eq: 1 } }, /"meta".*JSON path/],
  [{ price: decimal('1.5') }, /"price".*whole cents/],
  [{ meta: { has: 'a' } }, /"meta".*related table/],
  [{ id: { in: [...Array(1000).keys()] } }, /more than 900 values/],
])('refuses by name what is not exact (%#)', async (condition, message) => {
  const plan = await planOf(['is', condition]);
  expect(() => toPrisma(plan, schema.Post)).toThrow(message);
});

it('takes as many values as its limit, and a batch of more rows than that', async () => {
  const most = { id: { notIn: Array.from({ length: 895 }, (_, n) => n + 3) } };
  expect(await expectToAgree(['is', most])).toEqual([1, 2]);
  const posts = attach(
    Array.from({ length: 1000 }, (_, id) => ({ id, parentId: id })),
    schema.Post,
    { db: prisma },
  );
  const allowed = await bouncer.filter('view', posts, (post) => ({
    user: {},
    rule: ['via', ['is', { id: { gt: 38 } }]],
    post,
  }));
  expect(ids(allowed)).toEqual([39, 40]);
});
