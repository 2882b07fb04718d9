// Writes a prebuilt tarball of each package to release/, and one that holds them all. npm runs `prepack` first, which builds.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { published } from './packages.js';
import { pnpm, readJson, root } from './shell.js';

const release = join(root, 'release');
const pack = ['pack', '--pack-destination', release];
rmSync(release, { recursive: true, force: true });
pnpm([...published.map(({ manifest }) => `--filter=${manifest.name}`), ...pack]);

// From a copy without the workspace's scripts and tools, so that no package manager tries to build it.
const { scripts, devDependencies, packageManager, ...manifest } = readJson(join(root, 'package.json'));
const copy = mkdtempSync(join(tmpdir(), 'bouncer-pack-'));
try {
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
  pnpm(pack, copy);
} finally {
  rmSync(copy, { recursive: true });
}
console.log(`The tarballs are in ${release}`);
