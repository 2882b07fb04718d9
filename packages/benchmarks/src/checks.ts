import { deepStrictEqual } from 'node:assert';
import { createBareWalk } from './bare-walk';
import { type Input, inputs } from './blog';
import { type BlogBouncer, policyAmong, warm, warmBouncer } from './large-policy';
import {
  byHand,
  type Check,
  type Contender,
  casbin,
  casbinLater,
  caslPerRequest,
  caslPrebuilt,
  cedar,
  permixPerRequest,
  permixPrebuilt,
} from './peers';
import { atLeast, atMost, printTable } from './report';
import { interleave, median, ratios, type Sampler, spread } from './rounds';

const OTHERS = 200;
const ROUNDS = 41;
const SAMPLE_MS = 25;

/** Repeats a pass over the questions for a while, and gives nanoseconds a check. Every pass is verified. */
function sampler(pass: () => number | Promise<number>, questions: Input[], expected: Check): Sampler {
  const allowed = questions.filter(expected).length;
  return async () => {
    const start = performance.now();
    let passes = 0;
    do {
      if ((await pass()) !== allowed)
        throw new Error('A contender gave other answers than the hand-written rule');
      passes++;
    } while (performance.now() - start < SAMPLE_MS);
    return ((performance.now() - start) * 1e6) / passes / questions.length;
  };
}

function timeSync(check: Check, expected: Check, questions = inputs): Sampler {
  deepStrictEqual(questions.map(check), questions.map(expected));
  function pass(): number {
    let allowed = 0;
    for (const question of questions) if (check(question)) allowed++;
    return allowed;
  }
  return sampler(pass, questions, expected);
}

async function timeAsync(check: (input: Input) => Promise<boolean>, questions = inputs): Promise<Sampler> {
  deepStrictEqual(await Promise.all(questions.map(check)), questions.map(byHand.view));
  async function pass(): Promise<number> {
    let allowed = 0;
    for (const question of questions) if (await check(question)) allowed++;
    return allowed;
  }
  return sampler(pass, questions, byHand.view);
}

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

  // Each of these runs all three assertions, and only the last one's answer differs.
  const reachLast = inputs.filter(({ user, post }) => !post.isPublic && post.ownerId !== user.id);
  const withGroup = (group: 'admin' | 'premium') =>
    reachLast.map((input) => ({ ...input, user: { ...input.user, group } }));
  const [denied, allowed] = [withGroup('premium'), withGroup('admin')];
  const { view } = contenderOf(bouncer);
  const check = async ({ user, post }: Input) => (await bouncer.check('post:view', { user, post })).allowed;
  const among = async (total: number) =>
    timeSync(contenderOf(await warmBouncer(total - 3)).view, byHand.view);
  const pairs: [string, Sampler, Sampler][] = [
    [
      'Denied against allowed, sync',
      timeSync(view, byHand.view, denied),
      timeSync(view, byHand.view, allowed),
    ],
    [
      'Denied against allowed, `check` with reasons',
      await timeAsync(check, denied),
      await timeAsync(check, allowed),
    ],
    ['10,000 activities against 10', await among(10_000), await among(10)],
  ];
  const rows: string[][] = [];
  for (const [name, first, second] of pairs) {
    const samples = await interleave({ first, second }, ROUNDS);
    const times = ratios(samples.first, samples.second);
    rows.push([name, spread(times), atMost(1.2, median(times))]);
  }
  printTable('Bouncer against itself', ['Measure', 'Times as long', 'Target'], rows);
}
