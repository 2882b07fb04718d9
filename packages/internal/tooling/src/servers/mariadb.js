import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findFolderOf } from '../shell.js';

const bin = findFolderOf('mariadbd', ['/usr/sbin']);

async function start(folder, port) {
  const isRoot = process.getuid?.() === 0;
  if (isRoot) execFileSync('chown', ['mysql', folder]);
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, ...(isRoot ? ['--user=mysql'] : [])];
  const socket = `--socket=${join(folder, 'socket')}`;
  execFileSync(
    'mariadb-install-db',
    [...common, '--auth-root-authentication-method=normal', '--skip-test-db'],
    { stdio: 'pipe' },
  );
  const options = [
    socket,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    '--character-set-server=utf8mb4',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-buffer-pool-size=512M',
  ];
  const server = spawn(join(bin, 'mariadbd'), [...common, ...options], { stdio: 'ignore' });
  const exited = once(server, 'exit');
  const stop = () => {
    server.kill('SIGKILL');
    return exited;
  };

  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    await sleep(100);
    try {
      execFileSync('mariadb-admin', ['--no-defaults', socket, '--user=root', 'ping'], { stdio: 'ignore' });
      return { url: `mysql://root@127.0.0.1:${port}`, stop };
    } catch {
      // It is not up yet.
    }
  }
  await stop();
  throw new Error('MariaDB did not start');
}

export const mariadb = { name: 'MariaDB', variable: 'TEST_MARIADB_URL', isInstalled: !!bin, start };
