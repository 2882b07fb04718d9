import { setTimeout as sleep } from 'node:timers/promises';
import { createBouncer, deny } from '@bouncer/core';
import {
  Activity,
  ActivityParams,
  auditRoutes,
  BouncerModule,
  PublicRoute,
  UserBouncer,
} from '@bouncer/nest';
import {
  Controller,
  Get,
  Inject,
  Injectable,
  Logger,
  Module,
  NotFoundException,
  Scope,
} from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { expect, it, vi } from 'vitest';
import { bouncer, clientOf, createApp, userOf } from './app';

function controllerWith(activity, loader, path = '/') {
  @Controller(path)
  class Posts {
    @Get(':id')
    @Activity(activity, loader)
    show(@ActivityParams() { id }) {
      return id;
    }
  }
  return Posts;
}
const start = ({ imports = [], ...metadata }, own = bouncer) =>
  createApp({ imports: [BouncerModule.forRoot({ bouncer: own, user: userOf }), ...imports], ...metadata });
const answerOf = async (pending) =>
  pending.then(async (response) => [response.status, await response.text()]);

it.each(['DEFAULT', 'TRANSIENT', 'REQUEST'])(
  'injects a loader of the scope %s, from an imported module',
  async (scope) => {
    @Injectable({ scope: Scope[scope] })
    class OwnerLoader {
      constructor(@Inject('OWNERS') readonly owners) {}
      async load(request, context) {
        const id = this.owners[request.params.id];
        if (!id) throw new NotFoundException(context.getHandler().name);
        return { id };
      }
    }
    @Module({
      providers: [OwnerLoader, { provide: 'OWNERS', useValue: { 7: 'u1' } }],
      exports: [OwnerLoader],
    })
    class Owners {}
    const app = await start({ imports: [Owners], controllers: [controllerWith('own', OwnerLoader)] });
    const send = await clientOf(app);
    expect(await answerOf(send('u1', '/7'))).toEqual([200, 'u1']);
    expect(await answerOf(send('u2', '/7'))).toEqual([403, expect.stringContaining('Not u1')]);
    expect(await answerOf(send('u1', '/8'))).toEqual([404, expect.stringContaining('show')]);
    expect((await send(undefined, '/8')).status).toBe(401);
    expect(auditRoutes(app, { strict: true })).toMatchObject([{ activities: ['own'] }]);
  },
);

it('gives each of many requests at once its own request-scoped loader', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class OwnLoader {
    constructor(@Inject(REQUEST) readonly request) {}
    load = () => sleep(5).then(() => ({ id: this.request.params.id }));
  }
  const send = await clientOf(
    await start({ controllers: [controllerWith('own', OwnLoader)], providers: [OwnLoader] }),
  );
  const names = Array.from({ length: 50 }, (_, n) => `u${n}`);
  expect(await Promise.all(names.map((name) => answerOf(send(name, `/${name}`))))).toEqual(
    names.map((name) => [200, name]),
  );
});

it("takes the provider of each handler's own module", async () => {
  class Loader {}
  const imports = ['a', 'b'].map((id) => {
    @Module({
      controllers: [controllerWith('signedIn', Loader, id)],
      providers: [{ provide: Loader, useValue: { load: () => ({ id }) } }],
    })
    class Feature {}
    return Feature;
  });
  const send = await clientOf(await start({ imports }));
  expect([await answerOf(send('u1', '/a/1')), await answerOf(send('u1', '/b/1'))]).toEqual([
    [200, 'a'],
    [200, 'b'],
  ]);
});

it('stops start-up on a loader that is not provided or cannot load, and on an unknown name in any scope', async () => {
  @Injectable()
  class Empty {}
  @Injectable({ scope: Scope.REQUEST })
  class Scoped {
    load() {}
  }
  const controllers = [controllerWith('own', Empty)];
  await expect(start({ controllers })).rejects.toThrow(
    "cannot inject Empty. Add it to the providers of the handler's module",
  );
  await expect(start({ controllers, providers: [Empty] })).rejects.toThrow(
    'needs a method load(request, context)',
  );
  await expect(start({ controllers: [controllerWith('onw', Scoped)], providers: [Scoped] })).rejects.toThrow(
    'Unknown activity "onw"',
  );
});

it('warns of a loader that is undefined, as after a circular import', () => {
  const warn = vi.spyOn(Logger, 'warn').mockImplementation(() => {});
  Activity('own');
  Activity('own', undefined);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/'own'.*circular import/), 'Bouncer');
});

it('has no @UserBouncer() on a handler with no @Activity', async () => {
  @Controller()
  class Open {
    @Get()
    @PublicRoute()
    show(@UserBouncer() _mine) {}
  }
  expect((await (await clientOf(await start({ controllers: [Open] })))('u1', '/')).status).toBe(500);
});

it('sends the details of deny()', async () => {
  const assertions = { isUnderLimit: () => deny('Too many', { details: { max: 5 } }) };
  const own = createBouncer({ assertions, activities: { add: () => ['isUnderLimit'] } });
  const send = await clientOf(await start({ controllers: [controllerWith('add', () => ({}))] }, own));
  expect(await (await send('u1', '/1')).json()).toEqual({
    statusCode: 403,
    message: 'Too many',
    details: { max: 5 },
  });
});
