// Holds the policy to the snapshots in permissions.json. `npm run accept-permissions` writes them anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { anyRow, createSnapshot } from '@bouncer/core';
import { diffSnapshots } from '@bouncer/core/testing';
import { afterAll, expect, it } from 'vitest';
import { openDatabase } from './database';
import { createPolicy } from './policy';
import { findUser } from './sign-in';

const FILE = new URL('../permissions.json', import.meta.url);
const NAMES = ['guest', 'admin', 'premium', 'writer', 'reader', 'banned'];

const { db, close } = await openDatabase(undefined);
afterAll(close);
const bouncer = createPolicy(db);

const rowOf = (activity) =>
  ({ 'post:create': 'category', 'comment:create': 'post' })[activity] ?? activity.split(':')[0];
const everything = Object.fromEntries(bouncer.activityNames.map((name) => [name, { [rowOf(name)]: anyRow }]));
const snapshotOf = (user) => createSnapshot(bouncer, user, everything);

const current = {};
for (const name of NAMES) current[name] = await snapshotOf(await findUser(db, name));
if (process.env.ACCEPT_PERMISSIONS) writeFileSync(FILE, `${JSON.stringify(current, null, 2)}\n`);
const committed = JSON.parse(readFileSync(FILE, 'utf8'));

function assertUnchanged(name, snapshot) {
  const diff = diffSnapshots(committed[name], snapshot);
  if (diff.changes.length > 0)
    throw new Error(
      `What ${name} may do has changed. If that is meant, run "npm run accept-permissions".\n\n${diff.toMarkdown()}`,
    );
}

it.each(NAMES)('allows %s what was committed', (name) => assertUnchanged(name, current[name]));

it('would show a reviewer what a new team opens', async () => {
  const changed = await snapshotOf({ ...(await findUser(db, 'reader')), teamIds: [1, 2, 3] });
  expect(() => assertUnchanged('reader', changed)).toThrow(
    /\*\*wider\*\* `post:view`: .*shares: \[{ teamId: 3 }\]/,
  );
});
