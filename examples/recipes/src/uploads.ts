import { assertRoutesGuarded, createGuard } from '@bouncer/express';
import cors from 'cors';
import express, { type Express, type Request } from 'express';
import multer, { type StorageEngine } from 'multer';
import { bouncer, findUser, loadPost } from './app';

export function createApp(storage: StorageEngine): Express {
  const { activity } = createGuard(bouncer, { user: (req) => findUser(req.headers.authorization) });
  const allowOrigin = cors({ origin: 'https://app.example' });
  const app = express();

  app.use(allowOrigin);
  app.post(
    '/posts/:id/image',
    activity('post:update', async (req: Request<{ id: string }>) => ({
      post: await loadPost(req.params.id),
    })),
    multer({ storage, limits: { fileSize: 5_000_000 } }).single('image'),
    (_req, res) => res.sendStatus(201),
  );

  assertRoutesGuarded(app, { strict: true, middleware: [allowOrigin] });
  return app;
}
