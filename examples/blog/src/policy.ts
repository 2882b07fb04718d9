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
import { type Category, type Comment, type Database, type Post, posts, type User } from './schema';

export const POST_LIMIT = 3;

const onPost = where<Post>();
const onCategory = where<Category>();

function defineAssertions(db: Database) {
  return {
    post: {
      isPublic: onPost(() => ({ isPublic: true })),
      belongsToUser: onPost((user: User) => ({ ownerId: user.id })),
      isSharedWith: onPost((user: User) => ({ shares: { some: { teamId: { in: user.teamIds } } } })),
    },
    comment: { isOwn: where<Comment>()((user: User) => ({ authorId: user.id })) },
    category: {
      belongsToUser: onCategory((user: User) => ({ ownerId: user.id })),
      isOfType: onCategory((type: Category['type']) => ({ type })),
    },
    user: {
      // As the last operand of an OR, it can give the message for the whole of it.
      isAdmin: (user: User, otherwise?: string) =>
        user.group === 'admin' || (otherwise ? deny(otherwise) : false),
      isPremium: (user: User) => user.group === 'premium',
      isOrdinary: (user: User) => user.group === 'ordinary',
      isNotBanned: (user: User) => !user.isBanned || deny('Your account is banned', { code: 'banned' }),
      isUnderPostLimit: async (user: User) =>
        (await db.$count(posts, eq(posts.ownerId, user.id))) < POST_LIMIT ||
        deny(`You have reached the limit of ${POST_LIMIT} posts`, { code: 'post_limit' }),
    },
  };
}

type Assertions = ReturnType<typeof defineAssertions>;

const mayChangeIf = (user: User, isOwner: Rule<Assertions>): Rule<Assertions> => [
  'AND',
  ['OR', isOwner, ['user:isAdmin', user, 'That post is not yours']],
  ['user:isNotBanned', user],
];
const mayChange = ({ user, post }: { user: User; post: Post }) =>
  mayChangeIf(user, ['post:belongsToUser', post, user]);

const activities = {
  post: {
    view: allowGuests(({ user, post }: { user?: User; post: Post }) =>
      user
        ? [
            'OR',
            ['post:isPublic', post],
            ['post:belongsToUser', post, user],
            ['post:isSharedWith', post, user],
            ['user:isAdmin', user, 'That post is private'],
          ]
        : ['post:isPublic', post],
    ),
    create: ({ user, category }: { user: User; category: Category }) => [
      'AND',
      [
        'OR',
        ['category:belongsToUser', category, user],
        ['user:isAdmin', user, 'That category is not yours'],
      ],
      [
        'OR',
        ['NOT', ['category:isOfType', category, 'ads']],
        ['user:isAdmin', user, 'Only admins may post ads'],
      ],
      [
        'OR',
        ['user:isAdmin', user],
        ['AND', ['user:isOrdinary', user], ['user:isUnderPostLimit', user]],
        ['user:isPremium', user],
      ],
    ],
    update: mayChange,
    delete: mayChange,
    share: mayChange,
  },
  comment: {
    // The database answers a via as a whole, so each message stands outside it.
    view: allowGuests(({ user, comment }: { user?: User; comment: Comment }) => [
      'OR',
      user ? ['user:isAdmin', user, 'That post is private'] : false,
      via(comment, 'post', (post) => can('post:view', { post })),
    ]),
    create: ({ user, post }: { user: User; post: Post }) => [
      'AND',
      can('post:view', { post }),
      ['user:isNotBanned', user],
    ],
    delete: ({ user, comment }: { user: User; comment: Comment }) => [
      'OR',
      ['comment:isOwn', comment, user],
      mayChangeIf(
        user,
        via(comment, 'post', (post) => ['post:belongsToUser', post, user]),
      ),
    ],
  },
} satisfies Activities<Assertions>;

export type Policy = ReturnType<typeof createBouncer<Assertions, typeof activities>>;

export type Guard = ReturnType<typeof createGuard<ParamsByName<typeof activities>>>;

export function createPolicy(db: Database): Policy {
  return createBouncer({ assertions: defineAssertions(db), activities });
}
