import { createBouncer, deny } from '@bouncer/core';

export type User = { name: string };
export type Post = { id: string; owner: string };

const ownerOnly = ({ user, post }: { user: User; post: Post }) => ['isOwn', post, user] as const;

export const bouncer = createBouncer({
  assertions: {
    async isOwn(post: Post, user: User) {
      if (user.name === 'outage') throw new Error('The database is down');
      return post.owner === user.name || deny('Not your post', { code: 'not_owner' });
    },
  },
  activities: { post: { view: ownerOnly, update: ownerOnly } },
});

/** A stand-in for real authentication: the token is the user's name. */
export async function findUser(authorization: string | null | undefined): Promise<User | undefined> {
  const name = authorization?.split(' ')[1];
  return name ? { name } : undefined;
}

export const loadPost = async (id: string): Promise<Post> => ({ id, owner: 'writer' });
