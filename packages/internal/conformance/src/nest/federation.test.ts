import { Activity, ActivityParams, auditRoutes, BouncerModule } from '@bouncer/nest';
import { ApolloFederationDriver } from '@nestjs/apollo';
import { GraphQLModule, ResolveReference, Resolver } from '@nestjs/graphql';
import { expect, it } from 'vitest';
import { bouncer, createApp, graphqlClientOf } from './app';

@Resolver('Account')
class Accounts {
  @ResolveReference()
  @Activity('own')
  find(@ActivityParams() params) {
    return { id: params.id, keys: Object.keys(params) };
  }
}

async function start(fieldResolverEnhancers) {
  const graphql = GraphQLModule.forRoot({
    driver: ApolloFederationDriver,
    typeDefs: `
      type Team { name: String }
      type Account @key(fields: "id team { name }") { id: ID, team: Team, keys: [String] }
      type Query { unused: String }`,
    fieldResolverEnhancers,
    playground: false,
  });
  const app = await createApp({
    imports: [graphql, BouncerModule.forRoot({ bouncer })],
    providers: [Accounts],
  });
  const ask = await graphqlClientOf(app);
  const find = (token, ...references) =>
    ask(token, 'query ($all: [_Any!]!) { _entities(representations: $all) { ... on Account { id keys } } }', {
      all: references.map((reference) => ({ __typename: 'Account', ...reference })),
    });
  return { app, find };
}

it('finds the user, and checks each reference by its key fields alone', async () => {
  const { find } = await start(['guards']);
  const { data, errors } = await find('u1', { id: 'u1', name: 'forged', user: 'admin' }, { id: 'u2' });
  expect(data._entities).toEqual([{ id: 'u1', keys: ['user', 'id'] }, null]);
  expect(errors).toMatchObject([{ message: 'Not u2' }]);
  expect((await find(undefined, { id: 'u1' })).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
});

it('lists a reference resolver in the audit', async () => {
  expect(auditRoutes((await start(['guards'])).app)).toEqual([
    { method: 'REFERENCE', path: 'Account', handler: 'Accounts.find', activities: ['own'], public: false },
  ]);
});

it('does not start where GraphQL would skip the guard of a reference', async () => {
  await expect(start([])).rejects.toThrow(/skip @Activity on Accounts.find.*fieldResolverEnhancers/);
});
