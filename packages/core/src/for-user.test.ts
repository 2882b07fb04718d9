import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { anyRow, batched, deny, fromCallback, where } from './index';
import { boom, bouncerWith, sleep, user } from './policy.fixture';

const forUser = (own, options) => bouncerWith(own, options).forUser(user);
const ask = (mine, rule) => mine.check('run', { rule }).then(({ outcome }) => outcome);
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Every method, each giving whether the rule allows. */
const METHODS = {
  check: async (mine, params) => {
    const { allowed, error } = await mine.check('run', params);
    return error ? Promise.reject(new Error('', { cause: error })) : allowed;
  },
  canPerformActivity: (mine, params) => mine.canPerformActivity('run', params),
  authorize: (mine, params) => mine.authorize('run', params).then(() => true),
  permittedActivities: async (mine, params) => (await mine.permittedActivities(['run'], params)).length > 0,
  explain: (mine, params) => METHODS.check({ check: mine.explain }, params),
  filter: async (mine, params) => (await mine.filter('run', [1], () => params)).length > 0,
  plan: async (mine, params) => (await mine.plan('run', { ...params, row: anyRow })).kind === 'all',
};

describe('the user', () => {
  it('is added to a copy of the params', async () => {
    const onDecision = vi.fn();
    const params = Object.freeze({ rule: true });
    expect(forUser({}, { onDecision }).canPerformActivitySync('run', () => params)).toBe(true);
    expect(onDecision.mock.calls[0][1]).toEqual({ user, rule: true });
  });

  it.each(Object.entries(METHODS))('may be repeated in %s, and another is an error', async (_, call) => {
    expect(await call(forUser(), { user, rule: true })).toBe(true);
    for (const [asker, other] of [
      [user, { ...user }],
      [user, undefined],
      [undefined, user],
    ]) {
      const { cause } = await call(bouncerWith().forUser(asker), { user: other, rule: true }).catch(
        (error) => error,
      );
      expect(cause.message).toMatch(/another "user"/);
    }
  });

  it('is a guest where there is none, and an error where it is a promise', async () => {
    const { forUser } = bouncerWith();
    for (const guest of [undefined, null, false]) {
      expect(await ask(forUser(guest), true)).toBe('unauthenticated');
      expect(await forUser(guest).canPerformActivity('open', { user: null, rule: true })).toBe(true);
    }
    expect(await ask(forUser(Promise.resolve(user)), true)).toBe('error');
  });
});

describe.each([
  [
    'an async assertion',
    (answer) =>
      async (_, ...args) =>
        answer(...args),
  ],
  ['a batched assertion', (answer) => batched(async (calls) => calls.map(([, ...args]) => answer(...args)))],
  ['an async condition', (answer) => where(async (...args) => ({ isSet: await answer(...args) }))],
])('%s', (_, define) => {
  const row = { isSet: true };
  const call = (...args) => ['is', row, ...args];

  it('runs once for the same arguments, across every method, until forget()', async () => {
    const answer = vi.fn(() => true);
    const mine = forUser({ is: define(answer) });
    const askEveryWay = () =>
      Promise.all(Object.values(METHODS).map((method) => method(mine, { rule: call(user) })));
    expect([...(await askEveryWay()), ...(await askEveryWay())]).not.toContain(false);
    expect(answer).toHaveBeenCalledOnce();
    answer.mockReturnValue(false);
    mine.forget();
    expect(await ask(mine, call(user))).toBe('denied');
  });

  it('tells arguments apart by identity, and flat arrays by their items', async () => {
    const answer = vi.fn(() => true);
    const mine = forUser({ is: define(answer) });
    const list = [1, 'a'];
    const distinct = () => [
      [[1, 'a']],
      [['a', 1]],
      [['1', 'a']],
      [1, 'a'],
      [[1], 'a'],
      [[]],
      [],
      [[null]],
      [[Number.NaN]],
    ];
    for (const args of [[list], ...distinct(), ...distinct()]) await ask(mine, call(...args));
    expect(answer).toHaveBeenCalledTimes(9);
    list.pop();
    for (const args of [[list], [{}], [{}], [[user]], [[user]], [[1, []]], [[1, []]]])
      await ask(mine, call(...args));
    expect(answer).toHaveBeenCalledTimes(16);
  });

  it.each([
    ['plain values', (n) => n],
    ['objects', (n) => ({ n })],
  ])('answers for an array of %s as it was when it was asked', async (_, toItem) => {
    const [one, two] = [toItem(1), toItem(2)];
    const mine = forUser({ is: define((list) => sleep(2).then(() => list[0] === one)) });
    const list = [one];
    const early = ask(mine, call(list));
    list[0] = two;
    expect([await early, await ask(mine, call(list))]).toEqual(['allowed', 'denied']);
    list[0] = one;
    expect([await ask(mine, call(list)), await ask(mine, call([one]))]).toEqual(['allowed', 'allowed']);
  });

  it('is not shared with another object, or with the bouncer', async () => {
    const answer = vi.fn(() => true);
    const bouncer = bouncerWith({ is: define(answer) });
    for (const asker of [bouncer.forUser(user), bouncer.forUser(user), bouncer, bouncer])
      await asker.check('run', { user, rule: call() });
    expect(answer).toHaveBeenCalledTimes(4);
  });

  it.each([
    ['an error', () => Promise.reject(boom)],
    ['an odd answer', () => undefined],
    ['a timeout', () => new Promise(() => {})],
  ])('runs once in a call after %s, and again in the next', async (_, fail) => {
    const answer = vi.fn(() => true).mockImplementationOnce(fail);
    const mine = forUser({ is: define(answer) }, { timeoutMs: 20 });
    expect(await ask(mine, ['OR', call(), call(), ['NOT', call()]])).toBe('error');
    expect([await ask(mine, call()), await ask(mine, call())]).toEqual(['allowed', 'allowed']);
    expect(answer).toHaveBeenCalledTimes(2);
  });

  it('is not kept where it was in flight at forget()', async () => {
    const answer = vi.fn(() => false).mockImplementationOnce(() => sleep(20).then(() => true));
    const mine = forUser({ is: define(answer) });
    const early = ask(mine, call());
    await vi.waitUntil(() => answer.mock.calls.length > 0, { interval: 1 });
    mine.forget();
    expect([await early, await ask(mine, call())]).toEqual(['allowed', 'denied']);
  });

  it('is an error in a sync check, though its answer is known', async () => {
    const mine = forUser({ is: define(() => true) });
    await ask(mine, call());
    expect(() => mine.canPerformActivitySync('run', { rule: ['OR', call(), true] })).toThrow(
      'Could not evaluate',
    );
  });

  it('is not called with an undefined argument', async () => {
    const mine = forUser({ is: define(() => true) });
    expect([
      await ask(mine, call()),
      await ask(mine, ['is', undefined]),
      await ask(mine, call(undefined)),
    ]).toEqual(['allowed', 'error', 'error']);
  });
});

it("keeps a denial, and not a callback's error", async () => {
  const [denies, doubts] = [
    vi.fn(async () => deny('No')),
    vi.fn((callback) => setTimeout(callback, 0, boom)),
  ];
  const mine = forUser({ denies, doubts: fromCallback(doubts) });
  for (const _ of [1, 2]) await ask(mine, ['OR', ['denies'], ['doubts']]);
  expect([denies.mock.calls.length, doubts.mock.calls.length]).toEqual([1, 2]);
});

it('calls a sync assertion at each check', async () => {
  const answer = vi.fn(() => false).mockReturnValueOnce(true);
  const mine = forUser({ answer });
  expect([await ask(mine, ['answer']), await ask(mine, ['answer'])]).toEqual(['allowed', 'denied']);
});

it.each([
  ['sync', (condition) => condition],
  ['async', async (condition) => condition],
])('builds a %s condition once for checks and plans, and reads the row afresh', async (_, give) => {
  const build = vi.fn((list) => give({ n: { in: list } }));
  const mine = forUser({ isIn: where(build) });
  const row = { n: 1 };
  expect(await ask(mine, ['isIn', row, [1, 2]])).toBe('allowed');
  row.n = 3;
  expect(await ask(mine, ['isIn', row, [1, 2]])).toBe('denied');
  const { condition } = await mine.plan('run', { rule: ['isIn', anyRow, [1, 2]] });
  expect(condition.values.push(3)).toBe(3);
  expect(await ask(mine, ['isIn', row, [1, 2]])).toBe('denied');
  expect(build).toHaveBeenCalledOnce();
});

describe('a batch', () => {
  function create(own = {}) {
    const sizes = [];
    const isEven = batched(async (calls) => sizes.push(calls.length) && calls.map(([n]) => n % 2 === 0));
    return { sizes, mine: forUser({ isEven, ...own }) };
  }
  const evens = (count) => times(count, (n) => (n % 2 === 0 ? 'allowed' : 'denied'));

  it('holds the calls of the checks that are under way, each once, and at most 1,000', async () => {
    const { sizes, mine } = create();
    expect(await Promise.all(times(3000, (n) => ask(mine, ['isEven', n % 1500])))).toEqual(evens(3000));
    expect(await ask(mine, ['isEven', 2000])).toBe('allowed');
    expect(sizes).toEqual([1000, 500, 1]);
  });

  it('waits for checks that come to it later, through another assertion or batch', async () => {
    const { sizes, mine } = create({
      after: (ms) => sleep(ms).then(() => true),
      inBatch: batched((calls) => sleep(2).then(() => calls.map(() => true))),
    });
    const first = (n) => [['inBatch', n], true, ['after', 3], ['after', 6]][n % 4];
    expect(await Promise.all(times(100, (n) => ask(mine, ['AND', first(n), ['isEven', n]])))).toEqual(
      evens(100),
    );
    expect(sizes).toEqual([100]);
  });

  it('is sent after that of another assertion, though no further call comes', async () => {
    const { mine } = create({ isAny: batched((calls) => sleep(3).then(() => calls.map(() => true))) });
    expect(await Promise.all([ask(mine, ['isAny']), ask(mine, ['isEven', 1])])).toEqual([
      'allowed',
      'denied',
    ]);
  });

  it('is sent in the end, though an assertion in flight is waiting for it', async () => {
    const { mine } = create({ asksAgain: () => mine.canPerformActivity('run', { rule: ['isEven', 2] }) });
    expect(await ask(mine, ['asksAgain'])).toBe('allowed');
  });

  it('waits only once for an answer that is slow', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { sizes, mine } = create();
    ask(mine, ['silent']);
    ask(mine, ['AND', ...times(10, (n) => ['isEven', n * 2])]);
    await vi.advanceTimersByTimeAsync(45);
    expect(sizes).toHaveLength(0);
    await vi.advanceTimersByTimeAsync(30);
    expect(sizes).toHaveLength(10);
  });

  it('answers for an array as it was when it was asked, whatever the caller or the look-up then does', async () => {
    const mine = forUser({ has: batched(async (calls) => calls.map(([list]) => list.pop() % 2 === 0)) });
    const list = [];
    const answers = times(4, (n) => ask(mine, ['has', Object.assign(list, [n])]));
    expect(await Promise.all(answers)).toEqual(evens(4));
    expect(await ask(mine, ['has', [0]])).toBe('allowed');
  });

  it('is not split by a wrapper of setTimeout', async () => {
    const real = setTimeout;
    vi.stubGlobal('setTimeout', (run, _, ...args) => real(run, 30, ...args));
    onTestFinished(() => vi.unstubAllGlobals());
    const { sizes, mine } = create();
    await Promise.all(times(5, (n) => new Promise(setImmediate).then(() => ask(mine, ['isEven', n]))));
    expect(sizes).toEqual([5]);
  });

  it('is sent whole under fake timers that never advance', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { sizes, mine } = create();
    const checks = times(10, (n) => ask(mine, ['AND', n % 2 ? ['yesLater'] : true, ['isEven', n]]));
    expect(await Promise.all(checks)).toEqual(evens(10));
    expect([await ask(mine, ['isEven', 10]), sizes, vi.getTimerCount()]).toEqual(['allowed', [10, 1], 0]);
    vi.useRealTimers();
    expect(await ask(mine, ['isEven', 12])).toBe('allowed');
  });

  it('of filter has its own size, and leaves out what another filter has asked', async () => {
    const { sizes, mine } = create();
    const filter = (count) =>
      mine.filter('run', times(count, Number), (n) => ({ rule: ['isEven', n] }), { batchSize: 4 });
    expect(await Promise.all([filter(4), filter(6)])).toEqual([
      [0, 2],
      [0, 2, 4],
    ]);
    expect(sizes).toEqual([4, 2]);
  });
});

it('fails one call of a batch alone where its answer is an Error, under NOT too', async () => {
  const bouncer = bouncerWith({ is: batched((calls) => calls.map(([answer]) => answer)) });
  for (const { check } of [bouncer, bouncer.forUser(user)]) {
    const decisions = [false, boom, true].map((answer) =>
      check('run', { user, rule: ['NOT', ['is', answer]] }),
    );
    expect(await Promise.all(decisions)).toMatchObject([
      { outcome: 'allowed' },
      { outcome: 'error', error: boom },
      { outcome: 'denied' },
    ]);
  }
});
