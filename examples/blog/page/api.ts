import type { Directory } from '../src/demo-routes';
import type { BlogSnapshot } from '../src/permissions';
import type { CommentRow, Post } from '../src/schema';

export type Call = readonly [method: string, path: string, body?: object];

/** All that the page shows to one user. An empty token is a guest's. */
export interface View extends Directory {
  token: string;
  snapshot: BlogSnapshot;
  posts: Post[];
  comments: CommentRow[];
  query: { sql: string; params: unknown[] };
}

/** The request behind each button. */
export const calls = {
  createPost: (post: object): Call => ['POST', '/posts', post],
  updatePost: (id: number, changes: object): Call => ['PATCH', `/posts/${id}`, changes],
  sharePost: (id: number, teamId: number, isShared: boolean): Call => [
    isShared ? 'PUT' : 'DELETE',
    `/posts/${id}/shares/${teamId}`,
  ],
  deletePost: (id: number): Call => ['DELETE', `/posts/${id}`],
  createComment: (postId: number, body: unknown): Call => ['POST', `/posts/${postId}/comments`, { body }],
  deleteComment: (id: number): Call => ['DELETE', `/comments/${id}`],
};

/** It rejects with the server's own words, which for a refusal are those of `deny()`. */
export async function send<Result>(token: string, [method, path, body]: Call): Promise<Result> {
  const response = await fetch(path, {
    method,
    headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) },
    body: body && JSON.stringify(body),
  }).catch((cause) => {
    throw new Error('Could not reach the blog. Is it still running?', { cause });
  });
  const result = response.status === 204 ? undefined : await response.json();
  if (!response.ok) throw new Error(`${result.error} (${response.status})`);
  return result;
}

async function loadAll<Item>(token: string, list: 'posts' | 'comments'): Promise<Item[]> {
  type Page = Record<typeof list, Item[]> & { next: number | null };
  const items: Item[] = [];
  for (let after = ''; ; ) {
    const page = await send<Page>(token, ['GET', `/${list}?limit=100${after}`]);
    items.push(...page[list]);
    if (page.next === null) return items;
    after = `&after=${page.next}`;
  }
}

export async function loadView(token: string): Promise<View> {
  const [directory, snapshot, posts, comments, query] = await Promise.all([
    send<Directory>(token, ['GET', '/demo/directory']),
    send<BlogSnapshot>(token, ['GET', '/permissions']),
    loadAll<Post>(token, 'posts'),
    loadAll<CommentRow>(token, 'comments'),
    send<View['query']>(token, ['GET', '/demo/sql']),
  ]);
  return { ...directory, token, snapshot, posts, comments, query };
}
