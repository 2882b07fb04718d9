// Filtering a list in memory, for one user.
import { type Input, inputs, type User, users } from './blog';
import { warmBouncer } from './large-policy';
import { byHand, casl } from './peers';
import { printComparison } from './report';
import { timePasses } from './time-checks';

const user = users[1] as User;
const posts = inputs.map(({ post }) => post);
/** Every other post is among these. */
const ids = Array.from({ length: 1000 }, (_, n) => n * 2);

const timeList = (filter: () => unknown[] | Promise<unknown[]>, expected: (input: Input) => boolean) =>
  timePasses(async () => (await filter()).length, inputs, expected);

export async function benchFilter(): Promise<void> {
  const { filter, canPerformActivity } = await warmBouncer(200);
  // An app makes single checks too, and V8 compiles the evaluator for all that it has seen.
  for (let pass = 0; pass < 100; pass++) {
    for (const input of inputs)
      for (const name of ['post:view', 'post:create', 'post:viewLater'] as const)
        await canPerformActivity(name, input);
  }
  const ability = casl.build('view', user);
  const mayView = (input: Input) => byHand.view({ ...input, user });
  await printComparison('`filter` on the view rule', 'ns an item', {
    Bouncer: timeList(() => filter('post:view', posts, (post) => ({ user, post })), mayView),
    'A loop over one CASL ability': timeList(() => posts.filter((post) => casl.ask(ability, post)), mayView),
  });

  const timePick = (name: 'post:pickByWhere' | 'post:pickByIncludes') =>
    timeList(
      () => filter(name, posts, (post) => ({ user, post, ids })),
      ({ post }) => ids.includes(post.id),
    );
  await printComparison('`filter` on a list of 1,000 ids', 'ns an item', {
    '`where` with `in`': timePick('post:pickByWhere'),
    'A plain assertion with `includes`': timePick('post:pickByIncludes'),
  });
}
