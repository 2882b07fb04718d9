// Bouncer against its peers.
import { createBareWalk } from './bare-walk';
import { type BlogBouncer, policyAmong, warm, warmBouncer } from './large-policy';
import {
  byHand,
  type Contender,
  casbin,
  casbinLater,
  caslPerRequest,
  caslPrebuilt,
  cedar,
  permixPerRequest,
  permixPrebuilt,
} from './peers';
import { atLeast, printTable } from './report';
import { interleave, median, ratios, type Sampler, spread } from './rounds';
import { ROUNDS, timeAsync, timeSync } from './time-checks';

const OTHERS = 200;

function contenderOf(bouncer: BlogBouncer): Contender {
  return {
    view: ({ user, post }) => bouncer.canPerformActivitySync('post:view', { user, post }),
    create: ({ user, category }) => bouncer.canPerformActivitySync('post:create', { user, category }),
  };
}

async function bareWalk(): Promise<Contender> {
  const ask = createBareWalk(await policyAmong(OTHERS));
  await warm(OTHERS, ask);
  return {
    view: ({ user, post }) => ask('post:view', { user, post }),
    create: ({ user, category }) => ask('post:create', { user, category }),
  };
}

async function compare(
  title: string,
  entries: [name: string, sampler: Sampler, target?: number][],
): Promise<void> {
  const samples = await interleave(Object.fromEntries(entries.map(([name, timed]) => [name, timed])), ROUNDS);
  const rows = entries.map(([name, , target]) => {
    const times = ratios(samples[name] as number[], samples.Bouncer as number[]);
    return [
      name,
      spread(samples[name] as number[]),
      name === 'Bouncer' ? '' : spread(times),
      target ? atLeast(target, median(times)) : '',
    ];
  });
  printTable(title, ['Library', 'ns a check', "Times Bouncer's", 'Target'], rows);
}

export async function benchChecks(): Promise<void> {
  const bouncer = await warmBouncer(OTHERS);
  const contenders: [string, Contender, number?][] = [
    ['By hand', byHand],
    ['A bare walk', await bareWalk()],
    ['permix, prebuilt', permixPrebuilt],
    ['Bouncer', contenderOf(bouncer)],
    ['CASL, prebuilt', caslPrebuilt, 2],
    ['permix, per request', permixPerRequest, 4],
    ['CASL, per request', caslPerRequest, 10],
    ['Casbin', casbin, 10],
    ['Cedar', cedar],
  ];
  for (const rule of ['view', 'create'] as const) {
    await compare(
      `Sync: the ${rule} rule`,
      contenders.map(([name, contender, target]) => [name, timeSync(contender[rule], byHand[rule]), target]),
    );
  }
  await compare('Async: the view rule', [
    [
      'Bouncer',
      await timeAsync(({ user, post }) => bouncer.canPerformActivity('post:viewLater', { user, post })),
    ],
    ['Casbin', await timeAsync(casbinLater), 3],
  ]);
}
