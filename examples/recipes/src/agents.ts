import { canAs, createBouncer, where } from '@bouncer/core';

type Person = { kind: 'person'; projectIds: number[] };
type User = Person | { kind: 'agent'; projectIds: number[]; actsFor: Person };
type Task = { projectId: number };

export const bouncer = createBouncer({
  assertions: { isInProject: where<Task>()((user: User) => ({ projectId: { in: user.projectIds } })) },
  activities: { view: ({ user, task }: { user: User; task: Task }) => ['isInProject', task, user] },
  // An agent whose person is missing gets no more than a guest.
  precondition: (activity, params) =>
    params.user?.kind === 'agent' ? canAs(params.user.actsFor, activity, params) : true,
});
