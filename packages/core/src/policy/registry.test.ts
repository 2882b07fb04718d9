import { expect, it } from 'vitest';
import { activitiesFor, allowGuests, createBouncer } from '../index';
import { user } from '../policy.fixture';

const yes = () => true;
const create = (options) => createBouncer({ assertions: {}, activities: {}, ...options });

it('joins keys with a colon, at any depth', async () => {
  const bouncer = create({
    assertions: { a: { b: { c: yes } }, top: yes },
    activities: { one: () => ['a:b:c'], x: { y: { z: () => ['top'] } } },
  });
  expect(await bouncer.permittedActivities(['one', 'x:y:z'], { user })).toEqual(['one', 'x:y:z']);
});

it.each([
  'constructor',
  '__proto__',
  'toString',
  'post',
  'post:constructor',
  'post:view:name',
  '',
  undefined,
  null,
  ['post:view'],
])('does not take %j for a name', async (name) => {
  const bouncer = create({ activities: { post: { view: yes } } });
  expect((await bouncer.check(name, { user })).outcome).toBe('error');
  expect((await bouncer.check(name, {})).outcome).toBe('error');
});

it.each([
  ['post:veiw', 'post:view'],
  ['pst:update', 'post:update'],
  ['comment:view', 'comments:view'],
  ['post:updated', 'post:update'],
])('suggests for %s the nearest name, %s', async (name, nearest) => {
  const bouncer = create({ activities: { post: { update: yes, view: yes }, comments: { view: yes } } });
  expect((await bouncer.check(name, { user })).error.message).toBe(
    `Unknown activity "${name}". Did you mean "${nearest}"?`,
  );
});

const cyclic = {};
cyclic.again = cyclic;

it.each([
  [
    { assertions: { post: { isPublic: true } } },
    'The assertion "post:isPublic" must be a function; got boolean',
  ],
  [{ activities: { view: ['OR'] } }, 'The activity "view" must be a function; got array'],
  [{ activities: { view: null } }, 'got null'],
  [{ activities: { view: undefined } }, 'got undefined'],
  [{ activities: { view: new Map() } }, 'must be a function'],
  [{ activities: cyclic }, '"again" must be a function'],
  [{ activities: { 'a:b': yes, a: { b: yes } } }, '"a:b" is defined twice'],
  [{ assertions: { AND: yes } }, "operator's name"],
  [{ assertions: { OR: yes } }, "operator's name"],
  [{ assertions: { NOT: yes } }, "operator's name"],
  [{ assertions: undefined }, 'The assertion tree must be an object'],
  [{ onDecision: 'log' }, '"onDecision" must be a function'],
  [{ timeoutMS: 5 }, 'Did you mean "timeoutMs"?'],
  ...[0, -1, Number.NaN, Infinity, 2 ** 31, '5', null].map((timeoutMs) => [
    { timeoutMs },
    '"timeoutMs" must be',
  ]),
])('refuses bad options (%#)', (options, message) => {
  expect(() => create(options)).toThrow(message);
});

it('refuses missing options, and allowGuests() without a function', () => {
  expect(() => createBouncer()).toThrow('The options must be an object');
  expect(() => allowGuests(true)).toThrow('must be an activity');
});

it('is not changed by changing the policy afterwards', async () => {
  const assertions = { ok: () => false };
  const bouncer = create({ assertions, activities: { run: () => ['ok'] } });
  assertions.ok = yes;
  expect(await bouncer.canPerformActivity('run', { user })).toBe(false);
});

it('lists the names of the activities, in a list that cannot be changed', () => {
  const group = { view: () => true, share: { team: () => true } };
  const { activityNames } = createBouncer({
    assertions: { unlisted: () => true },
    activities: { post: activitiesFor()(group), admin: () => true },
  });
  expect(activityNames).toEqual(['post:view', 'post:share:team', 'admin']);
  expect(Object.isFrozen(activityNames)).toBe(true);
});
