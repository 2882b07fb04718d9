import { expectTypeOf, it } from 'vitest';
import {
  type Activities,
  type ActivityName,
  activitiesFor,
  allowGuests,
  anyRow,
  around,
  authorizeFields,
  type Bouncer,
  type BouncerForUser,
  batched,
  can,
  createBouncer,
  defineRoles,
  deny,
  pickFields,
  type Rule,
  via,
  viaAncestors,
  viaEvery,
  viaSome,
  where,
} from '../index';

interface User { id: number; group: 'admin' | 'premium' }
interface Folder { ownerId: number; parent: Folder | null; posts: Post[] }
interface Post { ownerId: number; status: 'draft' | 'live'; at: Date; tags: string[]; folder?: Folder | null; comments: readonly Comment[] }
interface Comment { authorId: number; post: Post }
declare const user: User;
declare const post: Post;
declare const comment: Comment;
declare const folder: Folder;

const assertions = {
  isIn: (user: User, group: User['group']) => user.group === group,
  ownsPost: where<Post>()((user: User) => ({ ownerId: user.id })),
  ownsFolder: where<Folder>()((user: User) => ({ ownerId: user.id })),
  wrote: where<Comment>()((user: User) => ({ authorId: user.id })),
};
type A = typeof assertions;

const posts = activitiesFor<A, { user: User; post: Post }>()({
  view: ({ user, post }) => ['OR', ['ownsPost', post, user], can('post:update', { post })],
  update: ({ user, post }) => viaEvery(post, 'comments', (comment) => ['OR', ['wrote', comment, user], ['isIn', user, 'admin']]),
});
const bouncer = createBouncer({
  assertions,
  activities: {
    post: posts,
    comment: {
      view: allowGuests(({ comment }: { user?: User; comment: Comment }) => via(comment, 'post', (post) => can('post:view', { post }))),
    },
    folder: {
      view: ({ user, folder }: { user: User; folder: Folder }) => [
        'OR',
        viaAncestors(folder, 'parent', (above) => ['ownsFolder', above, user]),
        ['NOT', viaSome(folder, 'posts', (post) => via(post, 'folder', (folder) => can('folder:view', { folder, user })))],
        can('join', { group: 'admin', ids: [1] }),
        can('signedIn'),
      ],
    },
    join: ({ user, group }: { user: User; group: User['group']; ids: number[] }) => ['isIn', user, group],
    signedIn: () => true,
  },
});

it('checks the name and the params of can, wherever it stands', () => {
  const define = activitiesFor<A, { user: User; post: Post }>();
  const wrongName = define({ a: ({ post }) => can('post:veiw', { post }) });
  // @ts-expect-error no such activity
  createBouncer({ assertions, activities: { post: posts, wrongName } });
  const noPost = { a: () => ['NOT', can('post:view', {})] } satisfies Activities<A>;
  // @ts-expect-error no post
  createBouncer({ assertions, activities: { post: posts, noPost } });
  // @ts-expect-error no such activity in its own group
  createBouncer({ assertions, activities: { own: define({ a: () => true, b: ({ post }) => can('own:c', { post }) }) } });
  // @ts-expect-error the wrong row, under via
  createBouncer({ assertions, activities: { post: posts, a: () => via(post, 'folder', (folder) => can('post:view', { post: folder })) } });
  const declared = (): Rule<A> => via(comment, 'post', (post) => can('post:view', { post }));
  createBouncer({ assertions, activities: { post: posts, a: declared, b: () => ['OR', declared(), can('a')] } });
});

it("checks can's user, and lets forUser take each kind where they differ", () => {
  const staff = ({ user }: { user: { kind: 'staff'; ward: string } }) => user.ward === 'a';
  // @ts-expect-error a patient is no staff
  createBouncer({ assertions, activities: { staff, patient: (_: { user: { kind: 'patient' } }) => can('staff') } });
  const { forUser } = createBouncer({ assertions, activities: { staff, patient: (_: { user: { kind: 'patient' } }) => true, any: () => true } });
  forUser({ kind: 'patient' });
  // @ts-expect-error neither kind
  forUser(user);
  void ((rule: Rule<A>) => typeof rule !== 'boolean' && rule[0] === 'AND');
});

it('checks the relation and the inner rule of via', () => {
  via(comment, 'post', (related) => expectTypeOf(related).toEqualTypeOf<Post>());
  via(post, 'folder', (related) => expectTypeOf(related).toEqualTypeOf<Folder>());
  viaSome(post, 'comments', (related) => expectTypeOf(related).toEqualTypeOf<Comment>());
  viaSome(JSON.parse(''), 'anything', (related) => related.isOpen === true);
  // @ts-expect-error a relation to many
  via(post, 'comments', () => true);
  // @ts-expect-error a date is no row
  via(post, 'at', () => true);
  // @ts-expect-error a relation to one
  viaSome(post, 'folder', () => true);
  // @ts-expect-error strings are no rows
  viaEvery(post, 'tags', () => true);
  // @ts-expect-error a folder has no folder
  viaAncestors(post, 'folder', () => true);
  // @ts-expect-error a rule is not async
  via(comment, 'post', async () => true);
  // @ts-expect-error a post is no comment
  createBouncer({ assertions, activities: { a: () => via(comment, 'post', (post) => ['wrote', post, user]) } });
});

it('keeps names and params through around, and checks both rules', () => {
  const wrapped = createBouncer({
    assertions,
    activities: around({ post: posts, signedIn: () => true }, (rule, { user }) => ['OR', ['isIn', user, 'admin'], rule]),
  });
  expectTypeOf<ActivityName<typeof wrapped>>().toEqualTypeOf<'post:view' | 'post:update' | 'signedIn'>();
  wrapped.check('post:view', { user, post });
  // @ts-expect-error no post
  wrapped.check('post:view', { user });
  createBouncer({ assertions, activities: { post: around(posts, (rule, { post, user }) => ['AND', ['ownsPost', post, user], rule]) } });
  const inline = around({ a: ({ user }: { user: User }) => ['isIn', user, 'admin'] }, (rule: Rule<A>): Rule<A> => ['NOT', rule]);
  createBouncer({ assertions, activities: around(inline, (rule) => rule) }).check('a', { user });
  // @ts-expect-error a wrong name in the wrapper
  createBouncer({ assertions, activities: { post: around(posts, (rule, { user }) => ['OR', ['isInn', user, 'admin'], rule]) } });
  // @ts-expect-error a wrong name in an activity
  createBouncer({ assertions, activities: around({ a: () => ['isInn'] }, (rule) => rule) });
  const open = { a: allowGuests((_: { user?: User }) => true), b: (_: { user: User }) => true };
  // @ts-expect-error the user may be a guest
  createBouncer({ assertions, activities: around(open, (rule, { user }) => ['OR', ['isIn', user, 'admin'], rule]) });
  createBouncer({ assertions, activities: around(open, (rule, { user }) => (user ? ['OR', ['isIn', user, 'admin'], rule] : rule)) }).check('a', {});

  const needsMore = around(open, (rule, { folder }: { folder: Folder }) => ['AND', ['ownsFolder', folder, user], rule]);
  createBouncer({ assertions, activities: needsMore }).check('b', { user, folder });
  // @ts-expect-error the wrapper needs a folder
  createBouncer({ assertions, activities: needsMore }).check('b', { user });
});

it('types an async condition', () => {
  expectTypeOf(where<Post>()(async (user: User) => ({ ownerId: { in: [user.id] }, status: 'live' }))).toEqualTypeOf<(row: Post, user: User) => Promise<boolean>>();
  expectTypeOf(where<Post, [User]>(async () => ({ status: 'live' }))).toEqualTypeOf<(row: Post, user: User) => Promise<boolean>>();
  // @ts-expect-error the wrong type
  where<Post>()(async () => ({ status: 'gone' }));
  // @ts-expect-error the wrong type
  where<Post>(async () => ({ ownerId: '1' }));
});

it('leaves the user out of the params of a forUser object', () => {
  const mine = bouncer.forUser(user);
  mine.check('post:view', { post });
  mine.check('post:view', { user, post });
  mine.check('signedIn', {});
  mine.plan('post:view', { post: anyRow });
  expectTypeOf(mine.filter('post:view', [post], (post) => ({ post }))).resolves.toEqualTypeOf<Post[]>();
  expectTypeOf<ActivityName<typeof mine>>().toEqualTypeOf<ActivityName<typeof bouncer>>();
  bouncer.forUser(undefined).forget();
  mine satisfies BouncerForUser<{ 'post:view': { user: User; post: Post } }>;
  bouncer satisfies Bouncer<{ 'post:view': { user: User; post: Post } }>;
  // @ts-expect-error no post
  mine.check('post:view', {});
  // @ts-expect-error no such activity
  mine.check('post:veiw', { post });
  // @ts-expect-error no user
  bouncer.forUser(post);
  // @ts-expect-error a forgotten await
  bouncer.forUser(Promise.resolve(user));
});

it('types roles by their definition', () => {
  const roles = defineRoles({ viewer: [], author: ['viewer'] });
  expectTypeOf(roles.atLeast('author')).toEqualTypeOf<('viewer' | 'author')[]>();
  roles.has(['anything'], 'viewer');
  defineRoles({ viewer: [], author: ['viewer'] } as const).has([], 'author');
  defineRoles({} as Record<string, string[]>).has([], 'anything');
  // @ts-expect-error no such role
  roles.has([], 'autor');
  // @ts-expect-error no such parent
  defineRoles({ viewer: [], author: ['veiwer'] });
});

it('types fields by their prefix', async () => {
  const read = activitiesFor<A, { user: User; post: Post }>()({ status: () => true, at: () => true });
  const own = createBouncer({ assertions, activities: { post: { read }, other: (_: { folder: Folder }) => true } });
  expectTypeOf(await pickFields(own, 'post:read', post, { user, post })).toEqualTypeOf<{ status?: 'draft' | 'live'; at?: Date }>();
  pickFields(own.forUser(user), 'post:read', post, { post });
  authorizeFields(own.forUser(user), 'post:read', { anything: 1 }, { post });
  pickFields(own as Bouncer, 'any:thing', post, {});
  // @ts-expect-error no such prefix
  pickFields(own, 'post:raed', post, { user, post });
  // @ts-expect-error no user
  pickFields(own, 'post:read', post, { post });
  // @ts-expect-error no post
  authorizeFields(own.forUser(user), 'post:read', {}, {});
  deny('Too many', { details: user });
});

it('refuses NOT of an assertion that is never true, and takes every other use of it', () => {
  const own = {
    isBanned: (user: User) => user.id === 0 && deny('Banned'),
    isBannedLater: async (user: User) => user.id === 0 && deny('Banned'),
    isKnown: (user: User) => user.id > 0 || deny('Unknown'),
    hidden: () => deny('Not found'),
    isBannedInBatch: batched(async (calls: [User][]) => calls.map(([user]) => user.id === 0 && deny('Banned'))),
  };
  type Params = { user: User; team: { lead: User } };
  // @ts-expect-error it would allow everyone
  createBouncer({ assertions: own, activities: { a: ({ user }: Params) => ['NOT', ['isBanned', user]] } });
  // @ts-expect-error an async one
  createBouncer({ assertions: own, activities: { a: ({ user }: Params) => ['NOT', ['OR', ['isKnown', user], ['isBannedLater', user]]] } });
  // @ts-expect-error a batched one
  createBouncer({ assertions: own, activities: { a: ({ user }: Params) => ['NOT', ['isBannedInBatch', user]] } });
  // @ts-expect-error under a via
  activitiesFor<typeof own, Params>()({ a: ({ team }) => ['NOT', via(team, 'lead', (lead) => ['isBanned', lead])] });
  // @ts-expect-error in a declared rule
  void ((user: User): Rule<typeof own> => ['NOT', ['isBanned', user]]);
  // @ts-expect-error under satisfies
  ({ a: () => ['NOT', ['hidden']] }) satisfies Activities<typeof own>;

  const declared = (user: User): Rule<typeof own> => ['OR', ['NOT', ['isKnown', user]], ['hidden']];
  const not = <A>(rule: Rule<A>): Rule<A> => ['NOT', rule];
  createBouncer({
    assertions: own,
    activities: {
      a: ({ user }: Params) => ['AND', ['NOT', ['isKnown', user]], ['OR', ['isBanned', user], ['hidden']]],
      withMessage: ({ user }: Params) => ['NOT', ['OR', ['isKnown', user], ['hidden']]],
      b: ({ user }: Params) => ['NOT', declared(user)],
      c: ({ user }: Params) => not<typeof own>(declared(user)),
      d: ({ user, team }: Params) => ['NOT', ['AND', can('a', { team }), via(team, 'lead', () => declared(user))]],
    },
  });
});
