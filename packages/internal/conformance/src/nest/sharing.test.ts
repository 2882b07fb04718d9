// What `shareAnswers` shares in GraphQL and on a socket, and for how long.
import { once } from 'node:events';
import { batched, createBouncer } from '@bouncer/core';
import { Activity, ActivityParams, BouncerModule, UserBouncer } from '@bouncer/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { createApp, graphqlClientOf, userOf } from './app';

let members;
const isMember = vi.fn(async (user) => members.has(user.name));
const lookUp = vi.fn(async (calls) => calls.map(([id]) => id % 2 === 0));
const bouncer = createBouncer({
  assertions: { isMember, isEven: batched(lookUp), is: (user, name) => user.name === name },
  activities: {
    member: ({ user }) => ['isMember', user],
    secret: ({ user, id }) => ['AND', ['isMember', user], ['isEven', id]],
    be: ({ user, name }) => ['is', user, name],
  },
});
beforeEach(() => {
  members = new Set(['u1', 'u2']);
  vi.clearAllMocks();
});

const typeDefs = `
  type Post { id: Int, secret: Int }
  type Query { posts: [Post], amI(name: String): Boolean }
  type Mutation { leave: Boolean }`;

@Resolver('Post')
class Posts {
  @Query()
  @Activity('member')
  posts() {
    return Array.from({ length: 100 }, (_, id) => ({ id }));
  }

  @ResolveField()
  @Activity('secret', (_, context) => ({ id: context.getArgByIndex(0).id }))
  secret() {
    return 1;
  }

  @Query()
  @Activity('member')
  amI(@UserBouncer() mine) {
    return mine.canPerformActivity('be', { name: 'u1' });
  }

  @Mutation()
  @Activity('member')
  leave() {
    return members.delete('u1');
  }
}

async function startGraphql(options, context = undefined) {
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    fieldResolverEnhancers: ['guards'],
    playground: false,
    context,
  });
  return graphqlClientOf(
    await createApp({
      imports: [graphql, BouncerModule.forRoot({ bouncer, ...options })],
      providers: [Posts],
    }),
  );
}

it.each([
  ['is off', {}, [101, 100]],
  ['is on', { shareAnswers: true }, [1, 1]],
  [
    'is on, and each resolver gets a new copy of the user',
    { shareAnswers: true, user: async (request) => userOf(request) },
    [1, 1],
  ],
])('counts the look-ups and batches of 100 resolvers where it %s', async (_, options, counts) => {
  const { data } = await (await startGraphql(options))('u1', '{ posts { id secret } }');
  expect(data.posts).toEqual(Array.from({ length: 100 }, (_, id) => ({ id, secret: id % 2 ? null : 1 })));
  expect([isMember.mock.calls.length, lookUp.mock.calls.length]).toEqual(counts);
});

it('shares nothing between two queries, though they have one request and one user, as on a socket', async () => {
  const lasting = { req: { user: { name: 'u1' } } };
  const ask = await startGraphql({ shareAnswers: true }, () => lasting);
  expect((await ask('u1', '{ amI }')).data).toEqual({ amI: true });
  members.clear();
  expect((await ask('u1', '{ amI }')).data).toEqual({ amI: null });
});

it('checks each field of a mutation afresh', async () => {
  const { data, errors } = await (await startGraphql({ shareAnswers: true }))(
    'u1',
    'mutation { a: leave b: leave }',
  );
  expect([data, errors[0].message]).toEqual([{ a: true, b: null }, 'Forbidden']);
});

it("gives each resolver its own user's bouncer, where those of one query find different users", async () => {
  const user = (_, context) => ({ name: context.getArgByIndex(1).name });
  const ask = await startGraphql({ shareAnswers: true, user });
  const { data } = await ask('', '{ a: amI(name: "u1") b: amI(name: "u2") c: amI(name: "u3") }');
  expect(data).toEqual({ a: true, b: false, c: null });
});

@WebSocketGateway()
@Activity('member')
class Gateway {
  /** With plain ws, Nest 11 only emits an exception on the server's end of the socket. */
  handleConnection(client) {
    client.on('exception', (data) => client.send(JSON.stringify({ data })));
  }

  @SubscribeMessage('plain')
  @Activity('member')
  plain() {
    return { data: true };
  }

  @SubscribeMessage('asks')
  async asks(@UserBouncer() mine) {
    return { data: await mine.canPerformActivity('member', {}) };
  }
}

it.each([
  ['plain', 'text'],
  ['plain', {}],
  ['asks', {}],
  ['asks', undefined],
])("shares within a socket's message (%s, %j), and a role is gone at the next", async (event, data) => {
  const user = { name: 'u1' };
  const module = BouncerModule.forRoot({ bouncer, shareAnswers: true, user: () => user });
  const app = await createApp({ imports: [module], providers: [Gateway] });
  await app.useWebSocketAdapter(new WsAdapter(app)).listen(0, '127.0.0.1');
  const socket = new WebSocket((await app.getUrl()).replace('http', 'ws'));
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  async function send() {
    socket.send(JSON.stringify({ event, data }));
    return JSON.parse((await once(socket, 'message'))[0]).data;
  }
  expect(await send()).toBe(true);
  expect(isMember).toHaveBeenCalledOnce();
  members.clear();
  expect(await send()).toMatchObject({ statusCode: 403 });
});

it('keeps apart the messages of two sockets that have the same data', async () => {
  @WebSocketGateway()
  class Own {
    @SubscribeMessage('who')
    @Activity('member', (_, context) => ({ pattern: context.switchToWs().getPattern() }))
    who(@ActivityParams() { user, pattern }, @UserBouncer() mine) {
      return { data: [user.name, pattern, mine.canPerformActivitySync('be', { name: user.name })] };
    }
  }
  let count = 0;
  const module = BouncerModule.forRoot({ bouncer, user: () => ({ name: `u${++count}` }) });
  const app = await createApp({ imports: [module], providers: [Own] });
  const data = {};
  await app
    .useWebSocketAdapter(new WsAdapter(app, { messageParser: () => ({ event: 'who', data }) }))
    .listen(0, '127.0.0.1');
  // The first check answers only once the second has begun.
  isMember.mockImplementationOnce(() => vi.waitUntil(() => count === 2));
  const answers = [];
  for (const before of [0, 1]) {
    const socket = new WebSocket((await app.getUrl()).replace('http', 'ws'));
    onTestFinished(() => socket.terminate());
    await once(socket, 'open');
    answers.push(once(socket, 'message').then(([text]) => JSON.parse(text).data));
    socket.send('');
    await vi.waitUntil(() => count > before);
  }
  expect(await Promise.all(answers)).toEqual([
    ['u1', 'who', true],
    ['u2', 'who', true],
  ]);
});
