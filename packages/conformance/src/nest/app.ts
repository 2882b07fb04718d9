import 'reflect-metadata';
import { allowGuests, createBouncer, deny } from '@bouncer/core';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { onTestFinished } from 'vitest';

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
