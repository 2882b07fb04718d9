import { isRefusal } from '@bouncer/core/adapter';
import { bouncer, findUser, loadPost } from './app';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const user = await findUser(request.headers.get('Authorization'));
  if (!user) return Response.json({ error: 'Authentication required' }, { status: 401 });
  const post = await loadPost((await params).id);
  try {
    await bouncer.authorize('post:view', { user, post });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return Response.json({ error: error.message }, { status: error.status });
  }
  return Response.json(post);
}
