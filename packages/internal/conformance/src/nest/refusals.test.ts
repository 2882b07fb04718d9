// What `authorize` and `authorizeFields` throw inside a handler.
import { authorizeFields, createBouncer, NotAuthorizedError } from '@bouncer/core';
import { BouncerModule } from '@bouncer/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { Catch, Controller, Get, Logger, Module, Param } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { MessagePattern } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { bouncer, clientOf, createApp, graphqlClientOf, sendOverSocket, sendOverTcp } from './app';

const user = { name: 'u1' };
const refuse = () => bouncer.authorize('admin', { user });
const REFUSAL = { statusCode: 403, message: 'Not admin', code: 'other' };
const fields = createBouncer({ assertions: {}, activities: { write: { title: () => true } } });

@Controller()
class Routes {
  @Get(':what')
  run(@Param('what') what) {
    if (what === 'fields') return authorizeFields(fields, 'write', { title: '', role: '' }, { user });
    return what === 'denied' ? refuse() : bouncer.authorize('broken', what === 'guest' ? {} : { user });
  }
}

let logged;
beforeEach(() => {
  logged = vi.spyOn(Logger.prototype, 'error');
});
const appOf = (metadata, platform, options) =>
  createApp(
    { ...metadata, imports: [BouncerModule.forRoot({ bouncer, ...options }), ...(metadata.imports ?? [])] },
    platform,
  );

describe.each([ExpressAdapter, FastifyAdapter])('over HTTP with %o', (Platform) => {
  it('is an ordinary 401 or 403, and only a failure is logged', async () => {
    const get = await clientOf(
      await appOf({ controllers: [Routes] }, new Platform(), { challenge: 'Basic' }),
    );
    const [denied, guest, field] = await Promise.all(
      ['/denied', '/guest', '/fields'].map((path) => get('', path)),
    );
    expect([denied.status, await denied.json()]).toEqual([403, REFUSAL]);
    expect([guest.status, guest.headers.get('www-authenticate')]).toEqual([401, 'Basic']);
    expect(await field.json()).toEqual({ statusCode: 403, message: 'Forbidden', fields: ['role'] });
    expect(logged).not.toHaveBeenCalled();
    expect([(await get('', '/broken')).status, logged.mock.calls.length]).toEqual([500, 1]);
  });

  it('is a 401 from middleware too', async () => {
    @Module({})
    class Checked {
      configure(consumer) {
        consumer.apply(() => bouncer.authorize('signedIn', {})).forRoutes(Routes);
      }
    }
    const get = await clientOf(await appOf({ imports: [Checked], controllers: [Routes] }, new Platform()));
    const { status, headers } = await get('', '/any');
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });

  it.each([[[]], [[NotAuthorizedError]]])("goes to the app's own filter first (%#)", async (types) => {
    @Catch(...types)
    class Own {
      catch(error, host) {
        host.switchToHttp().getResponse().status(418).send(error.name);
      }
    }
    const providers = [{ provide: APP_FILTER, useClass: Own }];
    const get = await clientOf(await appOf({ controllers: [Routes], providers }, new Platform()));
    expect(await (await get('', '/denied')).text()).toBe('NotAuthorizedError');
  });
});

it('is FORBIDDEN in GraphQL', async () => {
  @Resolver()
  class Queries {
    @Query()
    secret() {
      return refuse();
    }
  }
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs: 'type Query { secret: Int }',
    playground: false,
  });
  const ask = await graphqlClientOf(await appOf({ imports: [graphql], providers: [Queries] }));
  expect((await ask('', '{ secret }')).errors).toMatchObject([
    { message: 'Not admin', extensions: { code: 'FORBIDDEN' } },
  ]);
  expect(logged).not.toHaveBeenCalled();
});

it('reaches the client of a socket and of a microservice', async () => {
  @WebSocketGateway()
  class Gateway {
    handleConnection(client) {
      client.on('exception', (data) => client.send(JSON.stringify({ data })));
    }

    @SubscribeMessage('wipe')
    wipe() {
      return refuse();
    }
  }
  @Controller()
  class Messages {
    @MessagePattern('wipe')
    wipe() {
      return refuse();
    }
  }
  expect(await sendOverSocket(await appOf({ providers: [Gateway] }), 'wipe', {})).toMatchObject(REFUSAL);
  expect(
    await sendOverTcp(await appOf({ controllers: [Messages] }), 'wipe', {}, { inheritAppConfig: true }),
  ).toMatchObject(REFUSAL);
  expect(logged).not.toHaveBeenCalled();
});
