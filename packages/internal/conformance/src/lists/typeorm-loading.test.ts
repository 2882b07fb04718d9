// Mappings and options with which TypeORM loads other rows or values than are stored.
import { anyRow, createBouncer, day, viaAncestors, where } from '@bouncer/core';
import { toTypeOrmWhere } from '@bouncer/typeorm';
import {
  ChildEntity,
  Column,
  Entity,
  EntitySchema,
  JoinColumn,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryColumn,
  RelationId,
  TableInheritance,
} from 'typeorm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DATABASES, openDatabase } from './databases';

const loose = { createForeignKeyConstraints: false };

@Entity('people')
@TableInheritance({ column: { type: String, name: 'kind' } })
class Person {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: Number, nullable: true }) code;
  @ManyToOne('Task', loose) task;
}
@ChildEntity()
class Staff extends Person {
  @ManyToOne('Staff', loose) boss;
}
@ChildEntity()
class Manager extends Staff {}
@ChildEntity()
class Guest extends Person {}

@Entity('tasks')
class Task {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: Number, nullable: true }) mark;
  @ManyToOne('Staff', loose) assignee;
  @RelationId('assignee') assigneeId;
  @ManyToOne('Person', loose) @JoinColumn({ name: 'code', referencedColumnName: 'code' }) coder;
  @OneToMany('Staff', 'task') staff;
  @OneToOne('Review', 'only') review;
  @OneToMany('Review', 'task') reviews;
}

@Entity('reviews', { synchronize: false })
class Review {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: Number }) mark;
  @ManyToOne('Task', loose) task;
  @OneToOne('Task', 'review', loose) @JoinColumn({ name: 'mark' }) only;
}

@Entity('bills')
class Bill {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: 'date' }) due;
  @Column({ type: 'datetime' }) at;
}

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: {
    view: ({ row, condition }) => ['is', row, condition],
    below: ({ row }) => viaAncestors(row, 'boss', (above) => ['is', above, { id: 1 }]),
  },
});
const ids = (rows) => rows.map(({ id }) => id).sort();

async function listed(repository, condition, name = 'view') {
  const plan = await bouncer.plan(name, { user: {}, row: anyRow, condition });
  return ids(await repository.findBy(toTypeOrmWhere(plan, repository)));
}
async function checked(repository, condition, options) {
  const rows = await repository.find(options);
  return ids(await bouncer.filter('view', rows, (row) => ({ user: {}, row, condition })));
}

describe.each(DATABASES.filter((name) => name !== 'PGlite'))('on %s', (name) => {
  let database;
  let source;
  let tasks;
  beforeAll(async () => {
    database = await openDatabase(name, 'loading');
    source = await database.typeorm([Person, Staff, Manager, Guest, Task, Review]);
    await source.synchronize();
    tasks = source.getRepository(Task);
    await database.exec(`create view reviews as select id, mark, id as "taskId" from tasks;
      insert into people (id, kind, "bossId") values (1, 'Staff', null), (2, 'Manager', 1), (3, 'Guest', null);
      insert into tasks (id, mark, "assigneeId") values (1, 1, 1), (2, null, 2), (3, 0, 3), (4, 0, null)`);
  });
  afterAll(async () => {
    await source.destroy();
    await database.close();
  });

  it('finds a NULL under every in a view that is mapped as an entity', async () => {
    const condition = { reviews: { every: { mark: 1 } } };
    const options = { relations: { reviews: true } };
    expect([await listed(tasks, condition), await checked(tasks, condition, options)]).toEqual([[1], [1]]);
  });

  it.each([
    [{ assignee: { is: { code: null } } }, [1, 2]],
    [{ assignee: { is: null } }, [4]],
  ])('lists for %j only what both ways of loading an inheritance tree allow', async (condition, expected) => {
    const [byJoin, byQuery] = await Promise.all(
      ['join', 'query'].map((relationLoadStrategy) =>
        checked(tasks, condition, { relations: { assignee: true }, relationLoadStrategy }),
      ),
    );
    expect(byJoin).not.toEqual(byQuery);
    expect([await listed(tasks, condition), byJoin.filter((id) => byQuery.includes(id))]).toEqual([
      expected,
      expected,
    ]);
  });

  it('follows a tree within a child entity', async () => {
    expect(await listed(source.getRepository(Staff), undefined, 'below')).toEqual([2]);
  });

  it.each([
    [{ staff: { none: true } }, /"staff": Staff has child entities.*relationLoadStrategy/],
    [{ coder: { is: null } }, /"coder": it refers to "code" of Person.*Declare it unique/],
    [{ review: { is: null } }, /"review": it refers to "mark" of Review/],
    [{ code: 1 }, /"code": it is a join column of Task.*"coder"/],
    [{ assigneeId: 1 }, /"assigneeId": it is a @RelationId of Task.*"assignee"/],
    [{ assignee: { some: true } }, /is to one row/],
  ])('refuses %j', (condition, message) => expect(listed(tasks, condition)).rejects.toThrow(message));

  it.runIf(name === 'MariaDB')('reads JSON that was saved as a string as TypeORM loads it', async () => {
    const columns = { id: { type: Number, primary: true }, settings: { type: 'json' } };
    const own = await database.typeorm([new EntitySchema({ name: 'Profile', columns })]);
    onTestFinished(() => own.destroy());
    await own.synchronize();
    const profiles = own.getRepository('Profile');
    await profiles.insert(
      ['{"locked":true}', { locked: true }, { locked: false }].map((settings, id) => ({ id, settings })),
    );
    const condition = { settings: { path: ['locked'], ne: true } };
    expect([await listed(profiles, condition), await checked(profiles, condition)]).toEqual([[2], [2]]);
  });

  describe.runIf(name === 'MariaDB').each(['UTC', 'Asia/Tokyo', 'America/New_York'])('in %s', (zone) => {
    it.each([
      [{}, true, true],
      [{ timezone: '+08:00' }, zone === 'Asia/Tokyo', true],
      [{ extra: { timezone: '+08:00' } }, zone === 'Asia/Tokyo', true],
      [{ timezone: 'Z' }, zone !== 'America/New_York', true],
      [{ timezone: '+08:00', dateStrings: ['DATE'] }, true, true],
      [{ dateStrings: true }, true, true],
      [{ timezone: 'Z', dateStrings: true }, true, zone === 'UTC'],
    ])('agrees or refuses with %j', async (options, isDayExact, isTimeExact) => {
      vi.stubEnv('TZ', zone);
      onTestFinished(() => vi.unstubAllEnvs());
      const own = await database.typeorm([Bill], options);
      onTestFinished(() => own.destroy());
      await database.exec(`create or replace table bills (id int, due date, at datetime);
        insert into bills values (1, '2026-01-30', '2026-01-31 11:00'), (2, '2026-01-31', '2026-01-31 12:00')`);
      const bills = own.getRepository(Bill);
      for (const [condition, isExact] of [
        [{ due: { gte: day('2026-01-31') } }, isDayExact],
        [{ at: { gte: (await bills.findOneBy({ id: 2 })).at } }, isTimeExact],
      ]) {
        if (isExact)
          expect([await listed(bills, condition), await checked(bills, condition)]).toEqual([[2], [2]]);
        else await expect(listed(bills, condition)).rejects.toThrow("dateStrings: ['DATE']");
      }
    });
  });
});
