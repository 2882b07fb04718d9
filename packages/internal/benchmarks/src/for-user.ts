// One user's many questions.
import { deepStrictEqual } from 'node:assert';
import { type BouncerForUser, batched, createBouncer } from '@bouncer/core';
import { type Input, inputs, users } from './blog';
import { warm, warmBouncer } from './large-policy';
import { byHand, type Contender, PEERS } from './peers';
import { printComparison, printTable } from './report';
import { timeSync } from './time-checks';

export async function benchForUser(): Promise<void> {
  const bouncer = await warmBouncer(200);
  const askOthers = (name: string, { user }: Record<string, unknown>) =>
    (bouncer.forUser(user as never) as BouncerForUser).canPerformActivitySync(name, {});
  await warm(200, askOthers);
  const built = users.map((user) => bouncer.forUser(user));
  const view = ({ user, post }: Input) =>
    (built[user.id] as (typeof built)[0]).canPerformActivitySync('post:view', { post });
  const timePeer = (name: string) => timeSync((PEERS[name] as Contender).view, byHand.view);

  await printComparison('The view rule, with an object for each user', 'ns a check', {
    'Bouncer, `forUser`': timeSync(view, byHand.view),
    'CASL, prebuilt': timePeer('CASL, prebuilt'),
    'permix 4, prebuilt': timePeer('permix 4, prebuilt'),
    'Bouncer, with a new `forUser` for each check': timeSync(
      ({ user, post }) => bouncer.forUser(user).canPerformActivitySync('post:view', { post }),
      byHand.view,
    ),
  });
  printTable(
    '100 resolvers in one request',
    ['Through', 'Look-ups', 'Batches'],
    [
      ['The bouncer', ...(await countLookUps(false))],
      ['`forUser`', ...(await countLookUps(true))],
    ],
  );
}

async function countLookUps(isShared: boolean): Promise<string[]> {
  let [lookUps, batches] = [0, 0];
  const later = () => new Promise((resolve) => setTimeout(resolve, 2));
  const bouncer = createBouncer({
    assertions: {
      async isMember(userId: number) {
        lookUps++;
        await later();
        return userId > 0;
      },
      isEven: batched(async (calls: [number][]) => {
        batches++;
        await later();
        return calls.map(([id]) => id % 2 === 0);
      }),
    },
    activities: {
      view: ({ user, id }: { user: { id: number }; id: number }) => [
        'AND',
        ['isMember', user.id],
        ['isEven', id],
      ],
    },
  });
  const user = { id: 1 };
  const { canPerformActivity } = isShared ? bouncer.forUser(user) : bouncer;
  const ids = inputs.slice(0, 100).map(({ post }) => post.id);
  deepStrictEqual(
    await Promise.all(ids.map((id) => canPerformActivity('view', { user, id }))),
    ids.map((id) => id % 2 === 0),
  );
  return [`${lookUps}`, `${batches}`];
}
