import { createBouncer } from '@bouncer/core';
import {
  Activity,
  ActivityGuard,
  ActivityParams,
  assertRoutesGuarded,
  auditRoutes,
  BOUNCER,
  BouncerModule,
  PublicRoute,
} from '@bouncer/nest';
import {
  Controller,
  ForbiddenException,
  Get,
  Inject,
  Injectable,
  Module,
  Post,
  UnauthorizedException,
  UseGuards,
} from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthGuard, PassportModule, PassportStrategy } from '@nestjs/passport';
import { Strategy } from 'passport-http-bearer';
import { expect, it, vi } from 'vitest';
import { bouncer, clientOf, createApp, userOf } from './app';

const appOf = (controllers, more = {}) =>
  createApp({ imports: [BouncerModule.forRoot({ bouncer, user: userOf })], controllers, ...more });
const statusesOf = (get, requests) =>
  Promise.all(requests.map(async ([token, path]) => (await get(token, path)).status));

@Activity('signedIn')
@Controller('base')
class Base {
  @Get('kept')
  @Activity('admin')
  kept() {}

  @Get('changed')
  @Activity('admin')
  changed() {}
}

@Controller('child')
class Child extends Base {
  @Get('changed')
  changed() {}
}

it("needs the class's activities and all of the method's to pass, and checks each once", async () => {
  const load = vi.fn((request) => ({ id: request.params.id }));
  @Activity('own', load)
  @Controller()
  class Both {
    @Get(':id')
    @Activity('admin')
    @Activity('signedIn')
    @PublicRoute()
    show(@ActivityParams('own') { id }) {
      return id;
    }
  }
  const get = await clientOf(
    await appOf([Both], { providers: [{ provide: APP_GUARD, useClass: ActivityGuard }] }),
  );
  expect(
    await statusesOf(get, [
      [undefined, '/u1'],
      ['u1', '/u1'],
      ['admin', '/u1'],
      ['admin', '/admin'],
    ]),
  ).toEqual([401, 403, 403, 200]);
  expect(load).toHaveBeenCalledTimes(3);
});

it('guards an inherited method, and shows that an overriding one has lost its guard', async () => {
  const app = await appOf([Child]);
  expect(
    await statusesOf(await clientOf(app), [
      ['u1', '/child/kept'],
      ['admin', '/child/kept'],
      [undefined, '/child/changed'],
    ]),
  ).toEqual([403, 200, 401]);
  expect(auditRoutes(app)).toEqual([
    {
      method: 'GET',
      path: '/child/changed',
      handler: 'Child.changed',
      activities: ['signedIn'],
      public: false,
    },
    {
      method: 'GET',
      path: '/child/kept',
      handler: 'Child.kept',
      activities: ['signedIn', 'admin'],
      public: false,
    },
  ]);
});

it('reports a forgotten handler at start-up, and ActivityGuard refuses it', async () => {
  const forgotten = vi.fn();
  @PublicRoute()
  @Controller('open')
  class Open {
    @Get()
    health() {}

    @Post()
    @Activity('admin')
    write() {}
  }
  @Controller(['a', 'b'])
  class Forgetful extends Open {
    @Get('write')
    write() {
      forgotten();
    }
  }
  const app = await appOf([Open, Forgetful], {
    providers: [{ provide: APP_GUARD, useClass: ActivityGuard }],
  });
  expect(() => assertRoutesGuarded(app)).toThrow(
    /guarded:\n {2}GET \/a\/write \(Forgetful.write\)\n {2}GET \/b\/write .*\n {2}GET \/a \(Forgetful.health\)/,
  );
  expect(
    await statusesOf(await clientOf(app), [
      [undefined, '/open'],
      ['admin', '/a/write'],
    ]),
  ).toEqual([200, 500]);
  expect(forgotten).not.toHaveBeenCalled();
  expect(assertRoutesGuarded(await appOf([Open, Base]))).toBeUndefined();
});

it('works behind a passport AuthGuard, and refuses where it stands before it', async () => {
  @Injectable()
  class Bearer extends PassportStrategy(Strategy) {
    validate(name) {
      return { name };
    }
  }
  @Controller('class')
  @UseGuards(AuthGuard('bearer'))
  class OnClass {
    @Get()
    @Activity('admin')
    show() {}
  }
  @Controller('method')
  @Activity('anyone')
  class OnMethod {
    @Get('above')
    @Activity('admin')
    @UseGuards(AuthGuard('bearer'))
    above() {}

    @Get('below')
    @UseGuards(AuthGuard('bearer'))
    @Activity('admin')
    below() {}
  }
  const app = await appOf([OnClass, OnMethod], {
    imports: [PassportModule.register({}), BouncerModule.forRoot({ bouncer })],
    providers: [Bearer, { provide: APP_GUARD, useClass: ActivityGuard }],
  });
  const requests = [
    ['admin', '/class'],
    ['u1', '/class'],
    ['admin', '/method/above'],
    ['u1', '/method/above'],
    ['admin', '/method/below'],
  ];
  expect(await statusesOf(await clientOf(app), requests)).toEqual([200, 403, 200, 403, 401]);
});

it('builds the policy from injected services, and injects the bouncer in any module', async () => {
  @Injectable()
  class Bans {
    has = async (name) => name === 'banned';
  }
  @Module({ providers: [Bans], exports: [Bans] })
  class BansModule {}
  @Controller()
  class Posts {
    constructor(@Inject(BOUNCER) readonly own) {}

    @Get()
    @Activity('write')
    show(@ActivityParams() params) {
      return this.own.permittedActivities(['write'], params);
    }
  }
  @Module({ controllers: [Posts] })
  class PostsModule {}

  const useFactory = async (bans) => ({
    user: userOf,
    bouncer: createBouncer({
      assertions: { isBanned: bans.has },
      activities: { write: ({ user }) => ['NOT', ['isBanned', user.name]] },
    }),
  });
  const get = await clientOf(
    await createApp({
      imports: [
        BouncerModule.forRootAsync({ imports: [BansModule], inject: [Bans], useFactory }),
        PostsModule,
      ],
    }),
  );
  expect(await (await get('u1', '/')).json()).toEqual(['write']);
  expect((await get('banned', '/')).status).toBe(403);
});

it("throws Nest's own exceptions, with the code of deny()", async () => {
  const caught = [];
  const app = await appOf([Base]);
  app.useGlobalFilters({
    catch: (error, host) => caught.push(error) && host.switchToHttp().getResponse().json(error.getResponse()),
  });
  const get = await clientOf(app);
  await get(undefined, '/base/kept');
  expect(await (await get('u1', '/base/kept')).json()).toEqual({
    statusCode: 403,
    message: 'Not admin',
    code: 'other',
  });
  expect(caught).toEqual([expect.any(UnauthorizedException), expect.any(ForbiddenException)]);
});

it('does not start without the module, nor take a missing name', async () => {
  await expect(createApp({ controllers: [Base] })).rejects.toThrow(/BouncerModule/);
  expect(() => Activity(undefined)).toThrow(/needs the name/);
});
