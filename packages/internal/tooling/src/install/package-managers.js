// Each package manager installs the tarballs with scripts off, and the project then serves a guarded route.
import { pnpm, run } from '../shell.js';
import { createProject, install, pinned, tarballOf } from './project.js';
import { installBun } from './runtimes.js';

const MANAGERS = {
  npm: install,
  pnpm: (project, specs) => pnpm(['add', ...specs], project),
  yarn: (project, specs) => run('npx', ['--yes', 'yarn@1.22.22', 'add', '--silent', ...specs], project),
  bun: (project, specs) => run(installBun(), ['add', ...specs], project),
};

/** By the prefix of their imports. */
const TARBALLS = { '@bouncer/': ['@bouncer/core', '@bouncer/express', 'bouncerjs'], 'bouncer/': ['bouncer'] };

export function checkPackageManagers() {
  for (const [manager, add] of Object.entries(MANAGERS)) {
    for (const [prefix, names] of Object.entries(TARBALLS)) {
      const project = createProject(`${manager}-${names.length}`);
      const start = performance.now();
      add(project, ['--ignore-scripts', ...names.map(tarballOf), ...pinned(['express'])]);
      console.log(
        `${manager} installed ${names.join(', ')} in ${((performance.now() - start) / 1000).toFixed(1)} s`,
      );
      run(process.execPath, ['smoke.js', 'import', prefix, 'express', 'bouncerjs'], project);
    }
  }
}
