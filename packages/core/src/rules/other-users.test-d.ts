// The types of `precondition`, `canAs`, `deny()` as a rule, `until`, and the logic of conditions.
import { expectTypeOf, it } from 'vitest';
import {
  around,
  type BouncerOptions,
  can,
  canAs,
  createBouncer,
  deny,
  field,
  known,
  type Rule,
  viaAncestors,
  type Where,
  where,
} from '../index';

type User = { id: number; teamId?: number | null; scopes?: string[]; person?: User };
type Group = { id: number; name: string; seats: number; teamId: number | null; members: User[]; groups: Group[] };
type Params = { user: User; group: Group };
const onGroup = where<Group>();
const assertions = { isIn: onGroup((user: User) => ({ members: { some: { id: user.id } } })) };
const view = ({ user, group }: Params): Rule<typeof assertions> => ['isIn', group, user];

it('types the precondition from the activities, wherever it stands', () => {
  createBouncer({
    precondition(activity, { user }) {
      expectTypeOf(activity).toEqualTypeOf<'view' | 'open'>();
      expectTypeOf(user).toEqualTypeOf<User | null | undefined>();
      return !user?.scopes || user.scopes.includes(activity) || deny('No');
    },
    assertions,
    activities: { view, open: () => true },
  });
  const activities = { view };
  createBouncer({
    assertions,
    activities,
    precondition: (activity, params) => ['AND', can('view'), !params.user?.person || canAs(params.user.person, activity, params)],
  });
  createBouncer({ assertions, activities, precondition: (_: string, { user }: { user?: User }) => !!user });
  createBouncer({
    assertions: { ...assertions, has: (_: User, __: 'read' | 'write') => true },
    activities: { view: ({ user, group }: Params) => ['isIn', group, user] },
    precondition: (_, { user }) => (user ? ['OR', ['has', user, 'read'], deny('No')] : false),
  });
  // @ts-expect-error no such assertion
  createBouncer({ assertions, activities, precondition: () => ['isOut'] });
  // @ts-expect-error no such activity
  createBouncer({ assertions, activities, precondition: () => can('veiw') });
  // @ts-expect-error an id is not a user
  createBouncer({ assertions, activities, precondition: (name, params) => canAs(params.user?.id, name, params) });
  // @ts-expect-error async
  createBouncer({ assertions, activities, precondition: async () => true });
  expectTypeOf<BouncerOptions<typeof assertions, typeof activities>>().toHaveProperty('precondition');
});

it('checks the user, the name and the params of canAs', () => {
  const make = { assertions };
  createBouncer({ ...make, activities: { view, a: ({ user, group }: Params) => canAs(user.person, 'view', { group }) } });
  // @ts-expect-error an id is not a user
  createBouncer({ ...make, activities: { view, a: ({ user, group }: Params) => canAs(user.id, 'view', { group }) } });
  // @ts-expect-error no group
  createBouncer({ ...make, activities: { view, a: ({ user }: Params) => canAs(user, 'view') } });
});

it('takes deny() as a rule, but not as the operand of NOT', () => {
  const hidden = around({ view }, (rule) => ['OR', rule, deny('Not found')]);
  const activities = {
    ...hidden,
    closed: ({ user }: Params) => user.id === 1 || deny('No'),
    declared: (params: Params) => ['NOT', view(params)] as const,
    inOr: ({ user, group }: Params) => ['NOT', ['OR', ['isIn', group, user], deny('No')]] as const,
  };
  createBouncer({ assertions, activities });
  // @ts-expect-error never true
  createBouncer({ assertions, activities: { a: ({ user }: Params) => ['NOT', user.id === 1 && deny('No')] } });
});

it('types the ancestors of a relation to many rows, and checks until', () => {
  createBouncer({
    assertions,
    activities: {
      a: ({ user, group }: Params) =>
        viaAncestors(group, 'groups', (above) => ['isIn', above, user], { until: (above) => ['isIn', above, user] }),
    },
  });
  // biome-ignore format: the error must be on one line.
  // @ts-expect-error no such assertion
  createBouncer({ assertions, activities: { a: ({ group }: Params) => viaAncestors(group, 'groups', () => true, { until: () => ['isOut'] }) } });
  // @ts-expect-error it leads to another table
  viaAncestors({} as Group, 'members', () => true);
});

it('types OR, AND, NOT, count and known', () => {
  onGroup((user: User) => ({
    OR: [{ teamId: known(user.teamId) }, { NOT: [{ name: 'a' }, { groups: { some: { AND: [{ id: 1 }] } } }] }],
    members: { count: { gte: 2, lt: field('seats') }, where: { OR: [{ id: { ne: known(user.teamId) } }] } },
    groups: { count: 1 },
  }));
  onGroup(async (stored: Where<Group>[]) => ({ AND: stored }));
  where<{ OR: number }>()(() => ({ OR: 1, AND: [{ OR: [{ OR: { gt: 1 } }] }] }));
  // @ts-expect-error a misspelt field
  onGroup(() => ({ OR: [{ id: 1 }, { id: 2, nmae: 'a' }] }));
  // @ts-expect-error a misspelt field
  onGroup(() => ({ members: { count: 1, where: { id: 1, di: 1 } } }));
  // @ts-expect-error a misspelt operator
  onGroup(() => ({ members: { count: { gte: 1, ltt: 2 } } }));
  // @ts-expect-error no count
  onGroup(() => ({ members: { where: { id: 1 } } }));
  // @ts-expect-error not a field of this row
  onGroup(() => ({ members: { count: field('scopes') } }));
  // @ts-expect-error a value of another type
  onGroup((user: User) => ({ name: known(user.teamId) }));
  // @ts-expect-error not an array
  onGroup(() => ({ NOT: { id: 1 } }));
});
