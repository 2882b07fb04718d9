import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { checkClientVersion } from './client-version';

function checkIn(version) {
  const app = mkdtempSync(join(tmpdir(), 'bouncer-prisma-'));
  onTestFinished(() => rmSync(app, { recursive: true }));
  const client = join(app, 'node_modules/@prisma/client');
  mkdirSync(client, { recursive: true });
  writeFileSync(join(client, 'package.json'), JSON.stringify({ version }));
  return () => checkClientVersion(join(app, 'prisma/schema.prisma'));
}

it.each(['5.22.0', '6.1.0', '6.18.9'])('refuses the client %s', (version) => {
  expect(checkIn(version)).toThrow(`6.19 or later, and @prisma/client is ${version}`);
});

it.each(['6.19.0', '7.0.0'])('takes the client %s', (version) => {
  expect(checkIn(version)).not.toThrow();
});
