// Runs a command with throwaway PostgreSQL and MariaDB servers on loopback, then stops them. Their addresses are in
// TEST_POSTGRES_URL and TEST_MARIADB_URL. Where one is not installed, the command runs without its variable.
// Usage: node with-servers.js <command> [argument ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mariadb } from './servers/mariadb.js';
import { freePort } from './servers/ports.js';
import { postgres } from './servers/postgres.js';
import { run } from './shell.js';

// Ctrl+C reaches the command, whose failure then leads to the clean-up.
process.on('SIGINT', () => {});
const cleanUps = [];
try {
  for (const { name, variable, isInstalled, start } of [postgres, mariadb]) {
    if (!isInstalled && process.env.CI) throw new Error(`${name} is not installed, and CI must test on it`);
    if (!isInstalled) continue;
    const folder = mkdtempSync(join(tmpdir(), 'bouncer-database-'));
    cleanUps.unshift(() => rmSync(folder, { recursive: true }));
    const { url, stop } = await start(folder, await freePort());
    cleanUps.unshift(stop);
    process.env[variable] = url;
  }
  run(process.argv[2], process.argv.slice(3));
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
