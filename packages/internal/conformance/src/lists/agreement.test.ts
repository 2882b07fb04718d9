import { anyRow, createBouncer } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toKysely } from '@bouncer/kysely';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectAttachedToAgree, withoutRelations } from './changed-rows';
import { DATABASES, IS_PREVIOUS_MAJORS } from './databases';
import { openPosts, ormsOn } from './posts';
import { assertions, bindRule, levels, randomPosts, randomRules } from './random';
import { describeSupport } from './support';

const bouncer = createBouncer({
  assertions,
  activities: { view: ({ rule, post }) => bindRule(rule, post), ...levels },
});
const planOf = (rule) => bouncer.plan('view', { user: {}, rule, post: anyRow });
const is = (condition) => ['is', condition];

describe.each(DATABASES)('on %s', (name) => {
  let database;
  beforeAll(async () => {
    database = await openPosts(name);
  });
  afterAll(() => database.close());

  async function allowedIds(rule, rows) {
    return (await bouncer.filter('view', rows, (post) => ({ user: {}, rule, post }))).map(({ id }) => id);
  }

  async function expectIds(rule, expected) {
    for (const [orm, { load, find }] of Object.entries(database.orms))
      expect([orm, await allowedIds(rule, await load()), await find(await planOf(rule))]).toEqual([
        orm,
        expected,
        expected,
      ]);
  }

  describeSupport(name, () => database.orms, planOf);

  it.each(ormsOn(name))(
    '%s finds exactly the rows that a check allows, loaded or attached, for random rules',
    async (orm) => {
      await database.fill(...randomPosts(40));
      // Finer than a Date, so that a loaded row has lost something.
      const finer = { postgres: "interval '400 microseconds'", mysql: 'interval 400 microsecond' }[
        database.sqlDialect
      ];
      if (finer) await database.exec(`update posts set at = at + ${finer} where id % 2 = 0`);
      const { load, find, attach, lacks } = database.orms[orm];
      const rows = await load();
      const isInCycle = (row) => [row.parent, row.parent?.parent, row.parent?.parent?.parent].includes(row);
      expect(rows.filter(isInCycle).length).toBeGreaterThan(3);
      const numRuns = IS_PREVIOUS_MAJORS ? 200 : 400;
      let partial = 0;

      await fc.assert(
        fc.asyncProperty(randomRules(lacks), fc.boolean(), async (rule, isVariant) => {
          const [plan, expected] = [await planOf(rule), await allowedIds(rule, rows)];
          const others = rows.map(({ id }) => id).filter((id) => !expected.includes(id));
          if (expected.length > 0 && others.length > 0) partial++;
          // Half of the queries walk their trees up.
          const [first, second] = expected.length % 2 ? ['up', 'down'] : ['down', 'up'];
          expect(await find(plan, { isVariant, walk: first })).toEqual(expected);
          expect(await find(plan, { isVariant, walk: second, isNegated: true })).toEqual(others);
          expect(await allowedIds(rule, attach(rows.map(withoutRelations), isVariant, rule))).toEqual(
            expected,
          );
        }),
        { seed: IS_PREVIOUS_MAJORS ? 12 : 11, numRuns },
      );
      expect(partial).toBeGreaterThan(numRuns / 3);
    },
    120_000,
  );

  it.each(ormsOn(name))(
    '%s answers for a row that is changed, or not saved, as for one that is loaded so',
    async (orm) => {
      await database.fill(...randomPosts(20));
      const { load, attach, lacks } = database.orms[orm];
      await expectAttachedToAgree(bouncer, await load(), attach, lacks);
    },
    120_000,
  );

  it.each(ormsOn(name))(
    '%s updates and deletes exactly those rows, though that changes the tested columns',
    async (orm) => {
      await database.fill(...randomPosts(20));
      await database.exec('drop table if exists saved; create table saved as select * from posts');
      const { load, update, remove, lacks } = database.orms[orm];
      const rows = await load();
      const changes = { seats: 99, ownerId: 0, status: 'draft', score: null, parentId: null };
      // The first operand lets a row be changed before any subquery has run.
      const rules = fc.tuple(fc.constant('OR'), fc.constant(is({ id: 2 })), randomRules(lacks));
      const examples = (lacks.includes('trees') ? ['via'] : ['via', 'viaAncestors']).flatMap((kind) =>
        [is({ seats: { ne: 99 } }), is({ id: 2, seats: { ne: 99 } })].map((inner) => [
          ['OR', is({ id: 2 }), ['NOT', [kind, inner]]],
        ]),
      );
      await fc.assert(
        fc.asyncProperty(rules, async (rule) => {
          const [plan, expected] = [await planOf(rule), await allowedIds(rule, rows)];
          const untouched = rows.map(({ id }) => id).filter((id) => !expected.includes(id));
          for (const write of [() => update(plan, changes), () => remove(plan)]) {
            await write();
            const left = (await load()).filter(({ seats }) => seats !== 99).map(({ id }) => id);
            await database.exec('delete from posts; insert into posts select * from saved');
            expect(left).toEqual(untouched);
          }
        }),
        { seed: IS_PREVIOUS_MAJORS ? 22 : 21, numRuns: 50, examples },
      );
    },
  );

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
        for (const { find } of Object.values(database.orms))
          for (const isVariant of [false, true])
            expect(await find(await planOf(rule), { id: 1, isVariant })).toEqual([]);
      },
    );

    it("an OR in the caller's own condition adds no row, and loses none", async () => {
      for (const { findEither } of Object.values(database.orms)) {
        const found = await findEither(await planOf(['OR', is({ id: 1 }), is({ id: 2 })]), 2, 3);
        expect(found.map(({ id }) => id)).toEqual([2]);
      }
    });

    it('a key of digits is found in an object, and not in an array', async () => {
      const metas = [{ 0: true }, [true], { 0: false }];
      for (const [position, meta] of metas.entries())
        await database.exec(`update posts set meta = '${JSON.stringify(meta)}' where id = ${position + 1}`);
      await expectIds(is({ meta: { path: ['0'], eq: true } }), [1]);
      await expectIds(is({ meta: { path: ['0'], ne: true } }), [2, 3]);
      await expectIds(is({ meta: { path: ['0'], eq: null } }), [2]);
      await expectIds(is({ meta: { path: ['0'], ne: null } }), [1, 3]);
    });

    it('an undefined value is an error, never all rows', async () => {
      await expect(planOf(is({ ownerId: undefined }))).rejects.toMatchObject({ name: 'EvaluationError' });
    });

    it.each([
      [{ id: { in: [...Array(70_000).keys()] } }, /more than 32000 values/],
      [{ ownerID: 1 }, /Unknown column "ownerID". Did you mean "ownerId"/],
      [{ constructor: null }, /Unknown column/],
      [{ assigneeId: 1 }, /^Unknown column "assigneeId". "?post/i],
      [{ parent: null }, /is a relation of .*{ parent: { is: null } }/],
      [{ id: '1' }, /holds a number, and the value is a string/],
      [{ isPublic: 1 }, /holds a boolean/],
      [{ likes: { some: { id: 1 } } }, /Unknown relation "likes"/],
    ])('what cannot be translated is refused clearly (%#)', async (condition, message) => {
      for (const { find } of Object.values(database.orms))
        await expect(find(await planOf(is(condition)))).rejects.toThrow(message);
    });

    it.skipIf(name === 'MariaDB')('values are bound', async () => {
      const { db, posts } = database.orms.Drizzle;
      const plan = await planOf(is({ status: attack }));
      const [first, second] = [
        db.select().from(posts).where(toDrizzle(plan, posts)).toSQL(),
        toKysely(plan, 'posts', { dialect: database.sqlDialect }).compile(database.orms.Kysely.db),
      ];
      expect([first.params, second.parameters]).toEqual([[attack], [attack]]);
      expect(second.sql).toMatch(/^\("posts"."status" = (\?|\$1) and "posts"."status" is not null\)$/);
    });

    it("relations work in Drizzle's relational queries", async () => {
      const { db, posts } = database.orms.Drizzle;
      const plan = await planOf(sharedWith(2));
      const found = await db.query.posts.findMany({
        where: IS_PREVIOUS_MAJORS
          ? { RAW: (table) => toDrizzle(plan, table, { db }) }
          : toDrizzle(plan, posts, { db }),
      });
      expect(found.map(({ id }) => id)).toEqual([1]);
    });

    it.runIf(name === 'MariaDB')(
      'Kysely fails, and says why, with no dialect or no column types',
      async () => {
        const plan = await planOf(is({ status: 'DRAFT' }));
        const query = database.orms.Kysely.db.selectFrom('posts').selectAll().where(toKysely(plan, 'posts'));
        await expect(query.execute()).rejects.toThrow("dialect: 'mysql'");
        expect(() => toKysely(plan, 'posts', { dialect: 'mysql' })).toThrow('declare it in "columns"');
      },
    );

    it.skipIf(name === 'MariaDB')(
      'Kysely with no column types takes a boolean, and fails on an unknown column',
      async () => {
        const find = async (condition) =>
          database.orms.Kysely.db
            .selectFrom('posts')
            .select('id')
            .where(toKysely(await planOf(['NOT', is(condition)]), 'posts'))
            .execute();
        expect(await find({ isPublic: true })).toHaveLength(3);
        await expect(find({ nope: 'a' })).rejects.toThrow(/nope/);
      },
    );
  });

  it.runIf(name === 'SQLite')('letter case is told apart in a NOCASE column', async () => {
    await database.exec(
      `alter table posts drop column status; alter table posts add column status text collate nocase default 'Draft'`,
    );
    for (const { find } of Object.values(database.orms))
      for (const status of [{ in: ['draft'] }, { startsWith: 'd' }])
        expect(await find(await planOf(is({ status })))).toEqual([]);
  });
});
