// Builds what a git URL installs: every package under dist/, on one copy of core.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { published } from './packages.js';
import { root, run } from './shell.js';

// pnpm runs `prepare` after every install in the workspace. From git it runs `prepack` too.
const isWorkspaceInstall =
  process.env.npm_lifecycle_event === 'prepare' && process.env.npm_config_user_agent?.startsWith('pnpm');

if (!isWorkspaceInstall) {
  run(process.execPath, [
    'packages/internal/tooling/src/turbo.js',
    'build',
    ...published.map(({ manifest }) => manifest.name),
  ]);
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const { folder, path } of published) {
    mkdirSync(join(root, 'dist', folder), { recursive: true });
    for (const file of readdirSync(join(path, 'dist'))) {
      // A package may import itself by name, whatever it was installed as.
      const text = readFileSync(join(path, 'dist', file), 'utf8').replace(/(?<=['"])@bouncer\//g, 'bouncer/');
      writeFileSync(join(root, 'dist', folder, file), text);
    }
  }
}
