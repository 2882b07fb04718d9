import { authorizeFields, createBouncer, pickFields } from '@bouncer/core';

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
    write: {
      phone: ({ user, employee }: Params) => ['isSelf', employee, user],
      salary: ({ user }: Params) => ['isPayroll', user],
    },
  },
});

export function readable(user: User, employee: Employee): Promise<Partial<Employee>> {
  return pickFields(bouncer, 'read', employee, { user, employee });
}

export async function changed(user: User, employee: Employee, changes: Partial<Employee>): Promise<Employee> {
  await authorizeFields(bouncer, 'write', changes, { user, employee });
  return { ...employee, ...changes };
}
