import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** The environment for any tool, with telemetry off. */
export const toolEnv = () => ({
  ...process.env,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  CHECKPOINT_DISABLE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  // npm builds a git dependency with --force, which would make pnpm fetch the binaries of every platform.
  npm_config_force: undefined,
});

/** Runs a command with its output shown, and throws if it fails. */
export function run(command, args, cwd = root) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    stdio: 'inherit',
    // On Windows, npm and npx are batch files.
    shell: process.platform === 'win32' && /^np[mx]$/.test(command),
    env: toolEnv(),
  });
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}`, { cause: error });
}

/** Runs the workspace's own version of pnpm, with no global install. */
export function pnpm(args, cwd) {
  run('npx', ['--yes', readJson(join(root, 'package.json')).packageManager, ...args], cwd);
}

/** The first of these folders, or of those on PATH, that has a program. */
export function findFolderOf(program, folders) {
  return [...folders, ...process.env.PATH.split(delimiter)].find((folder) =>
    existsSync(join(folder, program)),
  );
}
