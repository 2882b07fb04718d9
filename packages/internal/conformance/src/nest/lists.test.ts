import { setTimeout as sleep } from 'node:timers/promises';
import { anyRow } from '@bouncer/core';
import { ActivityPlan, BouncerModule, ListActivity } from '@bouncer/nest';
import { Controller, Get, Sse, UseInterceptors } from '@nestjs/common';
import { of } from 'rxjs';
import { expect, it } from 'vitest';
import { bouncer, clientOf, createApp } from './app';

function logged(_target, _key, descriptor) {
  const { value } = descriptor;
  descriptor.value = function (...args) {
    return value.apply(this, args);
  };
}

class Base {
  overridden(@ActivityPlan() plan) {
    return plan;
  }

  @Get('inherited')
  inherited(@ActivityPlan() plan) {
    return plan;
  }
}

@Controller()
@ListActivity('anyone', () => ({ post: anyRow }))
class Lists extends Base {
  @Get('overridden')
  overridden() {
    return 'secret';
  }

  @Get('wrapped')
  @logged
  wrapped(@ActivityPlan() plan) {
    return plan;
  }

  @Sse('events')
  @UseInterceptors({ intercept: (_, next) => sleep(20).then(() => next.handle()) })
  events(@ActivityPlan() plan) {
    return of({ data: plan });
  }

  @Sse('all-events')
  allEvents() {
    return of({ data: 'secret' });
  }
}

it.each([
  ['/inherited', 200, '{"kind":"all"}'],
  ['/wrapped', 200, '{"kind":"all"}'],
  ['/events', 200, '{"kind":"all"}'],
  ['/overridden', 500, 'Internal server error'],
  ['/all-events', 500, 'Internal server error'],
])('answers %s with %i', async (path, status, text) => {
  const send = await clientOf(
    await createApp({ imports: [BouncerModule.forRoot({ bouncer })], controllers: [Lists] }),
  );
  const response = await send(undefined, path);
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(text)]);
});
