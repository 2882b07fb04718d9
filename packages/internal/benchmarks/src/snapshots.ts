// One user's many questions, with no policy code left to run.
import { anyRow, createSnapshot } from '@bouncer/core';
import { readSnapshot } from '@bouncer/core/client';
import { type User, users } from './blog';
import { warmBouncer } from './large-policy';
import { byHand, type Contender, PEERS } from './peers';
import { printComparison } from './report';
import { timeSync } from './time-checks';

export async function benchSnapshots(): Promise<void> {
  const bouncer = await warmBouncer(200);
  const permissionsOf = async (user: User) =>
    readSnapshot(await createSnapshot(bouncer, user, { 'post:view': { post: anyRow } }));
  const built = await Promise.all(users.map(permissionsOf));
  const timePeer = (name: string) => timeSync((PEERS[name] as Contender).view, byHand.view);

  async function timeMaking(): Promise<number> {
    const start = performance.now();
    for (let pass = 0; pass < 20; pass++) for (const user of users) await permissionsOf(user);
    return ((performance.now() - start) * 1e6) / 20 / users.length;
  }

  await printComparison('The view rule, with a snapshot for each user', 'ns', {
    "A snapshot's `can`": timeSync(
      ({ user, post }) => (built[user.id] as (typeof built)[0]).can('post:view', post),
      byHand.view,
    ),
    'CASL, prebuilt': timePeer('CASL, prebuilt'),
    'permix 4, prebuilt': timePeer('permix 4, prebuilt'),
    'A single check': timeSync(
      ({ user, post }) => bouncer.canPerformActivitySync('post:view', { user, post }),
      byHand.view,
    ),
    'CASL, per request': timePeer('CASL, per request'),
    'Making and reading a snapshot': timeMaking,
  });
}
