import { expect, it } from 'vitest';
import { allowGuests, anyRow, can, canAs, createBouncer, via, where } from '../index';
import { trackCoverage } from '../testing';

const [ann, bob] = [{ id: 1 }, { id: 2 }];
const bouncer = createBouncer({
  assertions: { isOwn: where(async ({ id }) => ({ ownerId: id })) },
  activities: {
    run: allowGuests(({ rule }) => rule),
    edit: ({ user, post }) => ['isOwn', post, user],
    indirectly: ({ post }) => can('edit', { post }),
    isGuest: allowGuests(({ user }) => !user),
    view: ({ user, post }) => [
      'AND',
      ['isOwn', post, user],
      !user.person || canAs(user.person, 'view', { post }),
    ],
  },
});
const post = { ownerId: 2 };
const outcomeOf = async (user, rule) => (await bouncer.check('run', { user, rule })).outcome;
const causeOf = (pending) => pending.catch(({ cause }) => cause.message);

it('asks as the other user, in an inner can too, and then as the first again', async () => {
  const asBob = canAs(bob, 'indirectly', { post });
  expect(await outcomeOf(ann, asBob)).toBe('allowed');
  expect(await outcomeOf(ann, ['AND', asBob, can('indirectly', { post })])).toBe('denied');
  expect(await outcomeOf(ann, ['OR', can('indirectly', { post }), asBob])).toBe('allowed');
});

it.each([undefined, null, false])(
  'takes %s for a guest, and keeps the status of who is asking',
  async (guest) => {
    expect(await outcomeOf(ann, canAs(guest, 'isGuest'))).toBe('allowed');
    expect(await outcomeOf(ann, canAs(guest, 'edit', { post }))).toBe('denied');
    expect(await outcomeOf(guest, canAs(ann, 'edit', { post }))).toBe('unauthenticated');
    const planned = bouncer.plan('run', {
      user: ann,
      rule: canAs(guest, 'edit', { post: anyRow }),
      row: anyRow,
    });
    expect(await planned).toEqual({ kind: 'none' });
  },
);

it('refuses a third user among the params, and what is not a user', async () => {
  expect(await outcomeOf(ann, canAs(bob, 'edit', { post, user: { id: 3 } }))).toBe('error');
  expect(await outcomeOf(ann, ['NOT', canAs(bob.id, 'isGuest')])).toBe('error');
  expect(() => canAs(Promise.resolve(bob), 'edit')).toThrow('is an await missing?');
  expect(() => canAs(true, 'edit')).toThrow('must be a user');
  expect(() => canAs('edit', { post })).toThrow("must be an activity's name");
});

it('may name the activity that is planned, unless the user comes round again', async () => {
  const { condition } = await bouncer.plan('view', { user: { id: 1, person: bob }, post: anyRow });
  expect(condition.conditions.map(({ value }) => value)).toEqual([1, 2]);
  const first = { id: 1 };
  first.person = { id: 2, person: first };
  expect(await causeOf(bouncer.plan('view', { user: first, post: anyRow }))).toMatch('view -> view -> view');
});

it('says plainly that the user of a plan cannot be anyRow', async () => {
  const rule = via(anyRow, 'author', (author) => canAs(author, 'isGuest'));
  for (const planned of [
    bouncer.plan('edit', { user: anyRow, post }),
    bouncer.forUser(anyRow).plan('edit', { post }),
    bouncer.plan('run', { user: ann, rule, row: anyRow }),
  ])
    expect(await causeOf(planned)).toMatch(/the user cannot be anyRow.*filter\(\)/);
});

it('shows in explain, and counts in coverage for the activity that it names', async () => {
  const coverage = trackCoverage(bouncer);
  const explanation = await bouncer.explain('run', { user: ann, rule: canAs(bob, 'edit', { post }) });
  coverage.stop();
  expect(String(explanation)).toBe('run: allowed\n└─ canAs edit: allowed\n   └─ isOwn: allowed');
  expect(coverage.report().neverDenied).toEqual([{ activity: 'edit', assertion: 'isOwn' }]);
});
