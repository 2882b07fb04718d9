import { anyRow } from '@bouncer/core';
import {
  Activity,
  ActivityParams,
  ActivityPlan,
  auditRoutes,
  BouncerModule,
  ListActivity,
} from '@bouncer/nest';
import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { describe, expect, it } from 'vitest';
import { bouncer, createApp, sendOverSocket, sendOverTcp } from './app';

@Controller()
class Messages {
  @MessagePattern('wipe')
  @Activity('admin')
  wipe(@ActivityParams() { user }) {
    return `wiped by ${user.name}`;
  }
}

@WebSocketGateway()
class Gateway {
  /** With plain ws, Nest 11 only emits an exception on the server's end of the socket. */
  handleConnection(client) {
    client.on('exception', (data) => client.send(JSON.stringify({ data })));
  }

  @SubscribeMessage('wipe')
  @Activity('admin')
  wipe(@ActivityParams() { user }) {
    return { event: 'wiped', data: `wiped by ${user.name}` };
  }
}

async function overTcp(user, data) {
  const app = await createApp({
    imports: [BouncerModule.forRoot({ bouncer, user })],
    controllers: [Messages],
  });
  return sendOverTcp(app, 'wipe', data);
}

async function overSocket(user, data) {
  const app = await createApp({ imports: [BouncerModule.forRoot({ bouncer, user })], providers: [Gateway] });
  return sendOverSocket(app, 'wipe', data);
}

describe.each([
  ['rpc', overTcp, (context) => context.switchToRpc().getData()],
  ['ws', overSocket, (context) => context.switchToWs().getData()],
])('a %s message', (_, send, dataOf) => {
  it("is refused without a user option, and its payload's user is never read", async () => {
    for (const user of [undefined, (request) => request.user]) {
      expect(await send(user, { user: { name: 'admin' } })).toMatchObject({
        statusCode: 401,
        message: 'Authentication required',
      });
    }
  });

  it('is checked where the app finds the user', async () => {
    const user = (_request, context) => ({ name: dataOf(context).token });
    expect(await send(user, { token: 'admin' })).toBe('wiped by admin');
    expect(await send(user, { token: 'u1' })).toMatchObject({ statusCode: 403, message: 'Not admin' });
  });
});

it('audits message handlers', async () => {
  const app = await createApp({
    imports: [BouncerModule.forRoot({ bouncer })],
    controllers: [Messages],
    providers: [Gateway],
  });
  expect(auditRoutes(app).map(({ method, path, activities }) => `${method} ${path} ${activities}`)).toEqual([
    'RPC wipe admin',
    'WS wipe admin',
  ]);
});

describe('a list guard on a message handler', () => {
  @Controller()
  @ListActivity('anyone', () => ({ post: anyRow }))
  class Lists {
    @MessagePattern('takes')
    takes(@ActivityPlan() plan) {
      return plan;
    }

    @MessagePattern('forgets')
    forgets() {
      return 'every row';
    }
  }
  const send = async (pattern) =>
    sendOverTcp(
      await createApp({ imports: [BouncerModule.forRoot({ bouncer })], controllers: [Lists] }),
      pattern,
      {},
    );

  it('gives the plan', async () => {
    expect(await send('takes')).toEqual({ kind: 'all' });
  });

  it('does not run a handler that has no parameter for it', async () => {
    expect(await send('forgets')).toEqual({ status: 'error', message: 'Internal server error' });
  });
});
