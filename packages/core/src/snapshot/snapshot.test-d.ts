import { expectTypeOf, it } from 'vitest';
import { readSnapshot } from '../client';
import { anyRow, createBouncer, createSnapshot, type Snapshot } from '../index';

type User = { id: number };
type Post = { id: bigint; at: Date | null; price: { toFixed(): string }; parent: Post | null; shares: { at: Date }[]; save(): void };
declare const user: User;
declare const post: Post;

const bouncer = createBouncer({
  assertions: {},
  activities: {
    edit: (_: { user: User; post: Post }) => true,
    move: (_: { user: User; post: Post; to: { folder: { name: string } } }) => true,
    open: (_: { user: User }) => true,
  },
});
const snapshotFor = (who?: User) => createSnapshot(bouncer, who, { edit: { post: anyRow }, open: {} });
type AppSnapshot = Awaited<ReturnType<typeof snapshotFor>>;

it('checks the user, the names and the params on the server', async () => {
  expectTypeOf<AppSnapshot>().toEqualTypeOf<Snapshot<{ edit: Post; open: undefined }>>();
  expectTypeOf(await createSnapshot(bouncer.forUser(user), user, { edit: { post: anyRow } })).toEqualTypeOf<Snapshot<{ edit: Post }>>();
  expectTypeOf(await createSnapshot(bouncer, user, { edit: { post } })).toEqualTypeOf<Snapshot<{ edit: undefined }>>();
  expectTypeOf(await createSnapshot(bouncer, user, { move: { post, to: { folder: anyRow } } })).toEqualTypeOf<Snapshot<{ move: unknown }>>();
  // @ts-expect-error no such activity
  createSnapshot(bouncer, user, { open: {}, eidt: { post: anyRow } });
  // @ts-expect-error no post
  createSnapshot(bouncer, user, { edit: {} });
  // @ts-expect-error not a user
  createSnapshot(bouncer, 'me', { open: {} });
});

it('checks names and rows in the browser', async () => {
  for (const { can } of [readSnapshot(await snapshotFor()), readSnapshot<AppSnapshot>(null as unknown)]) {
    can('open');
    can('edit', post);
    can('edit', { id: '1', at: '', price: '1.5', parent: null, shares: [{ at: '' }] });
    // @ts-expect-error not in the snapshot
    can('move', post);
    // @ts-expect-error no row
    can('edit');
    // @ts-expect-error another kind of row
    can('edit', user);
    // @ts-expect-error it takes no row
    can('open', post);
  }
});

it('takes any name and row from JSON with no type', () => {
  readSnapshot(JSON.parse('')).can('any', post);
  readSnapshot(null as unknown).can('any');
});
