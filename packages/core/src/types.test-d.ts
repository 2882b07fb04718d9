import { expectTypeOf, it } from 'vitest';
import {
  type Activities,
  allowGuests,
  anyRow,
  batched,
  createBouncer,
  deny,
  fromCallback,
  type Rule,
  where,
} from './index';
import { permissionMatrix } from './testing';

interface User {
  id: number;
  group: string;
  teamIds: number[];
}
interface Post {
  ownerId: number;
  isPublic: boolean;
  title: string;
  status: 'draft' | 'live' | null;
  at: Date;
  shares: { teamId: number }[];
  author: User | null;
}
declare const user: User;
declare const post: Post;

const bouncer = createBouncer({
  assertions: {
    post: {
      isPublic: (post: Post) => post.isPublic,
      belongsToUser: (post: Post, user: User) => post.ownerId === user.id || deny('Not your post'),
    },
    user: {
      isMemberOfGroup: (user: User, group: 'admin' | 'premium') => user.group === group,
      isBanned: async (user: User) => user.id === 0,
    },
  },
  activities: {
    post: {
      view: allowGuests(({ user, post }: { user?: User; post: Post }) =>
        user
          ? [
              'OR',
              ['post:isPublic', post],
              ['post:belongsToUser', post, user],
              ['user:isMemberOfGroup', user, 'admin'],
            ]
          : ['post:isPublic', post],
      ),
      update: ({ user, post }: { user: User; post: Post }) => [
        'AND',
        ['post:belongsToUser', post, user],
        ['NOT', ['user:isBanned', user]],
      ],
    },
    admin: ({ user }: { user: User }) => [
      'AND',
      true,
      ['NOT', ['OR', ['AND', ['user:isMemberOfGroup', user, 'premium']]]],
    ],
    signedIn: () => true,
  },
  onDecision: (decision, params) => void [decision.outcome, params.user],
});

const assertions = {
  isIn: (user: User, group: 'admin' | 'premium') => user.group === group,
  hasLevel: (level: 1 | 2, tags: string[], options?: { mode: 'strict' }) => level > tags.length && !options,
  isOwn: where<Post, [User]>((user) => ({ ownerId: user.id })),
  hasReviewer: batched(async (calls: [Post, User][]) => calls.map(() => true)),
  isOld: fromCallback((id: number | undefined, callback: (error?: unknown) => void) => callback(id)),
};

it('checks names and params when asking', () => {
  expectTypeOf(bouncer.check)
    .parameter(0)
    .toEqualTypeOf<'post:view' | 'post:update' | 'admin' | 'signedIn'>();
  bouncer.check('post:view', { post });
  bouncer.check('post:update', () => ({ user: undefined, post }));
  bouncer.check('signedIn', { user });
  bouncer.plan('post:view', { user, post: anyRow });
  expectTypeOf(bouncer.permittedActivities(['admin', 'post:view'], { user, post })).resolves.toEqualTypeOf<
    ('admin' | 'post:view')[]
  >();
  expectTypeOf(bouncer.filter('post:view', [post], (post) => ({ user, post }))).resolves.toEqualTypeOf<
    Post[]
  >();
  // @ts-expect-error no such activity
  bouncer.check('post:veiw', { user, post });
  // @ts-expect-error no post
  bouncer.check('post:view', { user });
  // @ts-expect-error no user
  bouncer.authorize('post:update', { post });
  // @ts-expect-error a forgotten await
  bouncer.check('admin', { user: Promise.resolve(user) });
  // @ts-expect-error one of the two needs a post
  bouncer.permittedActivities(['admin', 'post:view'], { user });
  // @ts-expect-error anyRow is for plan
  bouncer.check('post:view', { user, post: anyRow });
});

it('narrows a decision by its outcome', async () => {
  const decision = await bouncer.check('admin', { user });
  if (decision.outcome === 'denied')
    expectTypeOf(decision.reasons[0]?.message).toEqualTypeOf<string | undefined>();
  if (decision.outcome === 'error') expectTypeOf(decision.error).toEqualTypeOf<Error>();
  if (decision.allowed) expectTypeOf(decision.outcome).toEqualTypeOf<'allowed'>();
});

it('checks the rules of a policy that is given in one call', () => {
  createBouncer({
    assertions,
    activities: {
      literals: () => [
        'AND',
        ['hasLevel', 1, [], { mode: 'strict' }],
        ['hasLevel', 2, ['a']],
        ['isOld', undefined],
      ],
      lists: () => ['OR', ['isOwn', post, user], ['hasReviewer', post, user]],
      spread: () => ['OR', ...[user].map((one): Rule<typeof assertions> => ['isIn', one, 'admin'])],
      guest: allowGuests(() => ['hasLevel', 1, ['a']]),
    },
  });
  // @ts-expect-error no such assertion
  createBouncer({ assertions, activities: { a: () => ['isInn', user, 'admin'] } });
  // @ts-expect-error no such group
  createBouncer({ assertions, activities: { a: () => ['OR', ['isIn', user, 'root']] } });
  // @ts-expect-error no such group, for guests
  createBouncer({ assertions, activities: { a: allowGuests(() => ['OR', ['isIn', user, 'root']]) } });
  // @ts-expect-error an argument is missing
  createBouncer({ assertions, activities: { a: () => ['isOwn', post] } });
  // @ts-expect-error the user may be undefined
  createBouncer({ assertions, activities: { a: allowGuests(({ user }: { user?: User }) => ['isOwn', post, user]) } });
  // @ts-expect-error NOT takes one operand
  createBouncer({ assertions, activities: { a: () => ['NOT', true, true] } });
  // @ts-expect-error an activity is synchronous
  createBouncer({ assertions, activities: { a: async () => true } });
  // @ts-expect-error a row is no answer
  createBouncer({ assertions: { a: async () => ({ message: 'No' }) }, activities: {} });
});

it('checks a policy that is split over files', () => {
  const isAdmin = (user: User): Rule<typeof assertions> => ['isIn', user, 'admin'];
  const posts = {
    edit: ({ user, post }: { user: User; post: Post }) => ['OR', isAdmin(user), ['isOwn', post, user]],
    view: allowGuests(({ user }: { user?: User }) => (user ? ['isIn', user, 'premium'] : false)),
  } satisfies Activities<typeof assertions>;
  expectTypeOf(createBouncer({ assertions, activities: { posts } }).check)
    .parameter(0)
    .toEqualTypeOf<'posts:edit' | 'posts:view'>();
  // @ts-expect-error no such group
  ({ a: () => ['isIn', user, 'root'] }) satisfies Activities<typeof assertions>;
});

it('takes a policy that is built at run time, with any name', () => {
  const built = createBouncer({ assertions: JSON.parse(''), activities: { app: {} as Record<string, () => boolean> } });
  built.check('app:anything', { user, post });
  // @ts-expect-error not under app
  built.check('other', { user });
});

it('types conditions by the row', () => {
  where<Post>(() => ({
    status: { in: ['draft', null] },
    at: { lt: new Date() },
    isPublic: { ne: false },
    shares: { every: { teamId: 1 } },
    author: { is: { id: 1 } },
  }));
  // @ts-expect-error no such field
  where<Post>(() => ({ owner: 1 }));
  // @ts-expect-error the wrong type
  where<Post>(() => ({ ownerId: '1' }));
  // @ts-expect-error strings have no order
  where<Post>(() => ({ title: { lt: 'b' } }));
  // @ts-expect-error a relation to one row
  where<Post>(() => ({ author: { some: { id: 1 } } }));
});

it('checks a permission matrix', () => {
  permissionMatrix(bouncer, {
    users: { user },
    cases: { view: ['post:view', { post }] },
    expected: { view: ['user'] },
  });
  // @ts-expect-error no such user
  permissionMatrix(bouncer, { users: { user }, cases: { view: ['post:view', { post }] }, expected: { view: ['usr'] } });
  // @ts-expect-error no post
  permissionMatrix(bouncer, { users: { user }, cases: { view: ['post:view', {}] }, expected: { view: [] } });
});
