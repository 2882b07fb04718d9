import { Activity, ActivityParams, auditRoutes, BouncerModule } from '@bouncer/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { expect, it } from 'vitest';
import { bouncer, createApp, graphqlClientOf } from './app';

const typeDefs = `
  input Record { ownerId: String }
  type Post { id: String, keys: [String], secret: String }
  type Query { post(id: String, record: Record, user: String): Post, broken: String, forgotten: String }`;

@Resolver('Post')
class Posts {
  @Query()
  @Activity('own')
  post(@ActivityParams() params) {
    return { id: params.id, keys: Object.keys(params) };
  }

  @Query()
  @Activity('broken')
  broken() {}

  @Query()
  forgotten() {}

  @ResolveField()
  @Activity('admin')
  secret() {
    return 'secret';
  }
}

async function start(fieldResolverEnhancers = ['guards']) {
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    fieldResolverEnhancers,
    playground: false,
  });
  const app = await createApp({ imports: [graphql, BouncerModule.forRoot({ bouncer })], providers: [Posts] });
  return { app, ask: await graphqlClientOf(app) };
}

it('guards each resolver of a query apart, by its plain arguments only', async () => {
  const { ask } = await start();
  const { data, errors } = await ask(
    'u1',
    '{ a: post(id: "u1", record: { ownerId: "u1" }) { id keys secret } b: post(id: "u2") { id } }',
  );
  expect(data).toEqual({ a: { id: 'u1', keys: ['user', 'id'], secret: null }, b: null });
  expect(errors.map(({ message, extensions }) => [message, extensions.code]).sort()).toEqual([
    ['Not admin', 'FORBIDDEN'],
    ['Not u2', 'FORBIDDEN'],
  ]);
  expect((await ask('admin', '{ post(id: "admin") { secret } }')).data.post.secret).toBe('secret');
});

it('refuses a stranger and a forged user, and keeps a failure private', async () => {
  const { ask } = await start();
  expect((await ask(undefined, '{ post(id: "u1", user: "u1") { id } }')).errors[0].extensions.code).toBe(
    'UNAUTHENTICATED',
  );
  const failure = await ask('u1', '{ broken }');
  expect(failure.errors[0].extensions.code).toBe('INTERNAL_SERVER_ERROR');
  expect(JSON.stringify(failure)).not.toContain('hunter2');
});

it('audits resolvers', async () => {
  expect(
    auditRoutes((await start()).app).map(({ method, path, activities }) => `${method} ${path} ${activities}`),
  ).toEqual(['QUERY post own', 'QUERY broken broken', 'QUERY forgotten ', 'FIELD secret admin']);
});

it('does not start where GraphQL would skip the guard of a field', async () => {
  await expect(start([])).rejects.toThrow(/skip @Activity on Posts.secret/);
});
