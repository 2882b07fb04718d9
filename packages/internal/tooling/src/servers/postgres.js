import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findFolderOf } from '../shell.js';

const DEBIAN = '/usr/lib/postgresql';
const bin = findFolderOf(
  'initdb',
  existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [],
);

function start(data, port) {
  // PostgreSQL will not run as root.
  const asOwner = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : [];
  if (asOwner.length > 0) execFileSync('chown', ['postgres', data]);
  function runTool(tool, ...options) {
    const [file, ...rest] = [...asOwner, join(bin, tool), '-D', data, ...options];
    execFileSync(file, rest, { cwd: data, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  runTool('initdb', '--auth=trust', '--username=postgres', '--encoding=UTF8', '--no-locale', '--no-sync');
  runTool(
    'pg_ctl',
    'start',
    '-l',
    join(data, 'log'),
    '-o',
    `-h 127.0.0.1 -p ${port} -k ${data} -c fsync=off`,
  );
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    stop: () => runTool('pg_ctl', 'stop', '-m', 'immediate'),
  };
}

export const postgres = { name: 'PostgreSQL', variable: 'TEST_POSTGRES_URL', isInstalled: !!bin, start };
