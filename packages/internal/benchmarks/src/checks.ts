// One check: Bouncer against its peers.
import { warmBouncer } from './large-policy';
import { byHand, type Contender, casbinLater, PEERS } from './peers';
import { printComparison } from './report';
import { timeAsync, timeSync } from './time-checks';

export async function benchChecks(): Promise<void> {
  const bouncer = await warmBouncer(200);
  const own: Contender = {
    view: ({ user, post }) => bouncer.canPerformActivitySync('post:view', { user, post }),
    flat: ({ user, post }) => bouncer.canPerformActivitySync('post:viewFlat', { user, post }),
    create: ({ user, category }) => bouncer.canPerformActivitySync('post:create', { user, category }),
  };
  for (const rule of ['view', 'flat', 'create'] as const) {
    const samplers = Object.entries({ Bouncer: own, ...PEERS }).map(([name, contender]) => [
      name,
      timeSync(contender[rule], byHand[rule]),
    ]);
    await printComparison(`The ${rule} rule`, 'ns a check', Object.fromEntries(samplers));
  }
  await printComparison('The flat rule, with an async assertion', 'ns a check', {
    Bouncer: await timeAsync(({ user, post }) =>
      bouncer.canPerformActivity('post:viewLater', { user, post }),
    ),
    Casbin: await timeAsync(casbinLater),
  });
}
