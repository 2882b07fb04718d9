import { expectTypeOf, it } from 'vitest';
import {
  type Activities,
  type ActivityName,
  activitiesFor,
  allowGuests,
  anyRow,
  type Bouncer,
  batched,
  createBouncer,
  deny,
  fromCallback,
  type Rule,
  type Where,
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

it('lists the names of the activities, and still fits the type of a bouncer with fewer', () => {
  type Name = 'post:view' | 'post:update' | 'admin' | 'signedIn';
  expectTypeOf<ActivityName<typeof bouncer>>().toEqualTypeOf<Name>();
  expectTypeOf(bouncer.activityNames).toEqualTypeOf<readonly Name[]>();
  bouncer.permittedActivities(bouncer.activityNames, { user, post });
  bouncer satisfies Bouncer<{ admin: { user: User } }>;
  bouncer satisfies Bouncer<unknown>;
});

it('gives a group its params once', () => {
  const posts = activitiesFor<typeof assertions, { user: User; post: Post }>()({
    edit: ({ user, post }) => ['OR', ['isIn', user, 'admin'], ['isOwn', post, user]],
    any: () => true,
    nested: { view: allowGuests(({ post }) => ['hasReviewer', post, user]) },
    list: ({ user }: { user: User }) => ['isIn', user, 'premium'],
  });
  const { check } = createBouncer({ assertions, activities: { posts } });
  check('posts:edit', { user, post });
  check('posts:any', { user, post });
  check('posts:nested:view', { user: undefined, post });
  check('posts:list', { user });
  // @ts-expect-error no post
  check('posts:edit', { user });
  // @ts-expect-error no post
  check('posts:nested:view', { user });
});

it('takes a policy inside a generic function, and params of any declared type', () => {
  const withActivities = <T extends Activities<typeof assertions>>(activities: T) => createBouncer({ assertions, activities });
  withActivities({ a: () => true }).check('a', { user });
  const withUser = <U extends User>() => createBouncer({ assertions, activities: { a: ({ user }: { user: U }) => ['isIn', user, 'admin'] } });
  withUser().check('a', { user });
  const loose = createBouncer({
    assertions,
    activities: { a: (_: unknown) => true, b: (_?: { user: User }) => true, c: (_: Record<string, string>) => true, d: allowGuests(() => true) },
  });
  loose.check('d', {});
  const annotated: Activities<typeof assertions> = { a: () => true };
  createBouncer({ assertions, activities: annotated }).check('any', { user });
});

it('infers the arguments of a condition once the row is fixed, and finds a misspelt key at any depth', () => {
  interface Folder { name: string; parent: Folder | null }
  const onPost = where<Post>();
  const live: Where<Post> = { status: 'live' };
  expectTypeOf(onPost((user: User, at: Date) => ({ ownerId: user.id, at }))).toEqualTypeOf<(row: Post, user: User, at: Date) => boolean>();
  onPost(() => ({ status: { in: ['draft', null] }, at: { lt: new Date() }, shares: { some: { teamId: 1 } }, author: { is: null } }));
  onPost((user: User) => (user.id ? { status: 'draft' } : { isPublic: true }));
  onPost((user: User) => (user.id ? live : { ...live, ownerId: 1 }));
  where<Folder>()((inner: Where<Folder>) => ({ parent: { is: inner } }));
  // @ts-expect-error no such field
  onPost(() => ({ isPublic: true, owner: 1 }));
  // @ts-expect-error no such field of the author
  onPost(() => ({ author: { is: { id: 1, groop: 'a' } } }));
  // @ts-expect-error no such field in one branch
  onPost((user: User) => (user.id ? { status: 'draft' } : { isPublic: true, statsu: 'live' }));
  // @ts-expect-error no such operator
  onPost(() => ({ ownerId: { gt: 1, lessThan: 2 } }));
  // @ts-expect-error the wrong type
  onPost(() => ({ status: 'gone' }));
});

it('tests an array or JSON field for null, and for nothing else', () => {
  interface Note { tags: string[] | null; data: unknown; meta: { a: number } | null }
  where<Note>(() => ({ tags: null, data: { ne: null }, meta: { eq: null } }));
  where<Note>()(() => ({ tags: { ne: null }, data: null, meta: null }));
  // @ts-expect-error an array of strings is no relation
  where<Note>(() => ({ tags: { some: 'a' } }));
  // @ts-expect-error an array of strings is no relation
  where<Note>()(() => ({ tags: { some: 'a' } }));
});

it('takes anyRow at any depth of the params, in a plan only', () => {
  const { plan, check } = createBouncer({ assertions, activities: { a: (_: { user: User; in: { posts: [Post]; load: () => void } }) => true } });
  const load = () => {};
  plan('a', { user, in: { posts: [anyRow], load } });
  // @ts-expect-error no function
  plan('a', { user, in: { posts: [anyRow], load: 1 } });
  // @ts-expect-error anyRow is for plan
  check('a', { user, in: { posts: [anyRow], load } });
});

it('refuses an activity that takes more than its params, and takes one that is named like a method of functions', () => {
  // @ts-expect-error two parameters
  createBouncer({ assertions, activities: { a: (user: User, post: Post) => ['isOwn', post, user] } });
  // @ts-expect-error a class
  createBouncer({ assertions, activities: { a: class {} } });
  createBouncer({ assertions, activities: { job: { apply: () => ['isIn', user, 'admin'], bind: () => ['isIn', user, 'admin'] } } });
});

it('takes a typed group as all of the activities, or spread among them', () => {
  const define = activitiesFor<typeof assertions, { user: User; post: Post }>();
  createBouncer({ assertions, activities: define({ a: ({ user, post }) => ['isOwn', post, user] }) }).check('a', { user, post });
  createBouncer({ assertions, activities: { ...define({ a: ({ user }) => ['isIn', user, 'admin'] }), b: () => true } }).check('b', {});
});

it('takes conditions with untyped values, on a union of rows, and on a generic relation', () => {
  const claims = JSON.parse('');
  where<Post>()(() => ({ ownerId: claims.sub, shares: { some: claims.share } }));
  where<{ kind: 'a'; x: number } | { kind: 'b'; y: number }>()(() => ({ kind: 'a', x: 1 }));
  void (<Member extends { id: number }>(some: Where<Member>): Where<{ members: Member[] }> => ({ members: { some } }));
  interface Folder { name: string; children: Folder[] }
  where<Folder>()((some: Where<Folder>) => ({ children: { some } }));
  // @ts-expect-error no such field
  where<Post>(() => ({ shares: { some: { teamID: 1 } } }));
});
