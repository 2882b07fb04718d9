import {
  activitiesFor,
  around,
  can,
  createBouncer,
  defineRoles,
  deny,
  type Rule,
  via,
  viaAncestors,
  where,
} from '@bouncer/core';
import type { UserRepository } from './repositories';
import type { Document, Folder, Share, User } from './schema';

const roles = defineRoles({ viewer: [], editor: ['viewer'], manager: ['editor'], owner: ['manager'] });
/** A share for editing is one for viewing too. */
const access = defineRoles({ view: [], edit: ['view'] });

type Role = Parameters<typeof roles.atLeast>[0];
const onFolder = where<Folder>();

export function defineAssertions(users: UserRepository) {
  return {
    folder: {
      // One query for each role that is asked about, however many folders there are.
      hasMember: onFolder(async (user: User, role: Role) => ({
        organisationId: { in: await users.organisationsOf(user, roles.atLeast(role)) },
      })),
      isShared: onFolder((user: User, least: Share['access']) => ({
        shares: { some: { userId: user.id, access: { in: access.atLeast(least) } } },
      })),
      isInOrganisationOf: (folder: Folder, other: Folder) =>
        folder.organisationId === other.organisationId || deny('A document cannot leave its organisation'),
    },
  };
}

type Assertions = ReturnType<typeof defineAssertions>;

/** A folder inherits the sharing of all above it. */
const isShared = (folder: Folder, user: User, least: Share['access']): Rule<Assertions> => [
  'OR',
  ['folder:isShared', folder, user, least],
  viaAncestors(folder, 'parent', (above) => ['folder:isShared', above, user, least]),
];

// A share counts only within the user's role, and a manager needs none.
const folder = around(
  activitiesFor<Assertions, { user: User; folder: Folder }>()({
    view: ({ user, folder }) => [
      'AND',
      ['folder:hasMember', folder, user, 'viewer'],
      isShared(folder, user, 'view'),
    ],
    edit: ({ user, folder }) => [
      'AND',
      ['folder:hasMember', folder, user, 'editor'],
      isShared(folder, user, 'edit'),
    ],
    manage: () => false,
  }),
  (rule, { user, folder }) => ['OR', ['folder:hasMember', folder, user, 'manager'], rule],
);

type OnDocument = { user: User; document: Document };
const view = ({ document }: OnDocument) =>
  via(document, 'folder', (folder) => can('folder:view', { folder }));
const edit = ({ document }: OnDocument) =>
  via(document, 'folder', (folder) => can('folder:edit', { folder }));
const manage = ({ document }: OnDocument) =>
  via(document, 'folder', (folder) => can('folder:manage', { folder }));

const document = activitiesFor<Assertions, OnDocument>()({
  view,
  update: edit,
  create: ({ folder }: { user: User; folder: Folder }) => can('folder:edit', { folder }),
  // In another organisation the same user might be a manager, and so read the budget.
  move: ({ source, target }: { user: User; source: Folder; target: Folder }) => [
    'AND',
    can('document:create', { folder: target }),
    ['folder:isInOrganisationOf', target, source],
  ],
  read: { id: view, folderId: view, title: view, budget: manage },
  write: { folderId: edit, title: edit, budget: manage },
});

export const activities = { folder, document };

export type Policy = ReturnType<typeof createBouncer<Assertions, typeof activities>>;

export function createPolicy(users: UserRepository): Policy {
  return createBouncer({ assertions: defineAssertions(users), activities });
}

declare module '@bouncer/nest' {
  interface Register {
    bouncer: Policy;
  }
}
