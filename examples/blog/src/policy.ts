import { type Activities, allowGuests, createBouncer, deny, type Rule, where } from '@bouncer/core';
import { eq } from 'drizzle-orm';
import type { Database } from './schema';
import { type Category, type Post, posts, type User } from './schema';

export const POST_LIMIT = 3;

const onPost = where<Post>();

function defineAssertions(db: Database) {
  return {
    post: {
      isPublic: onPost(() => ({ isPublic: true })),
      belongsToUser: onPost((user: User) => ({ ownerId: user.id })),
      isSharedWith: onPost((user: User) => ({ shares: { some: { teamId: { in: user.teamIds } } } })),
    },
    category: {
      belongsToUser: (category: Category, user: User) =>
        category.ownerId === user.id || deny('That category is not yours'),
      isOfType: (category: Category, type: Category['type']) => category.type === type,
    },
    user: {
      isMemberOfGroup: (user: User, group: User['group']) => user.group === group,
      isBanned: (user: User) => user.isBanned,
      isUnderPostLimit: async (user: User) =>
        (await db.$count(posts, eq(posts.ownerId, user.id))) < POST_LIMIT ||
        deny(`You have reached the limit of ${POST_LIMIT} posts`, { code: 'post_limit' }),
    },
  };
}

type Assertions = ReturnType<typeof defineAssertions>;

const isAdmin = (user: User): Rule<Assertions> => ['user:isMemberOfGroup', user, 'admin'];

const mayChange = ({ user, post }: { user: User; post: Post }): Rule<Assertions> => [
  'AND',
  ['OR', ['post:belongsToUser', post, user], isAdmin(user)],
  ['NOT', ['user:isBanned', user]],
];

const activities = {
  post: {
    // Anyone may ask for the list. Which posts are in it is up to post:view.
    list: allowGuests((_: { user?: User }) => true),
    view: allowGuests(({ user, post }: { user?: User; post: Post }) =>
      user
        ? [
            'OR',
            ['post:isPublic', post],
            ['post:belongsToUser', post, user],
            ['post:isSharedWith', post, user],
            isAdmin(user),
          ]
        : ['post:isPublic', post],
    ),
    create: ({ user, category }: { user: User; category: Category }) => [
      'OR',
      isAdmin(user),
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
    update: mayChange,
    delete: mayChange,
    share: mayChange,
  },
} satisfies Activities<Assertions>;

export type Policy = ReturnType<typeof createBouncer<Assertions, typeof activities>>;

export function createPolicy(db: Database): Policy {
  return createBouncer({ assertions: defineAssertions(db), activities });
}
