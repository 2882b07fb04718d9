// An @Activity that Nest will not run stops start-up, or refuses the call.
import {
  Activity,
  ActivityParams,
  assertRoutesGuarded,
  auditRoutes,
  BouncerModule,
  PublicRoute,
} from '@bouncer/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, Injectable, Logger, Module, Scope, SetMetadata } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MessagePattern } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { describe, expect, it, vi } from 'vitest';
import { bouncer, clientOf, createApp, graphqlClientOf, sendOverSocket, userOf } from './app';

const ran = vi.fn(() => 'secret');
const appOf = ({ imports = [], ...metadata }) => {
  ran.mockClear();
  return createApp({ ...metadata, imports: [BouncerModule.forRoot({ bouncer }), ...imports] });
};
const start = async (metadata) => (await appOf(metadata)).init();

describe('with a request-scoped dependency', () => {
  const perRequest = () =>
    BouncerModule.forRootAsync({ inject: [REQUEST], useFactory: () => ({ bouncer, user: userOf }) });

  it('a gateway refuses a stranger', async () => {
    @WebSocketGateway()
    class Gateway {
      handleConnection(client) {
        client.on('exception', (data) => client.send(JSON.stringify({ data })));
      }

      @SubscribeMessage('wipe')
      @Activity('admin')
      wipe() {
        return { event: 'wiped', data: ran() };
      }
    }
    const imports = [BouncerModule.forRootAsync({ inject: [REQUEST], useFactory: () => ({ bouncer }) })];
    const logged = vi.spyOn(Logger.prototype, 'error');
    ran.mockClear();
    const answer = await sendOverSocket(await createApp({ imports, providers: [Gateway] }), 'wipe', {});
    expect(ran).not.toHaveBeenCalled();
    // Nest 11 cannot make the guard for a message. Nest 12 can.
    if (process.env.MAJORS !== 'previous') expect(answer).toMatchObject({ statusCode: 401 });
    else
      expect(`${logged.mock.calls}`).toMatch(/skipped @Activity\('admin'\) on Gateway.wipe.*request-scoped/);
  });

  it('a route is guarded, and an unknown name fails every route of its class', async () => {
    @Controller()
    class Right {
      @Get('right')
      @Activity('admin')
      show(@ActivityParams() { user }) {
        return user.name;
      }
    }
    @Controller()
    class Misspelt {
      @Get('misspelt')
      @Activity('amdin')
      show() {}

      @Get('beside')
      beside() {}
    }
    const get = await clientOf(await createApp({ imports: [perRequest()], controllers: [Right, Misspelt] }));
    const statuses = [];
    for (const request of ['/right', 'u1/right', 'admin/right', 'admin/misspelt', 'admin/beside']) {
      const [token, path] = request.split('/');
      statuses.push((await get(token, `/${path}`)).status);
    }
    expect(statuses).toEqual([401, 403, 200, 500, 500]);
  });
});

describe('a resolver', () => {
  @Resolver()
  class Secrets {
    @Query()
    @Activity('admin')
    secret() {
      return ran();
    }
  }
  const graphql = () =>
    GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: 'type Query { secret: String }',
      playground: false,
    });

  it.each([
    ['a factory', { provide: Secrets, useFactory: () => new Secrets() }],
    ['a value', { provide: 'secrets', useValue: new Secrets() }],
    ['a request-scoped factory', { provide: Secrets, useFactory: () => new Secrets(), scope: Scope.REQUEST }],
  ])('from %s stops start-up, and the audit does not count its guard', async (_, provider) => {
    const app = await appOf({ imports: [graphql()], providers: [provider] });
    expect(() => assertRoutesGuarded(app)).toThrow(
      /QUERY secret \(Secrets.secret\): .*Provide the class itself/,
    );
    await expect(app.init()).rejects.toThrow(/useFactory/);
  });

  it('from a factory runs for nobody where the app has no BouncerModule', async () => {
    ran.mockClear();
    const providers = [{ provide: Secrets, useFactory: () => new Secrets() }];
    const outcome = await graphqlClientOf(await createApp({ imports: [graphql()], providers })).then(
      async (ask) => (await ask('admin', '{ secret }')).errors[0],
      // From version 14, @nestjs/graphql does not start.
      (error) => error,
    );
    expect(outcome.message).toMatch(/useFactory/);
    expect(ran).not.toHaveBeenCalled();
  });

  it.each([
    ['useClass', [{ provide: 'secrets', useClass: Secrets }]],
    ['an alias', [Secrets, { provide: 'secrets', useExisting: Secrets }]],
  ])('is guarded when provided by %s', async (_, providers) => {
    const app = await appOf({ imports: [graphql()], providers });
    const ask = await graphqlClientOf(app);
    expect([(await ask('u1', '{ secret }')).data, (await ask('admin', '{ secret }')).data]).toEqual([
      { secret: null },
      { secret: 'secret' },
    ]);
    expect(auditRoutes(app, { strict: true })).toMatchObject([{ activities: ['admin'] }]);
  });

  it("is found by the audit in a @Resolver('Query') class, with no decorator of its own", async () => {
    @Resolver('Query')
    class Plain {
      secret() {
        return ran();
      }
    }
    const app = await appOf({ imports: [graphql()], providers: [Plain] });
    expect((await (await graphqlClientOf(app))(undefined, '{ secret }')).data.secret).toBe('secret');
    expect(() => assertRoutesGuarded(app)).toThrow('QUERY secret (Plain.secret)');
  });
});

describe('start-up stops for an @Activity on', () => {
  @WebSocketGateway()
  class Connection {
    @Activity('admin')
    handleConnection() {}
  }
  @WebSocketGateway()
  @Activity('admin')
  class Broadcast {}
  @Injectable()
  class Service {
    @Activity('admin')
    wipe() {}
  }
  @Injectable()
  @Activity('admin')
  class WholeService {
    wipe() {}
  }
  @Injectable()
  class Listener {
    @SetMetadata('EVENT_LISTENER_METADATA', [{ event: 'wipe' }])
    @Activity('admin')
    wipe() {}
  }
  @Resolver('Node')
  class Nodes {
    @ResolveField()
    @Activity('admin')
    __resolveType() {}
  }
  @Activity('admin')
  @Module({})
  class WholeModule {}

  function Timed(_target, _key, descriptor) {
    const original = descriptor.value;
    descriptor.value = function (...args) {
      return original.apply(this, args);
    };
  }
  @Controller()
  class Wrapped {
    @Get()
    @Timed
    @Activity('admin')
    show() {}
  }
  @Controller()
  class Replaced {
    constructor() {
      this.show = () => {};
    }

    @Get()
    @Activity('admin')
    show() {}
  }

  it.each([
    ['handleConnection', { providers: [Connection] }, /Connection.handleConnection: .*close the socket/],
    ['a gateway with no messages', { providers: [Broadcast] }, /Broadcast: .*close the socket/],
    ["a service's method", { providers: [Service] }, /Service.wipe: .*authorize/],
    ['a service', { providers: [WholeService] }, /WholeService: .*authorize/],
    ['an event listener', { providers: [Listener] }, /Listener.wipe: .*authorize/],
    ['__resolveType', { providers: [Nodes] }, /Nodes.__resolveType/],
    ['a module', { imports: [WholeModule] }, /WholeModule/],
    [
      'a method that a decorator replaces',
      { controllers: [Wrapped] },
      /Wrapped.show: .*above that decorator/,
    ],
    [
      'a method that the constructor replaces',
      { controllers: [Replaced] },
      /Replaced.show: .*Do not replace/,
    ],
  ])('%s', async (_, metadata, message) => {
    const app = await appOf(metadata);
    app.useWebSocketAdapter(new WsAdapter(app));
    await expect(app.init()).rejects.toThrow(message);
  });

  it('a message handler that a decorator replaces, before a hybrid app can serve it', async () => {
    @Controller()
    class Messages {
      @MessagePattern('wipe')
      @Timed
      @Activity('admin')
      wipe() {}
    }
    await expect(appOf({ controllers: [Messages] })).rejects.toThrow(/Messages.wipe: .*above that decorator/);
  });

  it.each([
    ['a property', [{}, 'secret', undefined]],
    ['an accessor', [{}, 'secret', { get() {} }]],
    ['a static method', [class {}, 'secret', { value() {} }]],
  ])('%s', (_, args) => {
    expect(() => Activity('admin')(...args)).toThrow(/skip @Activity on "secret"/);
  });
});

it("warns of an @Activity on another library's handler, which the strict audit reports", async () => {
  @Injectable()
  class Consumer {
    @SetMetadata(Symbol('queue'), 'wipe')
    @Activity('admin')
    wipe() {}
  }
  const warn = vi.spyOn(Logger, 'warn');
  const app = await start({ providers: [Consumer] });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/Consumer.wipe: .*library/), 'Bouncer');
  expect(auditRoutes(app)).toEqual([]);
  expect(() => assertRoutesGuarded(app, { strict: true })).toThrow('METHOD wipe (Consumer.wipe)');
  expect(auditRoutes(app, { strict: true, publicRoutes: [/Consumer/] })).toMatchObject([{ public: true }]);
});

it.each([Scope.DEFAULT, Scope.REQUEST])(
  'guards a method that the constructor binds (scope %s)',
  async (scope) => {
    @Controller({ scope })
    class Bound {
      constructor() {
        this.show = this.show.bind(this);
      }

      @Get()
      @Activity('admin')
      show() {}
    }
    const imports = [BouncerModule.forRoot({ bouncer, user: userOf })];
    const get = await clientOf(await createApp({ imports, controllers: [Bound] }));
    expect([(await get(undefined, '/')).status, (await get('admin', '/')).status]).toEqual([401, 200]);
  },
);

it('refuses a method that the constructor of a request-scoped class replaces, and serves the others', async () => {
  class Base {
    @Get('inherited') @Activity('admin') inherited() {}
  }
  @Controller({ scope: Scope.REQUEST })
  class Replaced extends Base {
    inherited = () => ran();

    constructor() {
      super();
      this.assigned = () => ran();
      this.open = () => 'open';
    }

    @Get('assigned') @Activity('admin') assigned() {}
    @Get('open') @PublicRoute() open() {}
    @Get('kept') @Activity('anyone') kept() {}
  }
  const logged = vi.spyOn(Logger.prototype, 'error');
  const get = await clientOf(await appOf({ controllers: [Replaced] }));
  const statuses = [];
  for (const path of ['/assigned', '/inherited', '/open', '/kept'])
    statuses.push((await get(undefined, path)).status);
  expect([statuses, ran.mock.calls]).toEqual([[500, 500, 200, 200], []]);
  expect(`${logged.mock.calls}`).toMatch(/Replaced.assigned.*Do not replace it/);
});

it('refuses a request-scoped class that gives a new wrapper of a method each time', async () => {
  @Controller({ scope: Scope.REQUEST })
  class Traced {
    constructor() {
      Object.defineProperty(this, 'show', { get: () => () => ran() });
    }

    @Get() @Activity('admin') show() {}
  }
  const get = await clientOf(await appOf({ controllers: [Traced] }));
  expect([(await get(undefined, '/')).status, ran.mock.calls]).toEqual([500, []]);
});

it('warns of an @Activity on a class that the app does not provide, such as a model', async () => {
  class Employee {
    @Activity('admin')
    salary() {}
  }
  const warn = vi.spyOn(Logger, 'warn');
  await start({});
  expect(warn).toHaveBeenCalledWith(
    expect.stringContaining(`${Employee.name} has an @Activity that will not run`),
    'Bouncer',
  );
});

it('starts where a factory in another module also provides a controller', async () => {
  @Controller()
  class Posts {
    @Get()
    @Activity('admin')
    show() {}
  }
  @Module({ providers: [{ provide: 'posts', useFactory: () => new Posts() }] })
  class Other {}
  const get = await clientOf(await appOf({ imports: [Other], controllers: [Posts] }));
  expect((await get(undefined, '/')).status).toBe(401);
});

describe('the strict audit', () => {
  it("reports a connection that a class's @Activity leaves open, until it is marked", async () => {
    @WebSocketGateway({ path: '/chat' })
    @Activity('admin')
    class Chat {
      @SubscribeMessage('say')
      say() {}
    }
    class CheckedChat extends Chat {
      @PublicRoute()
      handleConnection() {}
    }
    const app = await appOf({ providers: [Chat] });
    expect(assertRoutesGuarded(app)).toBeUndefined();
    expect(() => assertRoutesGuarded(app, { strict: true })).toThrow(
      /guarded:\n {2}CONNECT \/chat \(Chat.handleConnection\): Nest runs no guard on a connection.*\nGive/,
    );
    expect(assertRoutesGuarded(await appOf({ providers: [CheckedChat] }), { strict: true })).toBeUndefined();
  });

  it("reports a method that has lost its parent's @Activity, unless it has a decorator of its own", async () => {
    @Activity('signedIn')
    class Base {
      @Get('lost') @Activity('admin') lost() {}
      @Get('kept') @Activity('admin') kept() {}
      @Get('changed') @Activity('admin') changed() {}
      @Get('opened') @Activity('admin') opened() {}
    }
    @Controller()
    class Child extends Base {
      @Get('lost') lost() {}
      @Get('changed') @Activity('signedIn') changed() {}
      @Get('opened') @PublicRoute() opened() {}
    }
    @Controller('grand')
    class Grandchild extends Child {}
    const app = await start({ controllers: [Grandchild] });
    expect(assertRoutesGuarded(app)).toBeUndefined();
    expect(() => assertRoutesGuarded(app, { strict: true })).toThrow(
      /guarded:\n {2}GET \/grand\/lost \(Grandchild.lost\): it overrides.*\nGive/,
    );
  });
});
