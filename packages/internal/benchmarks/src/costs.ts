// Bouncer against itself: what a denial, a large policy and a listener cost.
import { activities, type Input, inputs } from './blog';
import { type BlogBouncer, warmBouncer } from './large-policy';
import { byHand } from './peers';
import { printTable } from './report';
import { interleave, ROUNDS, ratios, type Sampler, spread } from './rounds';
import { timeAsync, timeSync } from './time-checks';

const DENIALS = [
  ['`false`', 'post:viewFlat'],
  ['`deny(message)`', 'post:viewOrSayWhy'],
  ['`deny(message, { code, status })`', 'post:viewOrHide'],
] as const;
type View = (typeof DENIALS)[number][1];
type Pair = [name: string, first: Sampler, second: Sampler];

// Each of these runs all three assertions, and only the last one's answer differs.
const reachLast = inputs.filter(({ user, post }) => !post.isPublic && post.ownerId !== user.id);
const withGroup = (group: 'admin' | 'premium') =>
  reachLast.map((input) => ({ ...input, user: { ...input.user, group } }));
const [denied, allowed] = [withGroup('premium'), withGroup('admin')];

function timeView(bouncer: BlogBouncer, name: View = 'post:viewFlat', questions = inputs): Sampler {
  return timeSync(
    ({ user, post }) => bouncer.canPerformActivitySync(name, { user, post }),
    byHand.flat,
    questions,
  );
}

export async function benchCosts(): Promise<void> {
  const bouncer = await warmBouncer(200);
  const pairs: Pair[] = [];
  for (const [answer, name] of DENIALS) {
    const check = async ({ user, post }: Input) => (await bouncer.check(name, { user, post })).allowed;
    const title = `Denied by ${answer} against allowed`;
    pairs.push(
      [`${title}, sync`, timeView(bouncer, name, denied), timeView(bouncer, name, allowed)],
      [`${title}, \`check\``, await timeAsync(check, denied), await timeAsync(check, allowed)],
    );
  }
  const among = async (total: number) =>
    timeView(await warmBouncer(total - Object.keys(activities.post).length));
  pairs.push(
    ['10,000 activities against 10', await among(10_000), await among(10)],
    [
      'An empty `onDecision` against none, sync',
      timeView(await warmBouncer(200, () => {})),
      timeView(bouncer),
    ],
  );

  const rows: string[][] = [];
  for (const [name, first, second] of pairs) {
    const samples = await interleave({ first, second }, ROUNDS);
    const times = ratios(samples.first, samples.second);
    rows.push([name, spread(times)]);
  }
  printTable('Bouncer against itself', ['Measure', 'Times as long'], rows);
}
