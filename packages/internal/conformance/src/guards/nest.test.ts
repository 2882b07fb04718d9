import { setTimeout as sleep } from 'node:timers/promises';
import { Activity, ActivityParams, BouncerModule, UserBouncer } from '@bouncer/nest';
import { Controller, Get, HttpCode, HttpException, NotFoundException, Post } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createApp } from '../nest/app';
import { describeContract } from './contract';
import { running, seen, userNamed } from './server';

function controllerFor({ method, mount = '/', path, guards, reads, handler }) {
  @Controller(mount)
  class Routes {
    @HttpCode(200)
    handle(@ActivityParams(reads) params, @UserBouncer() mine) {
      return handler(params, mine);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, 'handle');
  for (const decorate of [
    (method === 'get' ? Get : Post)(path),
    ...guards.map((guard) => Activity(...guard)),
  ]) {
    decorate(Routes.prototype, 'handle', descriptor);
  }
  return Routes;
}

const ownFilter = {
  catch(error, host) {
    const status = error instanceof HttpException ? error.getStatus() : 500;
    host.switchToHttp().getResponse().status(status).send(seen(status, error));
  },
};

function driverFor(createPlatform) {
  return {
    async serve({ bouncer, options, routes, ownErrors, toUser }) {
      const controllers = routes.map(controllerFor);
      const app = await createApp(
        { imports: [BouncerModule.forRoot({ bouncer, ...options })], controllers },
        createPlatform(),
      );
      // On Fastify, middleware is given the raw request.
      app.use((req, _res, next) => {
        req.user = userNamed(req.headers['x-user'], toUser);
        next();
      });
      if (ownErrors) app.useGlobalFilters(ownFilter);
      await app.listen(0, '127.0.0.1');
      return running(app.getHttpServer());
    },
    notFound: (message) => new NotFoundException(message),
    view: (request) => ({ params: request.params, header: (name) => request.headers[name] }),
    respond(status, context) {
      const response = context.switchToHttp().getResponse();
      return (status ? response.status(status) : response).send('hook');
    },
    carryOn: { 'returns the response unsent': (context) => context.switchToHttp().getResponse() },
  };
}

describeContract('Nest on Express', { ...driverFor(() => new ExpressAdapter()), ignoresCase: true });
describeContract(
  'Nest on Fastify',
  driverFor(() => {
    const platform = new FastifyAdapter();
    platform.getInstance().addHook('onSend', (_request, _reply, payload) => sleep(1, payload));
    return platform;
  }),
);
