// An app's own specs, with @nestjs/testing.
import { createBouncer } from '@bouncer/core';
import { Activity, BOUNCER, BouncerModule } from '@bouncer/nest';
import { Controller, Get } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { Test } from '@nestjs/testing';
import { expect, it, onTestFinished } from 'vitest';
import { bouncer, clientOf, userOf } from './app';

@Controller()
class Posts {
  @Get()
  @Activity('admin')
  show() {
    return 'post';
  }
}

const imports = [BouncerModule.forRoot({ bouncer, user: userOf })];

async function serve(builder) {
  const app = (await builder.compile()).createNestApplication(new ExpressAdapter(), {
    logger: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  return clientOf(app);
}

it.each([
  [true, 'u1', 200],
  [false, 'admin', 403],
])('guards with the bouncer that overrides BOUNCER (%s)', async (answer, token, status) => {
  const get = await serve(
    Test.createTestingModule({ imports, controllers: [Posts] })
      .overrideProvider(BOUNCER)
      .useValue(createBouncer({ assertions: {}, activities: { admin: () => answer } })),
  );
  expect((await get(token, '/')).status).toBe(status);
});

it('takes a mock for BOUNCER only where no guard needs it', async () => {
  const mock = { authorize() {} };
  const compile = (controllers) =>
    Test.createTestingModule({ imports, controllers }).overrideProvider(BOUNCER).useValue(mock).compile();
  expect((await compile([])).get(BOUNCER)).toBe(mock);
  await expect(compile([Posts])).rejects.toThrow(/overrides BOUNCER.*result of createBouncer/);
});

it("needs only BOUNCER in a controller's spec, and says so", async () => {
  const builder = () =>
    Test.createTestingModule({ controllers: [Posts], providers: [{ provide: BOUNCER, useValue: bouncer }] });
  expect((await builder().compile()).get(Posts).show()).toBe('post');
  expect(
    (
      await builder()
        .useMocker(() => ({}))
        .compile()
    )
      .get(Posts)
      .show(),
  ).toBe('post');
  expect((await (await serve(builder()))('admin', '/')).status).toBe(401);
  await expect(Test.createTestingModule({ controllers: [Posts] }).compile()).rejects.toThrow(
    '{ provide: BOUNCER, useValue: bouncer }',
  );
});

it('stops for an @Activity that Nest would skip, with BOUNCER alone too', async () => {
  class Service {
    @Activity('admin')
    wipe() {}
  }
  const providers = [Service, { provide: BOUNCER, useValue: bouncer }];
  await expect(serve(Test.createTestingModule({ providers }))).rejects.toThrow(
    /skip @Activity on Service.wipe/,
  );
});
