import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './shell.js';

/** The packages that users install. */
export const published = readdirSync(join(root, 'packages'))
  .map((folder) => ({ folder, path: join(root, 'packages', folder) }))
  .filter(({ path }) => existsSync(join(path, 'package.json')))
  .map((found) => ({ ...found, manifest: readJson(join(found.path, 'package.json')) }));
