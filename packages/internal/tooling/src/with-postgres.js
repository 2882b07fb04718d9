// Runs a command with TEST_POSTGRES_URL set to a throwaway PostgreSQL server on loopback, then stops it.
// Where PostgreSQL is not installed, the command runs without the variable.
// Usage: node with-postgres.js <command> [argument ...]
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { run } from './shell.js';

const DEBIAN = '/usr/lib/postgresql';
const folders = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
const bin = [...folders, ...process.env.PATH.split(delimiter)].find((folder) =>
  existsSync(join(folder, 'initdb')),
);
const [command, ...args] = process.argv.slice(2);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function withServer(action) {
  const data = mkdtempSync(join(tmpdir(), 'bouncer-postgres-'));
  // PostgreSQL will not run as root.
  const asOwner = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asOwner.length > 0) execFileSync('chown', ['postgres', data]);
  function postgres(tool, ...options) {
    const [file, ...rest] = [...asOwner, join(bin, tool), '-D', data, ...options];
    execFileSync(file, rest, { cwd: data, stdio: ['ignore', 'ignore', 'inherit'] });
  }

  const port = await freePort();
  postgres('initdb', '--auth=trust', '--username=postgres', '--encoding=UTF8', '--no-locale', '--no-sync');
  postgres(
    'pg_ctl',
    'start',
    '-l',
    join(data, 'log'),
    '-o',
    `-h 127.0.0.1 -p ${port} -k ${data} -c fsync=off`,
  );
  // Ctrl+C reaches the command, whose failure then leads to the clean-up.
  process.on('SIGINT', () => {});
  try {
    process.env.TEST_POSTGRES_URL = `postgres://postgres@127.0.0.1:${port}/postgres`;
    action();
  } finally {
    postgres('pg_ctl', 'stop', '-m', 'immediate');
    rmSync(data, { recursive: true });
  }
}

if (bin) await withServer(() => run(command, args));
else if (process.env.CI) throw new Error('PostgreSQL is not installed, and CI must test on it');
else run(command, args);
