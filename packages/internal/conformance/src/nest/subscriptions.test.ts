import { Activity, ActivityGuard, BouncerModule } from '@bouncer/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { APP_GUARD } from '@nestjs/core';
import { GraphQLModule, Resolver, Subscription } from '@nestjs/graphql';
import { createClient } from 'graphql-ws';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { bouncer, createApp, graphqlClientOf } from './app';

const resolve = vi.fn((event, { id }) => `${event?.text ?? 'secret'} ${id}`);
async function* events() {
  yield { text: 'event' };
}

@Resolver()
class Above {
  @Activity('admin')
  @Subscription('doc', { resolve })
  doc() {
    return events();
  }
}

@Resolver()
class BelowAndBound {
  constructor() {
    this.doc = this.doc.bind(this);
  }

  @Subscription('doc', { resolve })
  @Activity('admin')
  doc() {
    return events();
  }
}

@Resolver()
class Open {
  @Subscription('doc', { resolve })
  doc() {
    return events();
  }
}
@Resolver()
@Activity('admin')
class OnTheClass extends Open {}

const QUERY = 'subscription { doc(id: 7) }';

async function start(...providers) {
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs: 'type Query { a: Int } type Subscription { doc(id: Int): String }',
    subscriptions: { 'graphql-ws': true },
    playground: false,
  });
  const user = (request) => request.user ?? request.connectionParams?.user;
  const app = await createApp({
    imports: [graphql, BouncerModule.forRoot({ bouncer, user })],
    providers,
  });
  const post = await graphqlClientOf(app);
  const url = `${(await app.getUrl()).replace('http', 'ws')}/graphql`;
  async function subscribe(name) {
    const client = createClient({
      url,
      webSocketImpl: WebSocket,
      connectionParams: { user: name && { name } },
    });
    onTestFinished(() => client.dispose());
    return (await client.iterate({ query: QUERY }).next()).value;
  }
  return { post, subscribe };
}

describe.each([Above, BelowAndBound, OnTheClass])('a guarded subscription in %o', (provider) => {
  it('sends its events to those who are allowed, and never runs over HTTP', async () => {
    const { post, subscribe } = await start(provider);
    expect(await subscribe('admin')).toEqual({ data: { doc: 'event 7' } });
    resolve.mockClear();
    expect((await subscribe('u1')).errors[0].message).toBe('Not admin');
    for (const name of [undefined, 'admin'])
      expect((await post(name, QUERY)).errors[0].message).toMatch(/subscription/i);
    expect(resolve).not.toHaveBeenCalled();
  });
});

it('leaves a subscription open whose method a guarded class has inherited', async () => {
  await start(OnTheClass);
  expect(await (await start(Open)).subscribe(undefined)).toEqual({ data: { doc: 'event 7' } });
});

it('refuses a subscription with no decorator over HTTP too, under a global ActivityGuard', async () => {
  const { post } = await start(Open, { provide: APP_GUARD, useClass: ActivityGuard });
  expect((await post(undefined, QUERY)).errors[0].message).toMatch(/subscription/i);
});
