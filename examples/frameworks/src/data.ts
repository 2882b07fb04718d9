export interface User {
  id: number;
}

export interface Post {
  id: number;
  ownerId: number;
  isPublic: boolean;
}

const users = new Map<string | undefined, User>([
  ['Bearer writer', { id: 1 }],
  ['Bearer reader', { id: 2 }],
]);

const posts: Post[] = [
  { id: 1, ownerId: 1, isPublic: true },
  { id: 2, ownerId: 1, isPublic: false },
];

/** A stand-in for real authentication. Do not ship this. */
export function findUser(authorization: string | undefined): User | undefined {
  return users.get(authorization);
}

export async function loadPost(id: string | undefined): Promise<{ post: Post | null }> {
  return { post: posts.find((post) => `${post.id}` === id) ?? null };
}
