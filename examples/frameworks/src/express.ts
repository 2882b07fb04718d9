import { assertRoutesGuarded, createGuard, publicRoute } from '@bouncer/express';
import express from 'express';
import { findUser, loadPost } from './data';
import { announce, HOST, PORT } from './listen';
import { bouncer } from './policy';

const { activity, paramsOf } = createGuard(bouncer, { user: (req) => findUser(req.get('Authorization')) });
const app = express();

app.get('/health', publicRoute(), (_req, res) => res.send('ok'));
app.get(
  '/posts/:id',
  activity('post:view', (req) => loadPost(req.params.id)),
  (req, res) => res.json(paramsOf(req, 'post:view').post),
);

assertRoutesGuarded(app, { strict: true });
await announce(app.listen(PORT, HOST));
