import 'reflect-metadata';
import { once } from 'node:events';
import { allowGuests, createBouncer, deny } from '@bouncer/core';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { WsAdapter } from '@nestjs/platform-ws';
import { firstValueFrom } from 'rxjs';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { freePort } from '../../../tooling/src/servers/ports.js';

export const bouncer = createBouncer({
  assertions: {
    is: async (actual, wanted) => actual === wanted || deny(`Not ${wanted}`, { code: 'other' }),
    broken: () => Promise.reject(new Error('hunter2')),
  },
  activities: {
    signedIn: () => true,
    anyone: allowGuests(() => true),
    admin: ({ user }) => ['is', user.name, 'admin'],
    own: ({ user, id }) => ['is', user.name, id],
    broken: () => ['broken'],
  },
});

/** An app of one module, which is closed when the test ends. */
export async function createApp(metadata, platform = new ExpressAdapter()) {
  @Module(metadata)
  class AppModule {}
  const app = await NestFactory.create(AppModule, platform, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  return app;
}

/** Starts the app on loopback, and gives a `fetch` for it that signs in by bearer token. */
export async function clientOf(app) {
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  return (token, path, init = {}) =>
    fetch(url + path, {
      ...init,
      headers: { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) },
    });
}

export function userOf(request) {
  const name = request.headers.authorization?.replace('Bearer ', '');
  return name && { name };
}

/** Starts the app, and gives a function that sends it a GraphQL query. */
export async function graphqlClientOf(app) {
  app.use((req, _res, next) => {
    req.user = userOf(req);
    next();
  });
  const send = await clientOf(app);
  return async (token, query, variables) => {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    };
    return (await send(token, '/graphql', init)).json();
  };
}

/** Starts the app, sends it one message over a socket, and gives the data of the answer. */
export async function sendOverSocket(app, event, data) {
  await app.useWebSocketAdapter(new WsAdapter(app)).listen(0, '127.0.0.1');
  const socket = new WebSocket((await app.getUrl()).replace('http', 'ws'));
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.send(JSON.stringify({ event, data }));
  return JSON.parse((await once(socket, 'message'))[0]).data;
}

/** Starts the app's microservice, sends it one message, and gives the answer or the error. */
export async function sendOverTcp(app, pattern, data, hybridOptions = {}) {
  // Nest's TCP transport takes port 0 for "the default port".
  const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } };
  app.connectMicroservice(transport, hybridOptions);
  await app.startAllMicroservices();
  const client = ClientProxyFactory.create(transport);
  onTestFinished(() => client.close());
  return firstValueFrom(client.send(pattern, data)).catch((error) => error);
}
