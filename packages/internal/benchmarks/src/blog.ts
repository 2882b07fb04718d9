// The blog's rules and some data to ask about. Every contender is given the same.
import { type Activities, deny, type Rule, where } from '@bouncer/core';

export interface User {
  id: number;
  group: 'admin' | 'premium' | 'ordinary';
  postCount: number;
  teamIds: number[];
}
export interface Post {
  id: number;
  ownerId: number;
  isPublic: boolean;
  shares: { teamId: number }[];
}
export interface Category {
  ownerId: number;
  type: 'articles' | 'ads';
}
export interface Input {
  user: User;
  post: Post;
  category: Category;
}

export const POST_LIMIT = 3;

let seed = 1;
function random(below: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % below;
}

export const users: User[] = Array.from({ length: 50 }, (_, id) => ({
  id,
  group: id % 10 === 0 ? 'admin' : id % 3 === 0 ? 'premium' : 'ordinary',
  postCount: random(6),
  teamIds: [random(10), random(10)],
}));

/** 1,024 questions, of which over half are allowed, by every branch of the rules. */
export const inputs: Input[] = Array.from({ length: 1024 }, (_, id) => {
  const user = users[random(users.length)] as User;
  const owner = (percent: number) => (random(100) < percent ? user.id : random(users.length));
  return {
    user,
    post: {
      id,
      ownerId: owner(25),
      isPublic: random(4) === 0,
      shares: Array.from({ length: random(4) }, () => ({ teamId: random(10) })),
    },
    category: { ownerId: owner(75), type: random(5) === 0 ? 'ads' : 'articles' },
  };
});

/** Stands for a look-up, with no I/O, so that only the libraries are timed. */
export const isAdminLater = async (user: User): Promise<boolean> => user.group === 'admin';

export const assertions = {
  post: {
    isPublic: (post: Post) => post.isPublic,
    belongsToUser: (post: Post, user: User) => post.ownerId === user.id,
    isAmong: (post: Post, ids: number[]) => ids.includes(post.id),
  },
  row: {
    isPublic: where<Post>(() => ({ isPublic: true })),
    belongsToUser: where<Post, [User]>((user) => ({ ownerId: user.id })),
    isSharedWith: where<Post, [User]>((user) => ({ shares: { some: { teamId: { in: user.teamIds } } } })),
    isAmong: where<Post, [number[]]>((ids) => ({ id: { in: ids } })),
  },
  category: {
    belongsToUser: (category: Category, user: User) => category.ownerId === user.id,
    isOfType: (category: Category, type: Category['type']) => category.type === type,
  },
  user: {
    isMemberOfGroup: (user: User, group: User['group']) => user.group === group,
    isUnderPostLimit: (user: User) => user.postCount < POST_LIMIT,
    isAdminLater,
    isAdminOrSaysWhy: (user: User) => user.group === 'admin' || deny('Not an admin'),
    isAdminOrHides: (user: User) =>
      user.group === 'admin' || deny('No such post', { code: 'gone', status: 404 }),
  },
};

/** The flat rule, with another last operand. */
function viewEndingIn(last: `user:isAdmin${'Later' | 'OrSaysWhy' | 'OrHides'}`) {
  return ({ user, post }: { user: User; post: Post }): Rule<typeof assertions> => [
    'OR',
    ['post:isPublic', post],
    ['post:belongsToUser', post, user],
    [last, user],
  ];
}

export const activities = {
  post: {
    viewFlat: ({ user, post }: { user: User; post: Post }) => [
      'OR',
      ['post:isPublic', post],
      ['post:belongsToUser', post, user],
      ['user:isMemberOfGroup', user, 'admin'],
    ],
    viewLater: viewEndingIn('user:isAdminLater'),
    viewOrSayWhy: viewEndingIn('user:isAdminOrSaysWhy'),
    viewOrHide: viewEndingIn('user:isAdminOrHides'),
    view: ({ user, post }: { user: User; post: Post }) => [
      'OR',
      ['row:isPublic', post],
      ['row:belongsToUser', post, user],
      ['row:isSharedWith', post, user],
      ['user:isMemberOfGroup', user, 'admin'],
    ],
    pickByWhere: ({ post, ids }: { post: Post; ids: number[] }) => ['row:isAmong', post, ids],
    pickByIncludes: ({ post, ids }: { post: Post; ids: number[] }) => ['post:isAmong', post, ids],
    create: ({ user, category }: { user: User; category: Category }) => [
      'OR',
      ['user:isMemberOfGroup', user, 'admin'],
      [
        'AND',
        ['category:belongsToUser', category, user],
        ['NOT', ['category:isOfType', category, 'ads']],
        [
          'OR',
          ['user:isMemberOfGroup', user, 'premium'],
          ['AND', ['user:isMemberOfGroup', user, 'ordinary'], ['user:isUnderPostLimit', user]],
        ],
      ],
    ],
  },
} satisfies Activities<typeof assertions>;
