import { expect, it, vi } from 'vitest';
import { withCondition } from '../adapter';
import { anyRow, batched } from '../index';
import { boom, bouncerWith, user } from '../policy.fixture';

const rows = [{ id: 1 }, { id: 2 }];
const condition = { kind: 'in', field: 'id', values: [2] };

it('checks with the assertion, in batches, and plans with the condition', async () => {
  const lookUp = vi.fn((calls) => calls.map(([row, id]) => row.id === id));
  const build = vi.fn(async (id) => ({ id: { in: [id] } }));
  const bouncer = bouncerWith({ is: withCondition(batched(lookUp), build) });
  expect(await bouncer.filter('run', rows, (row) => ({ user, rule: ['is', row, 2] }))).toEqual([rows[1]]);
  expect(build).not.toHaveBeenCalled();
  const rule = ['AND', ['is', anyRow, 2], ['is', anyRow, 2]];
  expect((await bouncer.plan('run', { user, rule })).condition.conditions).toEqual([condition, condition]);
  expect([lookUp.mock.calls.length, build.mock.calls.length]).toEqual([1, 1]);
});

it('keeps a condition for a forUser object until forget(), and keeps no failure', async () => {
  const build = vi.fn(async () => ({ id: { in: [2] } })).mockRejectedValueOnce(boom);
  const mine = bouncerWith({ is: withCondition(() => true, build) }).forUser(user);
  const plan = () => mine.plan('run', { rule: ['is', anyRow] });
  await expect(plan()).rejects.toMatchObject({ cause: boom });
  expect([await plan(), await plan()]).toMatchObject([{ condition }, { condition }]);
  expect(build).toHaveBeenCalledTimes(2);
  mine.forget();
  await plan();
  expect(build).toHaveBeenCalledTimes(3);
});

it('calls a wrapper that has copied the marks of a batched assertion', async () => {
  const never = Object.assign(
    () => false,
    batched((calls) => calls.map(() => true)),
  );
  const bouncer = bouncerWith({ is: withCondition(never, () => ({ id: 0 })) });
  expect(await bouncer.filter('run', rows, (row) => ({ user, rule: ['is', row] }))).toEqual([]);
});

it('throws unless it is given two functions', () => {
  expect(() => withCondition(() => true)).toThrow('must be a function');
  expect(() => withCondition({}, () => ({ id: 1 }))).toThrow('must be a function');
});
