// The recipe for a route handler, and @bouncer/react under server components, in a production build of Next.js.
import { deepStrictEqual, match } from 'node:assert';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../servers/ports.js';
import { root, run } from '../shell.js';
import { createProject, install, pinned, tarballOf } from './project.js';
import { serve } from './serve.js';

export async function checkNext() {
  const project = createProject('next', 'next-app');
  const tarballs = ['@bouncer/core', '@bouncer/react'].map(tarballOf);
  install(project, [
    ...tarballs,
    'next@16.5.2',
    'typescript@5.9.3',
    '@types/node@20',
    ...pinned(['react', 'react-dom', '@types/react']),
  ]);
  const recipes = join(root, 'examples/recipes/src');
  cpSync(join(recipes, 'next-route.ts'), join(project, 'app/posts/[id]/route.ts'));
  cpSync(join(recipes, 'app.ts'), join(project, 'app/posts/[id]/app.ts'));
  run('npx', ['next', 'build'], project);

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const stop = await serve(`npx next start -H 127.0.0.1 -p ${port}`, project, url);
  try {
    const statusFor = async (who) =>
      (await fetch(`${url}/posts/1`, { headers: { Authorization: `Bearer ${who}` } })).status;
    deepStrictEqual(
      await Promise.all(['', 'reader', 'outage', 'writer'].map(statusFor)),
      [401, 403, 500, 200],
    );
    match(await (await fetch(url)).text(), /<main><button[^>]*>Edit<\/button>Read only<\/main>/);
    const leaking = await fetch(`${url}/can-on-the-server`);
    deepStrictEqual([leaking.status, (await leaking.text()).includes('for admins only')], [500, false]);
    console.log('ok: Next.js');
  } finally {
    stop();
  }
}
