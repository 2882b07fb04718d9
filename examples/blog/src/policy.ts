import {
  type Activities,
  allowGuests,
  can,
  createBouncer,
  deny,
  type ParamsByName,
  type Rule,
  via,
  where,
} from '@bouncer/core';
import type { createGuard } from '@bouncer/express';
import { eq } from 'drizzle-orm';
import type { Database } from './schema';
import { type Category, type Comment, type Post, posts, type User } from './schema';

export const POST_LIMIT = 3;

const onPost = where<Post>();

function defineAssertions(db: Database) {
  return {
    post: {
      isPublic: onPost(() => ({ isPublic: true })),
      belongsToUser: onPost((user: User) => ({ ownerId: user.id })),
      isSharedWith: onPost((user: User) => ({ shares: { some: { teamId: { in: user.teamIds } } } })),
    },
    comment: { isOwn: where<Comment>()((user: User) => ({ authorId: user.id })) },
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
    // Anyone may ask for a list. What is in it is up to post:view and comment:view.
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
  comment: {
    view: allowGuests(({ comment }: { user?: User; comment: Comment }) =>
      via(comment, 'post', (post) => can('post:view', { post })),
    ),
    create: ({ user, post }: { user: User; post: Post }) => [
      'AND',
      can('post:view', { post }),
      ['NOT', ['user:isBanned', user]],
    ],
    delete: ({ user, comment }: { user: User; comment: Comment }) => [
      'OR',
      ['comment:isOwn', comment, user],
      via(comment, 'post', (post) => can('post:update', { post })),
    ],
  },
} satisfies Activities<Assertions>;

export type Policy = ReturnType<typeof createBouncer<Assertions, typeof activities>>;

export type Guard = ReturnType<typeof createGuard<ParamsByName<typeof activities>>>;

export function createPolicy(db: Database): Policy {
  return createBouncer({ assertions: defineAssertions(db), activities });
}
