import { expect, it, vi } from 'vitest';
import { allowGuests, around, can, createBouncer } from '../index';
import { assertions, user } from '../policy.fixture';

it('wraps each activity at any depth, and keeps the names and who may be a guest', async () => {
  const wrap = vi.fn((rule, { isAdmin }) => ['OR', isAdmin, rule]);
  const activities = { a: () => ['no'], deep: { er: { open: allowGuests(() => false) } } };
  const bouncer = createBouncer({ assertions, activities: around(activities, wrap) });
  const permitted = (params) => bouncer.permittedActivities(bouncer.activityNames, params);
  expect(await permitted({ user, isAdmin: true })).toEqual(['a', 'deep:er:open']);
  expect(await permitted({ isAdmin: true })).toEqual(['deep:er:open']);
  expect(await permitted({ user, isAdmin: false })).toEqual([]);
  expect(wrap).toHaveBeenNthCalledWith(1, ['no'], { user, isAdmin: true });
  expect(activities.a()).toEqual(['no']);
});

it('applies to an activity that another names with can', async () => {
  const activities = {
    outer: () => can('inner'),
    ...around({ inner: () => true }, (rule) => ['AND', ['no'], rule]),
  };
  expect(await createBouncer({ assertions, activities }).canPerformActivity('outer', { user })).toBe(false);
});

it('fails where the wrapper gives no rule', async () => {
  const activities = around({ a: () => true }, () => {});
  expect((await createBouncer({ assertions, activities }).check('a', { user })).outcome).toBe('error');
});

it('fails on an async activity, though the wrapper would not reach its rule', async () => {
  const activities = around({ a: () => Promise.reject(new Error('Late')) }, (rule) => ['OR', true, rule]);
  expect((await createBouncer({ assertions, activities }).check('a', { user })).error.message).toMatch(
    /synchronous/,
  );
});

it('throws on a bad argument, and leaves a bad entry for createBouncer to name', () => {
  const same = (rule) => rule;
  expect(() => around(() => true, same)).toThrow('The first argument of around() must be a tree');
  expect(() => around({}, ['yes'])).toThrow('The second argument of around() must be');
  const cyclic = {};
  cyclic.b = cyclic;
  for (const a of [{ b: undefined }, { b: ['yes'] }, cyclic])
    expect(() => createBouncer({ assertions, activities: around({ a }, same) })).toThrow(
      /"a:b(:b)?" must be a function/,
    );
});
