import { can, createBouncer, deny, where } from '@bouncer/core';

/** A session has no scopes. A key is its owner, with some. */
type User = { id: number; scopes?: string[] };
type Post = { ownerId: number };
type Params = { user: User; post: Post };

const isOwner = ({ user, post }: Params) => ['isOwn', post, user] as const;

export const bouncer = createBouncer({
  assertions: { isOwn: where<Post>()((user: User) => ({ ownerId: user.id })) },
  activities: {
    post: {
      delete: isOwner,
      report: ({ post }: Params) => ['NOT', can('post:delete', { post })],
      read: { title: () => true, earnings: isOwner },
    },
  },
  // The scope 'post:read' covers every field, and 'post:read:title' only that one.
  precondition: (activity, { user }) =>
    !user?.scopes ||
    user.scopes.some((scope) => `${activity}:`.startsWith(`${scope}:`)) ||
    deny('This key may not do that', { code: 'insufficient_scope' }),
});
