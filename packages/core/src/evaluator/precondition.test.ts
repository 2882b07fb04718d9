import { describe, expect, it, vi } from 'vitest';
import { readSnapshot } from '../client';
import {
  allowGuests,
  anyRow,
  authorizeFields,
  can,
  canAs,
  createBouncer,
  createSnapshot,
  deny,
  pickFields,
  where,
} from '../index';
import { boom, bouncerWith, check, user } from '../policy.fixture';
import { trackCoverage } from '../testing';

const policy = {
  assertions: {
    isOwn: where(({ id }) => ({ ownerId: id })),
    hasScope: ({ scopes }, activity) => !scopes || scopes.includes(activity),
  },
  activities: {
    view: ({ user, post }) => ['isOwn', post, user],
    delete: ({ user, post }) => ['isOwn', post, user],
    suggest: ({ post }) => ['NOT', can('delete', { post })],
    comment: ({ post }) => can('view', { post }),
    read: { title: () => true, salary: () => true },
  },
};
const scoped = createBouncer({
  ...policy,
  precondition: (activity, { user }) => [
    'OR',
    ['hasScope', user, activity],
    deny('No scope', { code: 'scope' }),
  ],
});
const keyWith = (...scopes) => ({ id: 1, scopes });
const posts = [{ ownerId: 1 }, { ownerId: 2 }];
const [post] = posts;

describe('a precondition', () => {
  it('applies to the activity that is asked, and not to an inner can', async () => {
    const isAllowed = (name, key) => scoped.canPerformActivitySync(name, { user: key, post });
    expect(isAllowed('suggest', keyWith('suggest'))).toBe(false);
    expect(isAllowed('comment', keyWith('comment'))).toBe(true);
    expect(isAllowed('view', keyWith('comment'))).toBe(false);
    await expect(scoped.authorize('view', { user: keyWith(), post })).rejects.toMatchObject({
      message: 'No scope',
      code: 'scope',
    });
  });

  it('applies to lists, snapshots and fields', async () => {
    const key = keyWith('view', 'read:title');
    const mine = scoped.forUser(key);
    expect(await mine.filter('view', posts, (post) => ({ post }))).toEqual([post]);
    expect(await mine.filter('delete', posts, (post) => ({ post }))).toEqual([]);
    expect(await mine.plan('delete', { post: anyRow })).toEqual({ kind: 'none' });
    expect(await mine.permittedActivities(['view', 'delete'], { post })).toEqual(['view']);
    const snapshot = await createSnapshot(scoped, key, { view: { post: anyRow }, delete: { post: anyRow } });
    expect(['view', 'delete'].map((name) => readSnapshot(snapshot).can(name, post))).toEqual([true, false]);
    expect(await pickFields(mine, 'read', { title: 'a', salary: 1 }, {})).toEqual({ title: 'a' });
    await expect(authorizeFields(mine, 'read', { salary: 1 }, {})).rejects.toMatchObject({ code: 'scope' });
  });

  it('can ask the same of another user, with the params as they are', async () => {
    const { filter, plan } = createBouncer({
      assertions: { isIn: where(({ ids }) => ({ id: { in: ids } })) },
      activities: { view: ({ user, post }) => ['isIn', post, user] },
      precondition: (activity, params) => !params.user.person || canAs(params.user.person, activity, params),
    });
    const agent = { ids: [1, 2], person: { ids: [2, 3] } };
    const rows = [1, 2, 3].map((id) => ({ id }));
    expect(await filter('view', rows, (post) => ({ user: agent, post }))).toEqual([{ id: 2 }]);
    const { condition } = await plan('view', { user: agent, post: anyRow });
    expect(condition.conditions.map(({ values }) => values)).toEqual([agent.person.ids, agent.ids]);
  });

  it.each([
    ['nothing', () => {}],
    ['a truthy value', () => 'view'],
    ['a promise', async () => true],
    ['a rejection', () => Promise.reject(boom)],
    ['a throw', () => JSON.parse('{')],
  ])('is an error if it gives %s', async (_, precondition) => {
    const bouncer = bouncerWith({}, { precondition });
    expect((await bouncer.check('run', { user, rule: true })).outcome).toBe('error');
    await expect(bouncer.plan('run', { user, rule: true, row: anyRow })).rejects.toThrow(
      'Could not evaluate',
    );
  });

  it('fails a plan if it reads the row, even where it hides the error', async () => {
    function precondition(_, { row }) {
      try {
        return row.isOpen;
      } catch {
        return true;
      }
    }
    const planned = bouncerWith({}, { precondition }).plan('run', { user, rule: true, row: anyRow });
    await expect(planned).rejects.toHaveProperty('cause.message', expect.stringContaining('"isOpen"'));
  });

  it('runs first, so an activity need not cope with a caller whom it denies', async () => {
    const activities = { view: ({ user }) => user.roles.includes('admin') };
    const bouncer = createBouncer({ assertions: {}, activities, precondition: () => false });
    expect((await bouncer.check('view', { user })).outcome).toBe('denied');
    expect(await bouncer.plan('view', { user, post: anyRow })).toEqual({ kind: 'none' });
  });

  it('reads the params as they were given, though it is async', async () => {
    const { canPerformActivity } = bouncerWith({}, { precondition: () => ['yesLater'] });
    const params = { user };
    const answers = [false, true].map((rule) => canPerformActivity('run', Object.assign(params, { rule })));
    expect(await Promise.all(answers)).toEqual([false, true]);
  });

  it('may name the activity that is planned, for the same user too', async () => {
    const bouncer = createBouncer({ ...policy, precondition: (_, params) => can('view', params) });
    expect((await bouncer.plan('view', { user, post: anyRow })).kind).toBe('some');
  });

  it('is named in the error, if it is async', async () => {
    expect((await check(true, {}, { precondition: async () => true })).error.message).toMatch('precondition');
  });

  it('is asked about a guest only where the activity takes guests', async () => {
    const precondition = vi.fn(() => true);
    const activities = { open: allowGuests(() => true), closed: () => true };
    const bouncer = createBouncer({ assertions: {}, activities, precondition });
    expect(await bouncer.permittedActivities(['open', 'closed'], {})).toEqual(['open']);
    expect(precondition.mock.calls).toEqual([['open', {}]]);
  });

  it('shows in explain, and counts once in coverage', async () => {
    const coverage = trackCoverage(scoped);
    expect(String(await scoped.explain('view', { user: keyWith(), post }))).toBe(
      `view: denied
└─ AND: denied
   ├─ precondition: denied
   │  └─ OR: denied
   │     ├─ hasScope: denied
   │     └─ deny: denied (No scope)
   └─ activity: skipped`,
    );
    expect(coverage.report().neverAllowed).toContainEqual({
      activity: '(precondition)',
      assertion: 'hasScope',
    });
    await scoped.check('read:title', { user });
    coverage.stop();
    expect(String(coverage.report())).not.toContain('hasScope');
    expect(coverage.report().neverAsked).toEqual(['view', 'delete', 'suggest', 'comment', 'read:salary']);
  });

  it('must be a function', () => {
    expect(() => bouncerWith({}, { precondition: true })).toThrow('"precondition" must be a function');
  });
});

describe('deny() as a rule', () => {
  const notFound = deny('Not found', { status: 404 });

  it('gives its message only where it has caused the denial', async () => {
    expect((await check(['OR', ['no'], notFound])).reasons).toEqual([
      { assertion: 'no' },
      { assertion: 'deny', message: 'Not found', status: 404 },
    ]);
    expect((await check(['AND', ['OR', notFound, true], ['no']])).reasons).toEqual([{ assertion: 'no' }]);
    await expect(bouncerWith().authorize('run', { user, rule: notFound })).rejects.toMatchObject({
      status: 404,
    });
  });

  it('is no rows in a plan, with or without anyRow', async () => {
    for (const params of [{}, { row: anyRow }])
      expect(await bouncerWith().plan('run', { user, rule: notFound, ...params })).toEqual({ kind: 'none' });
  });
});
