import { anyRow, createBouncer, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, open } from './databases';
import { randomPosts, randomRules } from './random';

const bind = (rule, post) =>
  rule[0] === 'is'
    ? ['is', post, rule[1]]
    : Array.isArray(rule)
      ? rule.map((part) => bind(part, post))
      : rule;
const bouncer = createBouncer({
  assertions: { is: where((condition) => condition), later: async (answer) => answer },
  activities: { view: ({ rule, post }) => bind(rule, post) },
});
const planOf = (rule) => bouncer.plan('view', { user: {}, rule, post: anyRow });
const is = (condition) => ['is', condition];

describe.each(Object.keys(DATABASES))('on %s', (name) => {
  let database;
  beforeAll(async () => {
    database = await open(name);
  });
  afterAll(() => database.close());

  async function allowedIds(rule, rows) {
    const ids = [];
    for (const post of rows)
      if (await bouncer.canPerformActivity('view', { user: {}, rule, post })) ids.push(post.id);
    return ids;
  }

  async function expectIds(rule, expected) {
    expect(await allowedIds(rule, await database.load())).toEqual(expected);
    for (const find of Object.values(database.builders))
      expect(await find(await planOf(rule))).toEqual(expected);
  }

  it('a query returns exactly the rows that a single check allows, for random rules', async () => {
    await database.fill(...randomPosts(40));
    // Finer than a Date, so that a loaded row has lost something.
    if (name !== 'SQLite')
      await database.exec(`update posts set at = at + interval '400 microseconds' where id % 2 = 0`);
    const rows = await database.load();
    let partial = 0;

    await fc.assert(
      fc.asyncProperty(randomRules, fc.boolean(), async (rule, aliased) => {
        const [plan, expected] = [await planOf(rule), await allowedIds(rule, rows)];
        const others = rows.map(({ id }) => id).filter((id) => !expected.includes(id));
        if (expected.length > 0 && others.length > 0) partial++;
        for (const find of Object.values(database.builders)) {
          expect(await find(plan, { aliased })).toEqual(expected);
          expect(await find(plan, { own: (sql, expression) => sql`not ${expression}` })).toEqual(others);
        }
      }),
      { seed: 11, numRuns: 500 },
    );
    expect(partial).toBeGreaterThan(200);
  }, 120_000);

  describe('inputs that have leaked or lost rows elsewhere', () => {
    const attack = "x'; drop table posts; --";
    beforeAll(() =>
      database.fill(
        [
          { id: 1, status: 'draft' },
          { id: 2, status: null, parentId: 1 },
          { id: 3, status: attack, parentId: 2 },
        ],
        [
          { postId: 1, teamId: 1 },
          { postId: 1, teamId: 2 },
          { postId: 2, teamId: 1 },
        ],
      ),
    );
    const sharedWith = (teamId) => is({ shares: { some: { teamId } } });

    it.each([
      ['NOT keeps a row whose field is NULL', ['NOT', is({ status: 'draft' })], [2, 3]],
      ["a post shared with two of the user's teams comes once", sharedWith({ in: [1, 2] }), [1, 2]],
      [
        'shared with one team and NOT another leaves out a post shared with both',
        ['AND', sharedWith(1), ['NOT', sharedWith(2)]],
        [2],
      ],
      ['every holds over no rows', is({ shares: { every: { teamId: 2 } } }), [3]],
      ['in: [] is no rows', is({ status: { in: [] } }), []],
      ['notIn: [] is all rows', is({ status: { notIn: [] } }), [1, 2, 3]],
      ['a value stays a value', is({ status: attack }), [3]],
      [
        'a relation to the same table finds the right rows',
        is({ parent: { is: { parent: { is: { status: 'draft' } } } } }),
        [3],
      ],
      ['a long list works', is({ id: { in: Array.from({ length: 32_000 }, (_, n) => n + 2) } }), [2, 3]],
      ['a wide OR works', ['OR', ...Array.from({ length: 1500 }, (_, n) => is({ id: n + 3 }))], [3]],
      [
        'a number that the column cannot hold is compared as it is',
        is({ id: { gt: 1.5, lt: 2 ** 40 } }),
        [2, 3],
      ],
    ])('%s', (_, rule, expected) => expectIds(rule, expected));

    it.each([[false], [['AND', is({ id: 1 }), ['OR']]], [['OR', is({ id: 2 }), is({ id: 3 })]]])(
      "%j adds no row beside the caller's own filter",
      async (rule) => {
        for (const find of Object.values(database.builders)) {
          expect(
            await find(await planOf(rule), { own: (sql, expression) => sql`id = 1 and ${expression}` }),
          ).toEqual([]);
        }
      },
    );

    it('an undefined value is an error, never all rows', async () => {
      await expect(planOf(is({ ownerId: undefined }))).rejects.toMatchObject({ name: 'EvaluationError' });
    });

    it.each([
      [{ id: { in: [...Array(70_000).keys()] } }, /more than 32000 values/],
      [{ ownerID: 1 }, /Unknown column "ownerID". Did you mean "ownerId"/],
      [{ constructor: null }, /Unknown column/],
      [{ id: '1' }, /holds a number, and the value is a string/],
      [{ isPublic: 1 }, /holds a boolean/],
      [{ likes: { some: { id: 1 } } }, /Unknown relation "likes"/],
    ])('what cannot be translated is refused clearly (%#)', async (condition, message) => {
      for (const find of Object.values(database.builders))
        await expect(find(await planOf(is(condition)))).rejects.toThrow(message);
    });

    it('values are bound', async () => {
      const { db, kysely, posts } = database;
      const plan = await planOf(is({ status: attack }));
      const [first, second] = [
        db.select().from(posts).where(toDrizzle(plan, posts)).toSQL(),
        toKysely(plan, 'posts').compile(kysely),
      ];
      expect([first.params, second.parameters]).toEqual([[attack], [attack]]);
      expect(second.sql).toMatch(/^\("posts"."status" = (\?|\$1) and "posts"."status" is not null\)$/);
    });

    it("relations work in Drizzle's relational queries", async () => {
      const { db, posts, drizzleOptions } = database;
      const found = await db.query.posts.findMany({
        where: toDrizzle(await planOf(sharedWith(2)), posts, drizzleOptions),
      });
      expect(found.map(({ id }) => id)).toEqual([1]);
    });

    it('Kysely with no column types takes a boolean, and fails on an unknown column', async () => {
      const find = async (condition) =>
        database.kysely
          .selectFrom('posts')
          .select('id')
          .where(toKysely(await planOf(['NOT', is(condition)]), 'posts'))
          .execute();
      expect(await find({ isPublic: true })).toHaveLength(3);
      await expect(find({ nope: 'a' })).rejects.toThrow(/nope/);
    });
  });

  it.runIf(name === 'SQLite')('Drizzle tells letter case apart in a NOCASE column', async () => {
    await database.exec(
      `alter table posts drop column status; alter table posts add column status text collate nocase default 'Draft'`,
    );
    expect(await database.builders.Drizzle(await planOf(is({ status: { in: ['draft'] } })))).toEqual([]);
  });
});
