// Proves that what is shipped can be installed and run. It needs `npm run pack` first. Usage: node check.js [part ...]
import { published } from '../packages.js';
import { checkProject, expectInstalled, FRAMEWORKS, lintPackage, PEERS } from './expectations.js';
import { checkGitInstall } from './git.js';
import { checkNext } from './next.js';
import { checkPackageManagers } from './package-managers.js';
import { createProject, install, pinned, tarballOf } from './project.js';
import { checkQuickStart } from './quick-start.js';
import { checkRuntimes } from './runtimes.js';

async function checkTarballs() {
  const tarballs = published.map(({ manifest }) => tarballOf(manifest.name));
  for (const tarball of [...tarballs, tarballOf('bouncer')]) lintPackage(tarball);

  const oneAdapter = install(createProject('one-adapter'), ['@bouncer/core', '@bouncer/hono'].map(tarballOf));
  expectInstalled(oneAdapter, ['@bouncer', 'hono']);
  const project = install(createProject('tarballs'), [...tarballs, ...pinned(PEERS)]);
  checkProject(project, '@bouncer/');
  await checkRuntimes(project, FRAMEWORKS);
}

const PARTS = {
  tarballs: checkTarballs,
  managers: checkPackageManagers,
  'quick-start': checkQuickStart,
  next: checkNext,
  git: checkGitInstall,
};
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`There is no part "${name}". Choose from: ${Object.keys(PARTS).join(', ')}`);
  await PARTS[name]();
}
