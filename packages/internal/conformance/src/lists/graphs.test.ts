// Graphs and counts that the random rules do not reach: other keys, collations and fractions.
import { anyRow, createBouncer, field, viaAncestors, where } from '@bouncer/core';
import { attach, toKysely } from '@bouncer/kysely';
import { Kysely } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: { view: ({ row, ruleFor }) => ruleFor(row) },
});
const is = (condition) => (row) => ['is', row, condition];
const columns = { id: 'string', code: 'string', up: 'string', cap: 'float' };
const nodes = { table: 'nodes', columns };
const links = { table: 'links', columns: { inner_id: 'string', outer_id: 'string' }, on: { inner_id: 'id' } };
const relations = {
  parent: { ...nodes, on: { id: 'up' } },
  children: { ...nodes, on: { up: 'id' } },
  childrenByCode: { ...nodes, on: { up: 'code' } },
  groups: { ...nodes, on: { id: 'outer_id' }, through: links },
};

describe.each(DATABASES)('on %s', (name) => {
  let database;
  let db;
  beforeAll(async () => {
    database = await openDatabase(name, 'graphs');
    db = new Kysely({ dialect: database.dialect });
    await database.exec(`create table nodes (id varchar(9) ${name === 'SQLite' ? 'collate nocase' : ''} primary key, code varchar(9), up varchar(9), cap real);
      create table links (inner_id varchar(9), outer_id varchar(9));
      insert into nodes values ('r', 'r', null, 2.1), ('a', 'a', 'r', 0.1), ('b', 'b', 'r', null), ('c', 'c', 'b', 0);
      insert into links values ('a', 'r'), ('a', 'r'), ('b', 'r'), ('b', 'a'), ('c', 'gone')`);
  });
  afterAll(() => database.close());

  async function expectIds(ruleFor, expected) {
    const options = { db, columns, relations, dialect: database.sqlDialect };
    const query = db.selectFrom('nodes').selectAll().orderBy('id');
    const plan = await bouncer.plan('view', { user: {}, row: anyRow, ruleFor });
    const rows = attach(await query.execute(), 'nodes', options);
    const results = [await bouncer.filter('view', rows, (row) => ({ user: {}, row, ruleFor }))];
    for (const walk of ['down', 'up'])
      results.push(await query.where(toKysely(plan, 'nodes', { ...options, walk })).execute());
    expect(results.map((found) => found.map(({ id }) => id).join(''))).toEqual(Array(3).fill(expected));
  }

  it('counts a row once however often it is linked, and not one that is gone', async () => {
    await expectIds(is({ groups: { count: 1 } }), 'a');
    await expectIds(is({ groups: { count: 0 } }), 'cr');
  });

  it('compares a count with a fraction', () =>
    expectIds(is({ children: { count: { lt: field('cap') } } }), 'ar'));

  it.skipIf(name === 'MariaDB')(
    'stops at one child and not at its siblings, where no key is known to be unique',
    () =>
      expectIds(
        (row) => viaAncestors(row, 'childrenByCode', is({ id: 'c' }), { until: is({ id: 'a' }) }),
        'br',
      ),
  );

  it.skipIf(/^P/.test(name))("follows a key in another letter case, as the key's column does", async () => {
    await database.exec('update nodes set up = upper(up); update links set outer_id = upper(outer_id)');
    for (const relation of ['parent', 'groups']) {
      const below = (row) => viaAncestors(row, relation, is({ code: 'r' }));
      await expectIds(below, relation === 'parent' ? 'abc' : 'ab');
      await expectIds(
        (row) => ['NOT', ['OR', is({ code: 'r' })(row), below(row)]],
        relation === 'parent' ? '' : 'c',
      );
    }
    await database.exec('update nodes set up = lower(up); update links set outer_id = lower(outer_id)');
  });
});
