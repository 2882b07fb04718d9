// The rules that are timed, each also as an expert would write it.
import { anyRow, createBouncer, type Plan, where } from '@bouncer/core';

type Post = {
  owner: number | null;
  open: boolean | null;
  status: string | null;
  path: string | null;
  shares: { team: number }[];
};
type Params = { user: { id: number; teams: number[] }; post: Post };

const onPost = where<Post>();
const bouncer = createBouncer({
  assertions: {
    isOpen: onPost(() => ({ open: true })),
    isDraft: onPost(() => ({ status: 'draft' })),
    isOwn: onPost((owner: number) => ({ owner })),
    isShared: onPost((teams: number[]) => ({ shares: { some: { team: { in: teams } } } })),
    isAt: onPost((path: string) => ({ path })),
    isUnder: onPost((startsWith: string) => ({ path: { startsWith } })),
  },
  activities: {
    'own, not a draft': ({ user, post }: Params) => [
      'AND',
      ['isOwn', post, user.id],
      ['NOT', ['isDraft', post]],
    ],
    'public or own': ({ user, post }: Params) => ['OR', ['isOpen', post], ['isOwn', post, user.id]],
    'public, own or shared': ({ user, post }: Params) => [
      'OR',
      ['isOpen', post],
      ['isOwn', post, user.id],
      ['isShared', post, user.teams],
    ],
    'at a path': ({ post }: Params) => ['isAt', post, '/7/3/'],
    'under a path': ({ post }: Params) => ['isUnder', post, '/7/'],
  },
});

export const RULES: typeof bouncer.activityNames = bouncer.activityNames;
export type RuleName = (typeof RULES)[number];

export const planOf = (name: RuleName): Promise<Plan> =>
  bouncer.plan(name, { user: { id: 7, teams: [3, 4] }, post: anyRow });

/** On MariaDB the expert compares text exactly too, knowing the columns' character set. */
export function sqlByHand(name: RuleName, isMariadb: boolean): string {
  return {
    'own, not a draft': `owner = 7 and ${isMariadb ? "not (status <=> binary 'draft')" : "status is distinct from 'draft'"}`,
    'public or own': 'open = true or owner = 7',
    'public, own or shared':
      'open = true or owner = 7 or exists (select 1 from shares where post = posts.id and team in (3, 4))',
    'at a path': `path = '/7/3/'${isMariadb ? " and path = binary '/7/3/'" : ''}`,
    'under a path': `path like '/7/%'${isMariadb ? " and path like binary '/7/%'" : ''}`,
  }[name];
}

export const PRISMA_BY_HAND: Record<RuleName, object> = {
  'own, not a draft': { owner: 7, OR: [{ status: { not: 'draft' } }, { status: null }] },
  'public or own': { OR: [{ open: true }, { owner: 7 }] },
  'public, own or shared': {
    OR: [{ open: true }, { owner: 7 }, { shares: { some: { team: { in: [3, 4] } } } }],
  },
  'at a path': { path: '/7/3/' },
  'under a path': { path: { startsWith: '/7/' } },
};
