import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readSnapshot } from '../client';
import {
  allowGuests,
  anyRow,
  createBouncer,
  createSnapshot,
  decimal,
  deny,
  EvaluationError,
  field,
  where,
} from '../index';
import { boom, user } from '../policy.fixture';
import released from './version-1.fixture.json';

const isPaying = vi.fn(async ({ id }) => id === 1 || deny('Upgrade first'));
const onDecision = vi.fn();
const bouncer = createBouncer({
  assertions: {
    is: where((condition) => condition),
    isPaying,
    isPlain: (row) => row.isPublic,
    throws: () => Promise.reject(boom),
  },
  activities: {
    edit: ({ user, row }) => ['AND', ['isPaying', user], ['is', row, { ownerId: user.id }]],
    pay: ({ user }) => ['isPaying', user],
    read: allowGuests(({ row }) => ['is', row, { isPublic: true }]),
    run: ({ rule }) => rule,
  },
  onDecision,
});
const NAMED = { edit: { row: anyRow }, pay: {}, read: { row: anyRow } };
const compare = (field, value) => ({ kind: 'compare', field, operator: 'eq', value });
const snapshotOf = (condition) => createSnapshot(bouncer, user, { run: { rule: ['is', anyRow, condition] } });
const canFor = async (condition) => readSnapshot(await snapshotOf(condition)).can.bind(null, 'run');

describe('createSnapshot', () => {
  it.each([
    [user, { edit: { rows: compare('ownerId', 1) }, pay: true }],
    [{ id: 2 }, { edit: { rows: false }, pay: false }],
    [undefined, { edit: { rows: false }, pay: false }],
  ])('holds only the named activities of %j, with no assertion or message', async (who, activities) => {
    expect(await createSnapshot(bouncer, who, NAMED)).toStrictEqual({
      version: 1,
      activities: { ...activities, read: { rows: compare('isPublic', true) } },
    });
  });

  it('makes one look-up for all activities, and logs no decision', async () => {
    vi.clearAllMocks();
    await createSnapshot(bouncer, user, NAMED);
    expect(isPaying).toHaveBeenCalledOnce();
    expect(onDecision).not.toHaveBeenCalled();
  });

  it("shares a forUser object's look-ups, and refuses one for another user", async () => {
    const mine = bouncer.forUser(user);
    await mine.check('pay', {});
    isPaying.mockClear();
    expect((await createSnapshot(mine, user, NAMED)).activities.pay).toBe(true);
    expect(isPaying).not.toHaveBeenCalled();
    for (const other of [{ id: 2 }, undefined])
      await expect(createSnapshot(mine, other, NAMED)).rejects.toThrow(EvaluationError);
  });

  it.each([
    ['an outage', { run: { rule: ['throws'] } }, /hunter2/],
    [
      'an outage under NOT',
      { run: { rule: ['AND', ['is', anyRow, { a: 1 }], ['NOT', ['throws']]] } },
      /hunter2/,
    ],
    ['a plain assertion on the row', { run: { rule: ['isPlain', anyRow] } }, /"isPlain"/],
    ['two rows', { edit: { row: anyRow, other: anyRow } }, /one row/],
    ['another user in the params', { pay: { user: { id: 2 } } }, /another "user"/],
    ['anyRow in place of the params', { edit: anyRow }, /as a param/],
    ['no params', { pay: undefined }, /must be an object/],
    ['an unknown name', { eidt: {} }, /Did you mean "edit"/],
  ])('rejects on %s, and names the activity', async (_, activities, cause) => {
    const error = await createSnapshot(bouncer, user, { read: NAMED.read, ...activities }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(EvaluationError);
    expect(error.message).toContain(`"${Object.keys(activities)[0]}"`);
    expect(error.cause.message).toMatch(cause);
  });

  it('refuses a user that was not awaited, a list of names, and what is no bouncer', async () => {
    await expect(createSnapshot(bouncer, Promise.resolve(user), NAMED)).rejects.toThrow(EvaluationError);
    await expect(createSnapshot(bouncer, user, ['pay'])).rejects.toThrow('the params of each activity');
    await expect(createSnapshot({}, user, NAMED)).rejects.toThrow('the result of createBouncer()');
  });

  it('keeps a bigint exact where the app has given bigints a toJSON', async () => {
    onTestFinished(() => delete BigInt.prototype.toJSON);
    BigInt.prototype.toJSON = () => 0;
    expect((await snapshotOf({ id: 2n ** 60n })).activities.run.rows.value).toEqual({
      bigint: '1152921504606846976',
    });
  });
});

describe('readSnapshot', () => {
  it.each([
    undefined,
    null,
    '{"version":1}',
    {},
    { error: 'Forbidden' },
    { version: 1 },
    { version: '1', activities: {} },
  ])('refuses %j', (json) => expect(() => readSnapshot(json)).toThrow('the result of createSnapshot()'));

  it('refuses a newer version', () => {
    expect(() => readSnapshot({ version: 3, activities: {} })).toThrow('version 3; update this client');
  });

  it.each(['true', 1, {}, null, { rows: 'all' }, { rows: { kind: 'not', condition: { kind: 'new' } } }])(
    'does not answer from the entry %j',
    (entry) => expect(() => readSnapshot({ version: 1, activities: { entry } }).can('entry', {})).toThrow(),
  );

  it.each([user, { id: 2 }, undefined])(
    'throws on the same mistakes for %j, whatever the answer',
    async (who) => {
      const { can } = readSnapshot(await createSnapshot(bouncer, who, NAMED));
      for (const name of ['run', 'constructor', '__proto__'])
        expect(() => can(name)).toThrow('not in the snapshot');
      for (const row of [undefined, null, 5, [], Promise.resolve({})])
        expect(() => can('edit', row)).toThrow('The row for "edit" must be an object');
      expect(() => can('pay', { id: 1 })).toThrow('The row for "pay" must be left out');
    },
  );

  it.each([
    [{ status: { ne: 'draft' } }, {}, /no "status"/],
    [{ at: { ne: new Date(0) } }, {}, /no "at"/],
    [{ shares: { none: true } }, {}, /no "shares"/],
    [{ id: { ne: 1 } }, { id: '1' }, /must be a number/],
    ...['', ' 1', '0x1', '1.0', 1].map((id) => [{ id: { ne: 1n } }, { id }, /must be a bigint/]),
    ...['1970-01-01', '1970-01-01T00:00:00', '1970-13-01T00:00:00Z', 0].map((at) => [
      { at: { ne: new Date(0) } },
      { at },
      /must be a date/,
    ]),
  ])('throws on a field that was not sent, or not in its type (%#)', async (condition, row, message) => {
    const can = await canFor(condition);
    expect(() => can(row)).toThrow(message);
  });

  it('reads a date with any offset, and leaves a string that looks like one as text', async () => {
    const row = Object.freeze({ at: '1970-01-01T02:00:00+02:00' });
    expect((await canFor({ at: new Date(0) }))(row)).toBe(true);
    expect((await canFor({ at: '1970-01-01T00:00:00.000Z' }))(row)).toBe(false);
  });

  it('answers for every row where the rule needs none of it', async () => {
    const { can } = readSnapshot(await createSnapshot(bouncer, user, { run: { rule: true, row: anyRow } }));
    expect(can('run', {})).toBe(true);
  });

  it('keeps apart two texts that would be equal as dates, and reads a JSON null', async () => {
    expect(
      (await canFor({ a: field('b') }))({ a: '1970-01-01T00:00:00Z', b: '1970-01-01T00:00:00.000Z' }),
    ).toBe(false);
    expect((await canFor({ meta: { path: ['a'], eq: null } }))({ meta: {} })).toBe(true);
  });

  it('compares a date with the JSON of another', async () => {
    const can = await canFor({ at: field('until') });
    expect([0, 1].map((time) => can({ at: new Date(time), until: '1970-01-01T00:00:00Z' }))).toEqual([
      true,
      false,
    ]);
  });

  it.each([
    ['1e-8', '0.00000001'],
    ['-1.25e-7', '-0.000000125'],
    ['1.5e+21', '1500000000000000000000'],
  ])('reads the decimal %s, as decimal.js writes it', async (sent, plain) => {
    const [equals, isLess] = [
      await canFor({ n: decimal(plain) }),
      await canFor({ n: { lt: field('other') } }),
    ];
    expect([equals({ n: sent }), equals({ n: `${sent}0` })]).toEqual([true, false]);
    expect([isLess({ n: sent, other: plain }), isLess({ n: sent, other: '2e+21' })]).toEqual([false, true]);
  });

  // The fixture is what version 1 wrote. It may gain cases, but none may change.
  it.each(released.cases)('reads version 1: $activity of $row is $allowed', ({ activity, row, allowed }) => {
    expect(readSnapshot(released.snapshot).can(activity, row)).toBe(allowed);
  });
});

it('does not search the user for anyRow again for each activity', async () => {
  const rows = vi.fn(() => [{}]);
  const member = Object.defineProperty({}, 'rows', { get: rows, enumerable: true });
  const names = ['a', 'b', 'c'];
  const own = createBouncer({
    assertions: { is: where(() => ({ n: 1 })) },
    activities: Object.fromEntries(names.map((name) => [name, ({ user, row }) => ['is', row, user]])),
  });
  await createSnapshot(own, member, Object.fromEntries(names.map((name) => [name, { row: anyRow }])));
  expect(rows.mock.calls.length).toBeLessThan(names.length);
});

it('answers canSome for an activity with no row too, and throws on one that is not there', () => {
  const { canSome } = readSnapshot({ version: 1, activities: { yes: true, no: false } });
  expect([canSome('yes'), canSome('no')]).toEqual([true, false]);
  expect(() => canSome('constructor')).toThrow('not in the snapshot');
});
