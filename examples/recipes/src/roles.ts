import { createBouncer, defineRoles } from '@bouncer/core';

const roles = defineRoles({
  viewer: [],
  author: ['viewer'],
  editor: ['author'],
  billing: ['viewer'],
  owner: ['editor', 'billing'],
});

type Params = { user: { roles: string[] } };

export const bouncer = createBouncer({
  assertions: { hasRole: roles.has },
  activities: {
    read: ({ user }: Params) => ['hasRole', user.roles, 'viewer'],
    publish: ({ user }: Params) => ['hasRole', user.roles, 'editor'],
    pay: ({ user }: Params) => ['hasRole', user.roles, 'billing'],
  },
});
