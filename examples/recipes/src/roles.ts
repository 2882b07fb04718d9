import { type Bouncer, createBouncer } from '@bouncer/core';

const INHERITS = {
  viewer: [],
  author: ['viewer'],
  editor: ['author'],
  billing: ['viewer'],
  owner: ['editor', 'billing'],
} as const;

type Role = keyof typeof INHERITS;
type Params = { user: { roles: string[] } };

// A token may hold roles that mean nothing here, such as `offline_access`.
const isRole = (name: string): name is Role => Object.hasOwn(INHERITS, name);

function hasRole(user: Params['user'], wanted: Role): boolean {
  // A Set visits what is added while it is walked, and each role once, so a cycle does no harm.
  const held = new Set(user.roles.filter(isRole));
  for (const role of held) for (const parent of INHERITS[role]) held.add(parent);
  return held.has(wanted);
}

export const bouncer: Bouncer<Record<'read' | 'publish' | 'pay', Params>> = createBouncer({
  assertions: { hasRole },
  activities: {
    read: ({ user }: Params) => ['hasRole', user, 'viewer'],
    publish: ({ user }: Params) => ['hasRole', user, 'editor'],
    pay: ({ user }: Params) => ['hasRole', user, 'billing'],
  },
});
