import 'reflect-metadata';
import { Activity, ActivityParams, assertRoutesGuarded, BouncerModule, PublicRoute } from '@bouncer/nest';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { findUser, loadPost, type Post } from './data';
import { announce, HOST, PORT } from './listen';
import { bouncer } from './policy';

declare module '@bouncer/nest' {
  interface Register {
    bouncer: typeof bouncer;
  }
}

@Controller()
class PostsController {
  @Get('health')
  @PublicRoute()
  health(): string {
    return 'ok';
  }

  @Get('posts/:id')
  @Activity('post:view', (request) => loadPost(request.params.id))
  show(@ActivityParams() { post }: { post: Post }): Post {
    return post;
  }
}

@Module({
  imports: [BouncerModule.forRoot({ bouncer, user: (request) => findUser(request.headers.authorization) })],
  controllers: [PostsController],
})
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error'] });
assertRoutesGuarded(app, { strict: true });
await announce(await app.listen(PORT, HOST));
