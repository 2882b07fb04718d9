import { anyRow, can, createBouncer, via, where } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { and, eq } from 'drizzle-orm';
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable } from 'drizzle-orm/pg-core';

type User = { id: number };
type Project = { members: { user: number }[] };
type Task = { project: Project };

const projects = pgTable('projects', { id: integer().primaryKey() });
const members = pgTable('members', { project: integer(), user: integer('member') });
const tasks = pgTable('tasks', { id: integer().primaryKey(), projectId: integer('project') });
const relations = {
  project: {
    table: projects,
    on: { id: 'projectId' },
    relations: { members: { table: members, on: { project: 'id' } } },
  },
};

const bouncer = createBouncer({
  assertions: { hasMember: where<Project>()((user: User) => ({ members: { some: { user: user.id } } })) },
  activities: {
    project: { view: ({ user, project }: { user: User; project: Project }) => ['hasMember', project, user] },
    task: {
      view: ({ task }: { task: Task }) => via(task, 'project', (project) => can('project:view', { project })),
    },
  },
});

/** Undefined where there is no such task, and where the user may not see it. */
export async function findTask(
  db: PgDatabase<PgQueryResultHKT>,
  user: User,
  id: number,
): Promise<typeof tasks.$inferSelect | undefined> {
  const visible = toDrizzle(await bouncer.plan('task:view', { user, task: anyRow }), tasks, { relations });
  const [task] = await db
    .select()
    .from(tasks)
    .where(and(eq(tasks.id, id), visible));
  return task;
}
