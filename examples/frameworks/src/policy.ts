// The one policy that all five apps share. It knows nothing of HTTP.
import { allowGuests, createBouncer, deny } from '@bouncer/core';
import type { Post, User } from './data';

export const bouncer = createBouncer({
  assertions: {
    post: {
      exists: (post: Post | null) => post !== null || deny('No such post', { status: 404 }),
      isPublic: (post: Post | null) => post?.isPublic === true,
      belongsToUser: (post: Post | null, user: User) => post?.ownerId === user.id || deny('Not your post'),
    },
  },
  activities: {
    post: {
      view: allowGuests(({ user, post }: { user?: User; post: Post | null }) =>
        user
          ? [
              'AND',
              ['post:exists', post],
              ['OR', ['post:isPublic', post], ['post:belongsToUser', post, user]],
            ]
          : ['post:isPublic', post],
      ),
    },
  },
});
