import { assertRoutesGuarded, createGuard } from '@bouncer/express';
import express, { type Express } from 'express';
import { addCommentRoutes } from './comment-routes';
import { addDemoRoutes } from './demo-routes';
import { sendError } from './http-error';
import { addPageRoutes } from './page-routes';
import type { Policy } from './policy';
import { addPostRoutes } from './post-routes';
import type { Database } from './schema';
import { signIn } from './sign-in';

export function createApp(db: Database, bouncer: Policy): Express {
  const app = express();
  const findUser = signIn(db);
  const guard = createGuard(bouncer);
  app.use(express.json(), findUser);
  addPostRoutes(app, db, guard);
  addCommentRoutes(app, db, guard);
  addPageRoutes(app, bouncer);
  addDemoRoutes(app, db, bouncer);
  app.use(sendError);
  assertRoutesGuarded(app, { strict: true, middleware: [findUser] });
  return app;
}
