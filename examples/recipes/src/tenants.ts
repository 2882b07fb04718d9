import { type Bouncer, createBouncer, type Rule, where } from '@bouncer/core';

type User = { id: number; tenantId: string; isAdmin: boolean };
type Invoice = { tenantId: string; ownerId: number };
type Params = { user: User; invoice: Invoice };

const assertions = {
  isInTenant: where<Invoice, [User]>((user) => ({ tenantId: user.tenantId })),
  isOwn: where<Invoice, [User]>((user) => ({ ownerId: user.id })),
  isAdmin: (user: User) => user.isAdmin,
};

/** Every activity goes through this, so that no rule, not even an admin's, reaches another tenant. */
function inTenant(ruleFor: (params: Params) => Rule<typeof assertions>) {
  return (params: Params): Rule<typeof assertions> => [
    'AND',
    ['isInTenant', params.invoice, params.user],
    ruleFor(params),
  ];
}

export const bouncer: Bouncer<Record<'view' | 'cancel', Params>> = createBouncer({
  assertions,
  activities: {
    view: inTenant(() => true),
    cancel: inTenant(({ user, invoice }) => ['OR', ['isOwn', invoice, user], ['isAdmin', user]]),
  },
});
