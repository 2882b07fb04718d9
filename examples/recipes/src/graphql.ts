import { ApolloServer } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import { isRefusal } from '@bouncer/core/adapter';
import { bouncer, findUser, loadPost } from './app';

type Context = { mine: ReturnType<typeof bouncer.forUser> };

/** Give this as the server's `context`. One object for the request lets its resolvers share their look-ups. */
export async function context({ req }: { req: { headers: { authorization?: string } } }): Promise<Context> {
  return { mine: bouncer.forUser(await findUser(req.headers.authorization)) };
}

export const server: ApolloServer<Context> = new ApolloServer<Context>({
  typeDefs: 'type Post { id: ID! }  type Query { post(id: ID!): Post }',
  resolvers: {
    Query: {
      async post(_parent, { id }, { mine }) {
        const post = await loadPost(id);
        await mine.authorize('post:view', { post });
        return post;
      },
    },
  },
  formatError(formatted, thrown) {
    const error = unwrapResolverError(thrown);
    if (!isRefusal(error)) return formatted;
    return { ...formatted, extensions: { code: error.status === 401 ? 'UNAUTHENTICATED' : 'FORBIDDEN' } };
  },
});
