// Which versions of Prisma give exact queries.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Throws if the app's client is too old. */
export function checkClientVersion(schemaPath: string): void {
  const version = findClientVersion(schemaPath);
  const [major = Infinity, minor = 0] = version?.split('.').map(Number) ?? [];
  if (major > 6 || (major === 6 && minor >= 19)) return;
  throw new Error(
    `@bouncer/prisma needs Prisma 6.19 or later, and @prisma/client is ${version}. Older versions can find the wrong rows through a relation to a key that may be NULL. Upgrade Prisma.`,
  );
}

function findClientVersion(schemaPath: string): string | undefined {
  for (const from of [schemaPath, join(process.cwd(), 'package.json')]) {
    try {
      return JSON.parse(readFileSync(createRequire(from).resolve('@prisma/client/package.json'), 'utf8'))
        .version;
    } catch {
      // The client may be installed elsewhere, or later.
    }
  }
}
