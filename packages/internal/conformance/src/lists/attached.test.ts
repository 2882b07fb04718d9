// Attached rows with keys of every kind. Random rules are in agreement.test.ts.
import { createBouncer, via, viaAncestors, viaSome, where } from '@bouncer/core';
import { attach as attachKysely } from '@bouncer/kysely';
import { attach as attachTypeOrm } from '@bouncer/typeorm';
import { Kysely } from 'kysely';
import { EntitySchema } from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { DATABASES, openDatabase } from './databases';
import { ORMS, OWNERS, tablesFor } from './orms/tasks';
import { ormsOn } from './posts';

const isLocked = (row) => ['is', row, { locked: 1 }];
const isUnderLock = (folder) => viaAncestors(folder, 'parent', isLocked);
/** Each allows where nothing is locked, so a related row that is missed lets someone in. */
const LOCKS = {
  project: (task) => via(task, 'inProject', isLocked),
  owner: (task) => ['is', task, { ownedBy: { is: { locked: 1 } } }],
  tag: (task) => viaSome(task, 'tags', isLocked),
  folder: (task) => via(task, 'inFolder', isUnderLock),
  tagAndFolder: (task) => viaSome(task, 'tags', (tag) => viaSome(tag, 'tasks', LOCKS.folder)),
  above: isUnderLock,
  parent: (folder) => via(folder, 'parent', isLocked),
};
const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: Object.fromEntries(
    Object.entries(LOCKS).map(([name, lock]) => [name, ({ row }) => ['NOT', lock(row)]]),
  ),
});
const user = {};
const TASKS = [
  { id: 1, org: 1, project: 1, folder: 3, owner: OWNERS[0] },
  { id: 2, org: 2, project: 1, folder: 3, owner: OWNERS[1] },
  { id: 3, org: 1, project: null, folder: null, owner: null },
];
const check = (name, row) => bouncer.check(name, { user, row });

/** Whether each row is allowed. One by one and in a batch must agree. */
async function answersOf(name, rows) {
  const batch = await bouncer.filter(name, rows, (row) => ({ user, row }));
  const single = await Promise.all(rows.map((row) => bouncer.canPerformActivity(name, { user, row })));
  expect(rows.map((row) => batch.includes(row))).toEqual(single);
  return single;
}

describe.each(DATABASES)('on %s', (name) => {
  let database;
  beforeAll(async () => {
    database = await openDatabase(name, 'attached');
    await database.exec(tablesFor(database.sqlDialect));
  });
  afterAll(() => database.close());

  describe.each(ormsOn(name))('a row that is attached with %s', (orm) => {
    let opened;
    let attach;
    let queries;
    beforeAll(async () => {
      opened = await ORMS[orm](database, () => queries++);
      ({ attach } = opened);
    });
    beforeEach(() => {
      queries = 0;
    });
    afterAll(() => opened.close?.());

    it.each([
      ['a key of two columns', 'project'],
      ['a key of text', 'owner'],
      ['a many-to-many relation', 'tag'],
      ['a tree with a key of two columns', 'folder'],
    ])('follows %s, and a null key to no row', async (_, activity) => {
      // As for a list: MariaDB walks a tree under a via down, and Kysely cannot tell that these keys are never NULL.
      if (`${orm} ${name} ${activity}` === 'Kysely MariaDB folder')
        expect((await check(activity, attach(TASKS[0]))).error.message).toContain(
          'On MySQL, viaAncestors needs',
        );
      else expect(await answersOf(activity, attach(TASKS))).toEqual([false, true, true]);
    });

    it.runIf(orm === 'Prisma')('follows a many-to-many relation to a tree', async () => {
      expect(await answersOf('tagAndFolder', attach(TASKS))).toEqual([false, false, true]);
    });

    it('trusts no relation that is loaded on it', async () => {
      const rows = attach([{ ...TASKS[0], inProject: null, tags: [] }]);
      expect([await answersOf('project', rows), await answersOf('tag', rows)]).toEqual([[false], [false]]);
    });

    it("gives the database's answer for a key in another spelling, beside the usual one too", async () => {
      const owners = [OWNERS[0].toUpperCase(), OWNERS[1].toUpperCase(), OWNERS[0]];
      const rows = attach(owners.map((owner) => ({ owner })));
      expect(await answersOf('owner', rows)).toEqual([false, true, false]);
      expect(await answersOf('owner', rows.slice(0, 2))).toEqual([false, true]);
    });

    it.each([
      [{ org: 1 }, 'has no "project"'],
      [{ org: 1, project: '1' }, 'is a string, and its column holds a number'],
      [{ org: 1, project: 0.6 }, 'whole number'],
      [{ org: null, project: [1] }, 'must be a string'],
    ])('fails on the key %o, with no query', async (row, message) => {
      const decision = await check('project', attach(row));
      expect([decision.outcome, decision.error.message, queries]).toEqual([
        'error',
        expect.stringContaining(message),
        0,
      ]);
    });

    it('walks up from the parent that it is about to get, and stops at itself', async () => {
      const folders = [
        { org: 1, up: 3 },
        { org: 2, n: 1, up: 3 },
        { org: 1, n: 2, up: 3 },
        { org: 1, n: 1, up: 3 },
      ];
      expect(await answersOf('above', attach(folders, 'folder'))).toEqual([false, false, true, true]);
    });

    it('makes one query for each test, whatever the number of rows', async () => {
      const rows = Array.from({ length: 100 }, (_, n) => attach({ ...TASKS[n % 2], id: n, project: n }));
      const mine = bouncer.forUser(user);
      const buttons = () =>
        Promise.all(rows.map((row) => mine.permittedActivities(['project', 'owner', 'tag'], { row })));
      expect((await buttons()).slice(1, 4)).toEqual([
        ['project', 'owner'],
        ['project', 'tag'],
        ['project', 'owner', 'tag'],
      ]);
      await buttons();
      expect(queries).toBe(3);
    });

    // sql.js has transactions that cannot wait, and the others' have a connection to themselves only on a server.
    it.runIf(name === 'PostgreSQL' || name === 'MariaDB')("sees its transaction's own writes", async () => {
      const undone = opened.transact(async (attachInside, lockAll) => {
        await lockAll();
        throw new Error((await check('project', attachInside(TASKS[1]))).outcome);
      });
      await expect(undone).rejects.toThrow('denied');
      expect(await answersOf('project', attach([TASKS[1]]))).toEqual([true]);
    });

    it('is an error under NOT while the database fails, and not after', async () => {
      const mine = bouncer.forUser(user);
      const ask = async () => (await mine.check('project', { row: attach(TASKS[1]) })).outcome;
      await database.exec('alter table projects rename to gone');
      const during = [await ask(), (await check('project', attach(TASKS[1]))).outcome];
      await database.exec('alter table gone rename to projects');
      expect([...during, await ask()]).toEqual(['error', 'error', 'allowed']);
    });

    it.runIf(name === 'MariaDB')(
      'fails, and does not miss an ancestor, past the limit on recursion',
      async () => {
        await database.exec('insert into folders select 9, seq, seq - 1, seq = 1 from seq_1_to_1100');
        onTestFinished(() => database.exec('delete from folders where org = 9'));
        const outcomeAt = async (up) => check('above', attach({ org: 9, up }, 'folder'));
        expect(await outcomeAt(900)).toMatchObject({ outcome: 'denied' });
        const { error } = await outcomeAt(1100);
        expect((error.cause ?? error).message).toContain('raise max_recursive_iterations');
      },
    );
  });
});

describe.runIf(DATABASES.includes('MariaDB'))('keys that MariaDB would misread as plain text', () => {
  it.each([
    ['bigint unsigned', 'bigintString', '12345678901234567890', '12345678901234567891'],
    ['decimal(30, 0)', 'decimal', '123456789012345678901234567890', '123456789012345678901234567891'],
    ['varchar(9) collate utf8mb4_bin', 'string', 'abc', 'ABC'],
  ])('%s', async (stored, type, locked, open) => {
    const database = await openDatabase('MariaDB', 'attached_keys');
    await database.exec(`create table nodes (id ${stored} primary key, up ${stored}, locked integer);
      insert into nodes values ('${locked}', null, 1), ('${open}', null, 0)`);
    const declared = { type: stored.split(/[ (]/)[0] };
    const columns = { id: { ...declared, primary: true }, up: declared, locked: { type: Number } };
    const parent = { type: 'many-to-one', target: 'nodes', joinColumn: { name: 'up' } };
    const source = await database.typeorm([
      new EntitySchema({ name: 'nodes', columns, relations: { parent } }),
    ]);
    onTestFinished(() => Promise.all([source.destroy(), database.close()]));
    const options = {
      db: new Kysely({ dialect: database.dialect }),
      columns: { id: type, up: type, locked: 'number' },
    };
    options.relations = { parent: { table: 'nodes', on: { id: 'up' }, columns: options.columns } };

    const rows = [
      { id: open, up: locked },
      { id: locked, up: open },
    ];
    for (const attached of [
      attachKysely(rows, 'nodes', options),
      attachTypeOrm(rows, source.getRepository('nodes')),
    ])
      for (const activity of ['above', 'parent'])
        expect(await answersOf(activity, attached)).toEqual([false, true]);
  });
});
