// Runs the installed packages on the runtimes that `npm test` does not use. All come from npm.
import { deepStrictEqual } from 'node:assert';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { readJson, root, run } from '../shell.js';
import { install } from './project.js';

function installRuntime(name, version) {
  const folder = join(root, 'packages/internal/tooling/.cache', `${name}-${version}`);
  const binary = join(folder, 'node_modules/.bin', name);
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    install(folder, [`${name}@${version}`]);
  }
  return binary;
}

export const installBun = () => installRuntime('bun', '1.4.5');

/** With no Node compatibility flag. */
async function checkWorkerd(project) {
  const { outputFiles } = await build({
    entryPoints: [join(project, 'worker.js')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const worker = new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: '2026-04-01',
    cf: false,
    host: '127.0.0.1',
  });
  try {
    const url = await worker.ready;
    const statusFor = async (user) => (await fetch(url, { headers: { 'x-user': user } })).status;
    deepStrictEqual(await Promise.all(['', 'other', 'silent', 'admin'].map(statusFor)), [401, 403, 500, 200]);
    console.log('ok: hono on workerd');
  } finally {
    await worker.dispose();
  }
}

export async function checkRuntimes(project, frameworks) {
  for (const version of ['22.23.3', '24.21.0', '26.10.0']) {
    for (const style of ['import', 'require'])
      run(installRuntime('node', version), ['smoke.js', style, '@bouncer/', ...frameworks], project);
  }
  process.env.DENO_NO_UPDATE_CHECK = '1';
  for (const from of ['tooling', 'previous-majors']) {
    const { version } = readJson(join(root, 'packages/internal', from, 'node_modules/hono/package.json'));
    install(project, [`hono@${version}`]);
    console.log(`Hono ${version}:`);
    const smoke = ['smoke.js', 'import', '@bouncer/', 'hono'];
    run(installBun(), smoke, project);
    run(
      installRuntime('deno', '2.9.6'),
      ['run', '--allow-read', '--allow-env', '--allow-net=127.0.0.1', ...smoke],
      project,
    );
    await checkWorkerd(project);
  }
}
