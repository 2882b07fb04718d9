import { ApolloServer } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import { isRefusal } from '@bouncer/core/adapter';
import { GraphQLError } from 'graphql';
import { bouncer, findUser, loadPost } from './app';

type Context = { mine: ReturnType<typeof bouncer.forUser> };

/** Give this to `startStandaloneServer` or `expressMiddleware`. The resolvers of a request share one object. */
export async function context({ req }: { req: { headers: { authorization?: string } } }): Promise<Context> {
  const user = await findUser(req.headers.authorization);
  if (!user)
    throw new GraphQLError('Authentication required', {
      extensions: { code: 'UNAUTHENTICATED', http: { status: 401 } },
    });
  return { mine: bouncer.forUser(user) };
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
    if (isRefusal(error))
      return { ...formatted, extensions: { code: error.status === 404 ? 'NOT_FOUND' : 'FORBIDDEN' } };
    if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;
    // By default, Apollo sends any error's message, such as a failed query.
    console.error(error);
    return { message: 'Something went wrong', extensions: { code: 'INTERNAL_SERVER_ERROR' } };
  },
});
