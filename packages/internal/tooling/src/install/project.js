// Empty projects outside the checkout, in which the packages are installed as a user would.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readJson, root, run } from '../shell.js';

export const tooling = join(root, 'packages/internal/tooling');
export const scratch = mkdtempSync(join(tmpdir(), 'bouncer-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** What `npm run pack` wrote for a package. */
export function tarballOf(name) {
  const { version } = readJson(join(root, 'package.json'));
  return join(root, 'release', `${name.replace('@bouncer/', 'bouncer-')}-${version}.tgz`);
}

/** At the versions that the workspace is tested with. */
export const pinned = (names) =>
  names.map((name) => `${name}@${readJson(join(tooling, 'node_modules', name, 'package.json')).version}`);

export function createProject(name, files = 'consumer') {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(tooling, files), project, { recursive: true });
  return project;
}

export function install(project, specs) {
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...specs], project);
  return project;
}
