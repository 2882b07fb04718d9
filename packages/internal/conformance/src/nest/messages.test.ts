import { createServer } from 'node:http';
import { Activity, ActivityParams, auditRoutes, BouncerModule } from '@bouncer/nest';
import { Controller } from '@nestjs/common';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { running } from '../guards/server';
import { bouncer, createApp, sendOverSocket } from './app';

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
  const service = app.connectMicroservice({
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: await freePort() },
  });
  await app.startAllMicroservices();
  const client = ClientProxyFactory.create({
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: service.unwrap().address().port },
  });
  onTestFinished(() => client.close());
  return firstValueFrom(client.send('wipe', data)).catch((error) => error);
}

/** Nest's TCP transport takes port 0 for "the default port". */
async function freePort() {
  const { url, close } = await running(createServer().listen(0, '127.0.0.1'));
  close();
  return Number(new URL(url).port);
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
