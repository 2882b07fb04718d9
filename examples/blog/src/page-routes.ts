import { fileURLToPath } from 'node:url';
import { publicRoute } from '@bouncer/express';
import express, { type Express } from 'express';
import { snapshotFor } from './permissions';
import type { Policy } from './policy';

/** Where Vite builds the page, seen from both `src` and `dist`. */
const root = fileURLToPath(new URL('../dist/page', import.meta.url));

export function addPageRoutes(app: Express, bouncer: Policy): void {
  app.get('/', publicRoute(), (_req, res) => {
    res.set('Content-Security-Policy', "default-src 'self'").sendFile('index.html', { root });
  });

  app.use('/assets', publicRoute(), express.static(`${root}/assets`));

  app.get('/permissions', publicRoute(), async (req, res) => {
    res.set('Cache-Control', 'no-store').json(await snapshotFor(bouncer, req.user));
  });
}
