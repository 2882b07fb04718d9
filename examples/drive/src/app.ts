import 'reflect-metadata';
import { assertRoutesGuarded, BouncerModule } from '@bouncer/nest';
import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentsController, FoldersController } from './controllers';
import { Database } from './database';
import { DocumentLoader, FolderLoader } from './loaders';
import { createPolicy } from './policy';
import { DocumentRepository, FolderRepository, UserRepository } from './repositories';

const repositories = [UserRepository, FolderRepository, DocumentRepository];

@Module({ providers: [Database, ...repositories], exports: repositories })
class DataModule {}

@Module({
  imports: [
    DataModule,
    BouncerModule.forRootAsync({
      imports: [DataModule],
      inject: [UserRepository],
      useFactory: (users: UserRepository) => ({
        bouncer: createPolicy(users),
        shareAnswers: true,
        // A stand-in for real authentication: each demo account's token is its name. Do not ship this.
        user: (request) => users.findByToken(request.headers.authorization?.replace('Bearer ', '') ?? ''),
      }),
    }),
  ],
  controllers: [FoldersController, DocumentsController],
  providers: [FolderLoader, DocumentLoader],
})
class AppModule {}

export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
  assertRoutesGuarded(app, { strict: true });
  return app;
}
