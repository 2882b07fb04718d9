import { expect, it, vi } from 'vitest';
import { batched, where } from '../index';
import { bouncerWith, user } from '../policy.fixture';

const rows = Array.from({ length: 30 }, (_, n) => ({ n, text: `${n}`, at: new Date(n) }));
const filter = (own, toRule, items = rows) =>
  bouncerWith(own).filter('run', items, (row) => ({ user, rule: toRule(row) }));

it('builds a condition once in a call for the same arguments, and again in the next call', async () => {
  const build = vi.fn((limit) => ({ n: { lt: limit.n } }));
  const [low, high] = [{ n: 2 }, { n: 4 }];
  const bouncer = bouncerWith({ isBelow: where(build) });
  const between = () =>
    bouncer.filter('run', rows, (row) => ({
      user,
      rule: ['AND', ['isBelow', row, high], ['NOT', ['isBelow', row, low]]],
    }));
  expect([await between(), build.mock.calls]).toEqual([rows.slice(2, 4), [[high], [low]]]);
  high.n = 3;
  expect(await between()).toEqual([rows[2]]);
});

it('keeps no more than 1,000 conditions of one assertion', async () => {
  const build = vi.fn((n) => ({ n }));
  const items = Array.from({ length: 2002 }, (_, position) => ({ n: position % 1001 }));
  expect(await filter({ is: where(build) }, (row) => ['is', row, row.n], items)).toEqual(items);
  expect(build).toHaveBeenCalledTimes(1002);
});

it.each(['n', 'text', 'at'])('finds a long list of %s as it does a short one', async (field) => {
  const wanted = rows.filter(({ n }) => n % 3 === 1);
  const isAmong = where(() => ({ [field]: { in: wanted.map((row) => structuredClone(row[field])) } }));
  expect(await filter({ isAmong }, (row) => ['isAmong', row])).toEqual(wanted);
  expect(rows.filter((row) => isAmong(row))).toEqual(wanted);
});

it.each([
  [{}, /no "n"/],
  [{ n: '1' }, /must be a number/],
  [null, /A row must be an object/],
  [undefined, /Argument 1/],
])('checks each row against a condition that is kept: %j', async (row, message) => {
  const isNot = where(() => ({ n: { ne: 0 } }));
  await expect(filter({ isNot }, (item) => ['isNot', item], [...rows, row])).rejects.toMatchObject({
    cause: { message: expect.stringMatching(message) },
  });
});

it('refuses an undefined argument, which the condition may not have used', async () => {
  await expect(
    filter({ any: where(() => ({ n: { gte: 0 } })) }, (row) => ['any', row, undefined]),
  ).rejects.toMatchObject({
    cause: { message: expect.stringMatching(/Argument 2/) },
  });
});

it.each([
  ['where', where(() => ({ n: { gte: 0 } }))],
  ['batched', batched((calls) => calls.map(() => true))],
])("calls a wrapper that has copied a %s assertion's properties", async (_, inner) => {
  const never = Object.assign(() => false, inner);
  expect(await filter({ never }, (row) => ['never', row])).toEqual([]);
});

it('builds a condition afresh at each use in a single check, after an async assertion too', async () => {
  const blocked = { list: [] };
  const own = {
    isBlocked: where(({ list }) => ({ n: { in: list } })),
    block: async () => blocked.list.push(0) > 0,
  };
  const isFree = ['NOT', ['isBlocked', rows[0], blocked]];
  const rule = ['AND', ['yesLater'], isFree, ['block'], isFree];
  expect(await bouncerWith(own).canPerformActivity('run', { user, rule })).toBe(false);
});

it('sees a change to a short array that the params function reuses', async () => {
  const list = [];
  const isIn = where((values) => ({ n: { in: values } }));
  const toRule = (row) => ['isIn', row, Object.assign(list, [row.n % 2 ? -1 : row.n])];
  expect(await filter({ isIn }, toRule)).toEqual(rows.filter(({ n }) => n % 2 === 0));
});
