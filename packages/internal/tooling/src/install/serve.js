import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { toolEnv } from '../shell.js';

/** Runs a shell command until it serves `url`, and gives a function that ends it and its children. */
export async function serve(command, cwd, url) {
  const server = spawn('bash', ['-c', command], {
    cwd,
    env: toolEnv(),
    stdio: 'inherit',
    detached: true,
  });
  const stop = () => server.exitCode === null && process.kill(-server.pid);
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    if (await fetch(url).catch(() => false)) return stop;
    await setTimeout(200);
  }
  stop();
  throw new Error(`Nothing came to listen at ${url} after: ${command}`);
}
