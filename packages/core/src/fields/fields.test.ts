import { describe, expect, it, vi } from 'vitest';
import {
  allowGuests,
  authorizeFields,
  createBouncer,
  EvaluationError,
  NotAuthenticatedError,
  NotAuthorizedError,
  pickFields,
} from '../index';
import { assertions, boom, user } from '../policy.fixture';

const isStaff = vi.fn(async (who) => who === user);
const bouncer = createBouncer({
  assertions: { ...assertions, isStaff },
  activities: {
    unprefixed: () => true,
    row: {
      title: allowGuests(() => true),
      phone: ({ user }) => ['isStaff', user],
      email: ({ user }) => ['isStaff', user],
      salary: () => ['denies', 'Ask payroll', { code: 'payroll', details: { floor: 2 } }],
      broken: () => ['throws'],
      nested: { open: () => true },
    },
  },
});

describe.each([
  ['the bouncer', (who) => [bouncer, { user: who }]],
  ['a forUser object', (who) => [bouncer.forUser(who), {}]],
])('with %s', (_, as) => {
  const call = (helper, who, record, prefix = 'row') => helper(as(who)[0], prefix, record, as(who)[1]);
  const refusalOf = (who, changes) => call(authorizeFields, who, changes).catch((error) => error);

  it('picks a copy of the allowed fields, with one look-up', async () => {
    const record = Object.freeze({
      title: 'a',
      phone: null,
      email: 'c',
      salary: 4,
      hash: 5,
      'nested:open': 6,
      nested: 7,
    });
    isStaff.mockClear();
    expect(await call(pickFields, user, record)).toStrictEqual({ title: 'a', phone: null, email: 'c' });
    expect(isStaff).toHaveBeenCalledOnce();
    expect(await call(pickFields, undefined, record)).toStrictEqual({ title: 'a' });
    expect(await call(pickFields, user, {})).toStrictEqual({});
  });

  it('allows changes only where every key is allowed, and lists the others', async () => {
    expect(await refusalOf(user, { title: 1, phone: 2 })).toBeUndefined();
    const error = await refusalOf(user, { title: 1, salary: undefined, isAdmin: true });
    expect(error).toBeInstanceOf(NotAuthorizedError);
    expect(error).toMatchObject({
      activity: 'row',
      status: 403,
      message: 'Ask payroll',
      code: 'payroll',
      details: { floor: 2 },
      fields: ['salary', 'isAdmin'],
    });
    expect((await refusalOf(user, { other: 1 })).reasons).toEqual([]);
  });

  it('asks a guest to sign in', async () => {
    const error = await refusalOf(undefined, { title: 1, phone: 2 });
    expect([error instanceof NotAuthenticatedError, error.fields]).toEqual([true, ['phone']]);
  });

  class WithGetter {
    #salary = 1;
    title = 'a';
    get salary() {
      return this.#salary;
    }
    method() {}
  }
  it.each([
    [{ 'nested:open': 1 }, 'nested:open'],
    [{ nested: { open: 1 } }, 'nested'],
    [{ '': 1 }, ''],
    [{ constructor: 1 }, 'constructor'],
    [JSON.parse('{"__proto__":{"title":1}}'), '__proto__'],
    [{ [Symbol('title')]: 1 }, 'Symbol(title)'],
    [Object.create({ salary: 1 }), 'salary'],
    [new WithGetter(), 'salary'],
  ])('neither writes nor reads a key that is no allowed field (%#)', async (changes, field) => {
    expect((await refusalOf(user, changes)).fields).toEqual([field]);
    expect(Reflect.ownKeys(await call(pickFields, user, changes)).filter((key) => key !== 'title')).toEqual(
      [],
    );
  });

  it.each([
    [user, { salary: 1, broken: 1 }, 'row', boom.message],
    [user, {}, 'rwo', 'Unknown prefix of activities "rwo". Did you mean "row"?'],
    [user, {}, 'row:', 'Unknown prefix'],
    [user, {}, 'row:title', 'Unknown prefix'],
    [user, { unprefixed: 1 }, '', 'Unknown prefix'],
    [user, { d: 1 }, 'unprefixe', 'Unknown prefix'],
    [Promise.resolve(user), {}, 'row', 'is an await missing?'],
    ...[
      undefined,
      'title',
      [],
      Promise.resolve({}),
      new Map([['salary', 1]]),
      new URLSearchParams('salary=1'),
    ].map((record) => [user, record, 'row', 'The record must be an object']),
  ])('rejects with an error, and not a refusal (%#)', async (who, record, prefix, message) => {
    for (const helper of [pickFields, authorizeFields]) {
      const error = await call(helper, who, record, prefix).catch((thrown) => thrown);
      expect([error instanceof EvaluationError, error.cause.message]).toEqual([
        true,
        expect.stringContaining(message),
      ]);
    }
  });
});

it("refuses another user in the params of a forUser object, and shares that object's answers", async () => {
  await expect(authorizeFields(bouncer.forUser(undefined), 'row', {}, { user })).rejects.toThrow(
    EvaluationError,
  );
  const mine = bouncer.forUser(user);
  isStaff.mockClear();
  for (const phone of [1, 2]) expect(await pickFields(mine, 'row', { phone }, {})).toEqual({ phone });
  expect(isStaff).toHaveBeenCalledOnce();
});
