import type { Policy } from './policy';
import { findCategory } from './queries';
import type { Database } from './schema';
import { findUser } from './sign-in';

/** None of these changes anything, so the tour can run on every start. */
const STOPS = [
  ['GET', '/posts/1', undefined, 'a guest reads a public post'],
  ['GET', '/posts/2', undefined, 'a guest asks for a private draft'],
  ['GET', '/posts/2', 'writer', 'its owner reads it'],
  ['GET', '/posts/2', 'reader', 'another user asks for it'],
  ['GET', '/posts/3', 'reader', 'a user reads a post shared with their team'],
] as const;

/** Makes real requests to the running blog, and describes what came back. */
export async function tour(url: string, db: Database, bouncer: Policy): Promise<string> {
  const requests: string[] = [];
  for (const [method, path, token, story] of STOPS) {
    const response = await fetch(url + path, {
      method,
      headers: token ? { Authorization: `Bearer ${token}` } : {},
    });
    await response.body?.cancel();
    requests.push(`  ${response.status}  ${method} ${path}  ${story}`);
  }
  const explanation = await bouncer.explain('post:create', {
    user: await findUser(db, 'premium'),
    category: await findCategory(db, 2),
  });

  return `
The blog is at ${url}
Open it in a browser to try it as each user.

${requests.join('\n')}

Why the premium user may not post in their own ads category:

${String(explanation).replace(/^/gm, '  ')}

The demo tokens are admin, premium, writer, reader and banned. They stand in for real authentication.
Try these; the writer is one post short of the limit, so send the last one twice:

  curl -i ${url}/posts
  curl -i ${url}/posts -H 'Authorization: Bearer reader'
  curl -i ${url}/posts/2 -H 'Authorization: Bearer writer'
  curl -i ${url}/comments -H 'Authorization: Bearer reader'
  curl -i -X DELETE ${url}/posts/2 -H 'Authorization: Bearer reader'
  curl -i -X PATCH ${url}/posts/2 -H 'Authorization: Bearer writer' -H 'Content-Type: application/json' -d '{"isPublic":true}'
  curl -i ${url}/posts -H 'Authorization: Bearer writer' -H 'Content-Type: application/json' -d '{"title":"New","categoryId":3}'

Stop with Ctrl+C.`;
}
