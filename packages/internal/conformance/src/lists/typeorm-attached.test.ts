import { createBouncer, via, viaSome, where } from '@bouncer/core';
import { attach } from '@bouncer/typeorm';
import {
  Column,
  DeleteDateColumn,
  Entity,
  JoinColumn,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  RelationId,
} from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';

@Entity('projects')
class Project {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: Boolean }) isLocked;
  @DeleteDateColumn({ type: Date }) deletedAt;
  @OneToMany('Task', 'project') tasks;
}

@Entity('tasks')
class Task {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: Number }) projectId;
  @ManyToOne('Project', 'tasks', { cascade: ['insert'] }) @JoinColumn({ name: 'projectId' }) project;
  @ManyToOne('Project', { nullable: true }) origin;
  @ManyToOne('Project', { nullable: true }) copy;
  @RelationId('copy') copyKey;
  @DeleteDateColumn({ type: Date }) deletedAt;

  get isFrozen() {
    return this.project?.isLocked === true;
  }
}

const bouncer = createBouncer({
  assertions: { isLocked: where(() => ({ isLocked: true })), isFrozen: (task) => task.isFrozen },
  activities: {
    edit: ({ task, relation }) => ['NOT', via(task, relation, (project) => ['isLocked', project])],
    thaw: ({ task }) => ['NOT', ['isFrozen', task]],
    inUse: ({ task: project }) => viaSome(project, 'tasks', () => true),
  },
});

async function outcomeOf(task, relation = 'project', name = 'edit') {
  const { outcome, error } = await bouncer.check(name, { user: {}, task, relation });
  return error?.message ?? outcome;
}

describe.each(DATABASES.filter((name) => name !== 'PGlite'))('an attached entity on %s', (name) => {
  let database;
  let source;
  let tasks;
  let projects;
  beforeAll(async () => {
    database = await openDatabase(name, 'typeorm_attached');
    source = await database.typeorm([Project, Task]);
    await source.synchronize();
    [tasks, projects] = [source.getRepository(Task), source.getRepository(Project)];
  });
  beforeEach(async () => {
    await database.exec('delete from tasks; delete from projects');
    await projects.insert([
      { id: 1, isLocked: true },
      { id: 2, isLocked: false },
    ]);
    await tasks.save({ id: 1, projectId: 1, origin: { id: 1 }, copy: { id: 1 } });
  });
  afterAll(async () => {
    await source.destroy();
    await database.close();
  });
  const load = (relations) => tasks.findOne({ where: { id: 1 }, relations });

  it('has its class and its JSON, and can be changed and saved', async () => {
    const loaded = await load();
    const task = attach(loaded, tasks);
    expect([task instanceof Task, JSON.stringify(task), await outcomeOf(task)]).toEqual([
      true,
      JSON.stringify(loaded),
      'denied',
    ]);
    task.projectId = 2;
    expect(await outcomeOf(task)).toBe('allowed');
    await tasks.save(task);
    expect(await load()).toMatchObject({ projectId: 2 });
  });

  it('leaves out related rows that are soft-deleted, as a loaded one does', async () => {
    const project = attach(await projects.findOneBy({ id: 1 }), projects);
    expect(await outcomeOf(project, 'tasks', 'inUse')).toBe('allowed');
    await tasks.softDelete(1);
    await projects.softDelete(1);
    expect([
      await outcomeOf(project, 'tasks', 'inUse'),
      await outcomeOf(attach({ projectId: 1 }, tasks)),
    ]).toEqual(['denied', 'allowed']);
  });

  it('takes its key from a @RelationId, or from the row that it would be saved with', async () => {
    expect(await outcomeOf(attach(await load(), tasks), 'copy')).toBe('denied');
    expect(await outcomeOf(attach(tasks.create({ origin: { id: 1 } }), tasks), 'origin')).toBe('denied');
    expect(await outcomeOf(attach({ project: { id: 1, isLocked: false } }, tasks))).toBe('denied');
  });

  it.each([undefined, null])(
    'fails where the key has no property, and the relation is %s',
    async (origin) => {
      expect(await outcomeOf(attach({ origin }, tasks), 'origin')).toContain(
        'Declare its join column "originId"',
      );
    },
  );

  it('fails where TypeORM would save another key than the one that it has', async () => {
    const task = Object.assign(await load({ project: true }), { projectId: 2 });
    expect(await outcomeOf(attach(task, tasks))).toContain('name different rows');
    expect(await outcomeOf(attach({ ...task }, tasks))).toBe('allowed');
  });

  it('fails where its relation is an entity that has no key yet', async () => {
    const task = Object.assign(await load(), { project: projects.create({ isLocked: true }), projectId: 2 });
    expect(await outcomeOf(attach(task, tasks))).toContain('an entity with no key');
  });

  it('goes by its key where a relation was loaded without its own', async () => {
    const partial = { isLocked: false };
    expect(await outcomeOf(attach(Object.assign(await load(), { copy: partial }), tasks), 'copy')).toBe(
      'denied',
    );
    expect(await outcomeOf(attach({ projectId: 1, project: partial }, tasks))).toBe('denied');
  });

  it('fails where one of its getters reads a relation', async () => {
    expect(await outcomeOf(attach(await load(), tasks), 'project', 'thaw')).toContain(
      '"project" is a relation',
    );
  });
});
