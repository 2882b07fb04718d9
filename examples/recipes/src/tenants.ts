import { activitiesFor, around, createBouncer, where } from '@bouncer/core';

type User = { id: number; tenantId: string; isAdmin: boolean };
type Invoice = { tenantId: string; ownerId: number };

const onInvoice = where<Invoice>();
const assertions = {
  isInTenant: onInvoice((user: User) => ({ tenantId: user.tenantId })),
  isOwn: onInvoice((user: User) => ({ ownerId: user.id })),
  isAdmin: (user: User) => user.isAdmin,
};

const activities = activitiesFor<typeof assertions, { user: User; invoice: Invoice }>()({
  view: () => true,
  cancel: ({ user, invoice }) => ['OR', ['isOwn', invoice, user], ['isAdmin', user]],
});

export const bouncer = createBouncer({
  assertions,
  // No rule, not even an admin's, reaches another tenant.
  activities: around(activities, (rule, { user, invoice }) => ['AND', ['isInTenant', invoice, user], rule]),
});
