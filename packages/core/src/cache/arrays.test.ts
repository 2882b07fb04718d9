import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { batched, createBouncer, where } from '../index';

const user = {};
const row = { n: 1 };

/** Each kind of assertion that is cached, made from an async test of an array. */
const KINDS = {
  async: (test) => (_, list) => test(list),
  batched: (test) => batched((calls) => Promise.all(calls.map(([, list]) => test(list)))),
  where: (test) => where(async (list) => ({ n: (await test(list)) ? 1 : 2 })),
};

describe.each(Object.entries(KINDS))('an array that is given to a %s assertion', (_, define) => {
  const create = (test) =>
    createBouncer({
      assertions: { has: define(test) },
      activities: { run: ({ list }) => ['has', row, list] },
    });
  const answersOf = async (bouncer, makeList) => [
    await bouncer.canPerformActivity('run', { user, list: makeList() }),
    await bouncer.forUser(user).canPerformActivity('run', { list: makeList() }),
    (await bouncer.filter('run', [row], () => ({ user, list: makeList() }))).length === 1,
  ];
  async function lastIsLocked(list) {
    const last = list.pop();
    await sleep(1);
    list.push('above');
    return last === 'locked';
  }

  it('may be changed by the assertion', async () => {
    expect(await answersOf(create(lastIsLocked), () => ['locked'])).toEqual([true, true, true]);
  });

  it('is cached as it was before the assertion changed it', async () => {
    const mine = create(lastIsLocked).forUser(user);
    expect(await mine.canPerformActivity('run', { list: ['locked', 'open'] })).toBe(false);
    expect(await mine.canPerformActivity('run', { list: ['locked'] })).toBe(true);
  });

  class Roles extends Array {
    has(role) {
      return this.includes(role);
    }
  }

  it('keeps its own methods', async () => {
    const bouncer = create(async (roles) => roles.has('admin'));
    expect(await answersOf(bouncer, () => Roles.of('admin'))).toEqual([true, true, true]);
  });

  it('fails the check if it changes meanwhile, and a copy would lack its methods', async () => {
    const list = Roles.of('guest');
    const decision = create((roles) => sleep(2).then(() => roles.has('admin')))
      .forUser(user)
      .check('run', { list });
    list.push('admin');
    expect(await decision).toMatchObject({
      outcome: 'error',
      error: { message: expect.stringMatching(/was changed/) },
    });
  });
});

it('caches a condition by the array as it was before a sync function changed it', async () => {
  const mine = createBouncer({
    assertions: { isLast: where((list) => ({ n: list.pop() })) },
    activities: { run: ({ list }) => ['isLast', row, list] },
  }).forUser(user);
  expect(await mine.canPerformActivity('run', { list: [2, 1] })).toBe(true);
  expect(await mine.canPerformActivity('run', { list: [2] })).toBe(false);
});

it('gives a look-up its deadline in a single check too', async () => {
  let left = 0;
  const has = batched(function () {
    left = this.deadline - Date.now();
    return [true];
  });
  await createBouncer({ assertions: { has }, activities: { run: () => ['has'] }, timeoutMs: 60_000 }).check(
    'run',
    { user },
  );
  expect(Math.round(left / 10_000)).toBe(6);
});
