import { createBouncer } from '@bouncer/core';

type User = { id: number; isPayroll: boolean };
type Employee = { id: number; title: string; phone: string; salary: number };
type Params = { user: User; employee: Employee };

const bouncer = createBouncer({
  assertions: {
    isSelf: (employee: Employee, user: User) => employee.id === user.id,
    isPayroll: (user: User) => user.isPayroll,
  },
  activities: {
    read: {
      title: () => true,
      phone: ({ user, employee }: Params) => ['isSelf', employee, user],
      salary: ({ user, employee }: Params) => ['OR', ['isSelf', employee, user], ['isPayroll', user]],
    },
  },
});

/** A field that is not listed here is never sent, so a new column starts out hidden. */
const FIELDS = ['title', 'phone', 'salary'] as const;

export async function readable(user: User, employee: Employee): Promise<Partial<Employee>> {
  const fields = await bouncer.permittedActivities(
    FIELDS.map((field) => `read:${field}` as const),
    { user, employee },
  );
  return Object.fromEntries(
    FIELDS.filter((field) => fields.includes(`read:${field}`)).map((field) => [field, employee[field]]),
  );
}
