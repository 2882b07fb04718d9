import { expectTypeOf, it } from 'vitest';
import { type Attach, anyRow, can, createBouncer, pickFields } from '../index';

declare function attach<Rows>(rows: Rows): Attach<Rows>;

type User = { id: number; teams: { id: number }[] };
type Task = { id: number; tags: string[]; due: Date | null; project: { id: number } | null; notes: { by: number }[] };

declare const user: User;
const row = { id: 1, tags: ['a'], due: null, title: 'A' };
const bouncer = createBouncer({
  assertions: {},
  activities: {
    task: { id: (_: { user: User; task: Task }) => true },
    all: (_: { user: User; tasks: Task[] }) => true,
    first: (_: { user: User }) => can('task:id', { task: attach(row) }),
  },
});

it('keeps the type of a row, of an array and of null', () => {
  expectTypeOf(attach(row).title).toBeString();
  expectTypeOf(attach([row])[0]?.title).toEqualTypeOf<string | undefined>();
  expectTypeOf(attach(null)).toBeNull();
});

it('needs no relations, wherever a row goes', () => {
  const task = attach(row);
  bouncer.check('task:id', { user, task });
  bouncer.check('all', { user, tasks: attach([row]) });
  bouncer.filter('task:id', attach([row]), (each) => ({ user, task: each }));
  bouncer.plan('task:id', { user: attach({ id: 1 }), task: anyRow });
  bouncer.forUser(attach({ id: 1 })).authorize('task:id', { task });
  pickFields(bouncer, 'task', task, { user, task });
});

it('needs every column, and the attached row itself', () => {
  // @ts-expect-error not attached
  bouncer.check('task:id', { user, task: row });
  // @ts-expect-error a copy is not attached
  bouncer.check('task:id', { user, task: { ...attach(row), id: 2 } });
  // @ts-expect-error no due
  bouncer.check('task:id', { user, task: attach({ id: 1, tags: ['a'] }) });
  // @ts-expect-error no tags
  bouncer.check('task:id', { user, task: attach({ id: 1, due: null }) });
  // @ts-expect-error it may be null
  bouncer.check('task:id', { user, task: attach(row as typeof row | null) });
});
