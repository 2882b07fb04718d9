import { bouncer, type Post, type User } from './app';

/** The candidates might be the members of the post's team, or its subscribers. */
export function whoCanSee(post: Post, candidates: User[]): Promise<User[]> {
  return bouncer.filter('post:view', candidates, (user) => ({ user, post }));
}
