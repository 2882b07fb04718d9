import { createBouncer, via, viaAncestors, viaEvery, viaSome, where } from '@bouncer/core';
import { createGate } from '@bouncer/core/adapter';
import { EntitySchema, MikroORM } from '@mikro-orm/mongodb';
import { Column, Entity, ManyToOne, PrimaryColumn } from 'typeorm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../lists/databases';
import { Doc, Folder, Member, Org } from './orms';

const isStaff = vi.fn(async (user) => user.roles.includes('staff'));
const bouncer = createBouncer({
  assertions: {
    is: where((condition) => condition),
    isBanned: (org) => org.isBanned === true,
    isLocked: (row) => row.isLocked,
    isStaff,
  },
  activities: { run: ({ rule }) => rule, staff: ({ user }) => ['isStaff', user] },
});
const check = (rule) => bouncer.check('run', { user: {}, rule });

it.each([
  ['subdocument', 'denied'],
  ['nested', 'denied'],
  ['mixed', 'denied'],
  ['map', 'error'],
])("does not miss a key in Mongoose's %s", async (field, outcome) => {
  const row = new Member({ [field]: { locked: true } });
  expect((await check(['is', row, { [field]: { path: ['locked'], ne: true } }])).outcome).toBe(outcome);
});

it('takes an ObjectId for a relation that was not loaded', async () => {
  const org = new Org({ isBanned: true });
  const rulesFor = (row) => [
    via(row, 'employer', (related) => ['isBanned', related]),
    viaSome(row, 'clients', (related) => ['isBanned', related]),
    viaEvery(row, 'clients', (related) => ['isBanned', related]),
  ];
  for (const rule of rulesFor(new Member({ employer: org._id, clients: [org._id] })))
    expect((await check(['NOT', rule])).error.message).toMatch(/is not loaded.*populate/);
  for (const rule of rulesFor(new Member({ employer: org, clients: [org] })))
    expect((await check(['NOT', rule])).outcome).toBe('denied');
});

it.each([false, true])(
  "takes MikroORM's reference for a relation that was not loaded (ref: %s)",
  async (ref) => {
    const id = { _id: { type: 'number', primary: true } };
    const entities = [
      new EntitySchema({ name: 'Org', properties: { ...id, isBanned: { type: 'boolean' } } }),
      new EntitySchema({ name: 'Post', properties: { ...id, org: { kind: 'm:1', entity: 'Org', ref } } }),
    ];
    const { em } = MikroORM.initSync({
      entities,
      dbName: 'unused',
      connect: false,
      allowGlobalContext: true,
    });
    const post = em.map('Post', { _id: 1, org: 7 });
    const outcomeOf = async () =>
      (await check(['NOT', via(post, 'org', (org) => ['isBanned', org])])).outcome;
    expect(await outcomeOf()).toBe('error');
    em.map('Org', { _id: 7, isBanned: true });
    expect(await outcomeOf()).toBe(ref ? 'error' : 'denied');
  },
);

it("sees no cycle in Sequelize's rows of two tables that share an id", async () => {
  const include = [{ association: 'parent', include: ['parent'] }];
  const doc = Doc.build({ id: 1, isLocked: false, parent: { id: 1, isLocked: true } }, { include });
  const rule = ['NOT', viaAncestors(doc, 'parent', (above) => ['isLocked', above])];
  expect([doc.parent instanceof Folder, (await check(rule)).outcome]).toEqual([true, 'denied']);
});

function guardFor(user) {
  const gate = createGate(bouncer, { shareAnswers: true }, { user: () => user, routeParams: () => ({}) });
  const request = {};
  isStaff.mockClear();
  return async () => (await gate.checkpoint('staff')(request))?.error.status ?? 200;
}

it("notices a change to a Mongoose user's array", async () => {
  const user = new Member({ roles: ['staff'], employer: new Org() });
  const guard = guardFor(user);
  expect([await guard(), await guard(), isStaff.mock.calls.length]).toEqual([200, 200, 1]);
  user.roles.pull('staff');
  expect(await guard()).toBe(403);
});

it("does not load a TypeORM user's lazy relation to see whether the user has changed", async () => {
  @Entity()
  class Person {
    @PrimaryColumn({ type: Number }) id;
    @Column({ type: 'simple-array' }) roles;
    @ManyToOne(() => Person, { lazy: true }) manager;
  }
  const database = await openDatabase('SQLite', 'lazy');
  const source = await database.typeorm([Person]);
  onTestFinished(() => database.close());
  await source.synchronize();
  await source.getRepository(Person).insert({ id: 1, roles: ['staff'] });
  const load = vi.spyOn(source.relationLoader, 'load');
  await guardFor(Object.assign(new Person(), { id: 1, roles: [] }))();
  const guard = guardFor(await source.getRepository(Person).findOneBy({ id: 1 }));
  expect([await guard(), await guard(), isStaff.mock.calls.length, load.mock.calls]).toEqual([
    200,
    200,
    1,
    [],
  ]);
});
