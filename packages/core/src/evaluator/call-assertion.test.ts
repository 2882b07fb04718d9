import { afterEach, describe, expect, it, vi } from 'vitest';
import { batched, deny } from '../index';
import { boom, bouncerWith, check, outcomeOf, user } from '../policy.fixture';

afterEach(() => vi.useRealTimers());

describe('an answer', () => {
  const odd = [
    1,
    0,
    'yes',
    'true',
    '',
    null,
    undefined,
    {},
    [],
    { allowed: true },
    { message: 'No' },
    Object(true),
    { [Symbol.for('bouncer.denial')]: true },
    boom,
  ];
  it.each(odd.map((answer) => [answer]))(
    'fails on an answer of %j, sync or async, also under NOT',
    async (answer) => {
      for (const give of [() => answer, async () => answer]) {
        expect((await check(['give'], { give })).error.message).toMatch(/"give" must be true, false or deny/);
        expect(await outcomeOf(['NOT', ['give']], { give })).toBe('error');
      }
    },
  );

  it.each([undefined, null, false, 0, '', 'route', true])(
    'turns a throw or rejection of %j into an Error',
    async (thrown) => {
      for (const give of [
        () => {
          throw thrown;
        },
        () => Promise.reject(thrown),
      ]) {
        const { outcome, error } = await check(['NOT', ['give']], { give });
        expect([outcome, error instanceof Error, error.cause]).toEqual(['error', true, thrown]);
      }
    },
  );

  it("takes another library's thenable, and runs it once", async () => {
    const then = vi.fn((resolve) => resolve(true));
    expect(await outcomeOf(['AND', ['query'], ['query']], { query: () => ({ then }) })).toBe('allowed');
    expect(then).toHaveBeenCalledOnce();
  });

  it.each([[undefined], [{}], [{ code: 'gone' }], [{ status: 410 }], [{ details: { max: 5 } }]])(
    'gives a reason with no other key for deny() with %j',
    async (options) => {
      const { reasons } = await check(['gone'], { gone: () => deny('Gone', options) });
      expect(reasons).toStrictEqual([{ assertion: 'gone', message: 'Gone', ...options }]);
    },
  );

  it('turns deny() into a reason', async () => {
    expect(await check(['OR', ['no'], ['denies', 'Gone', { code: 'gone', status: 404 }]])).toStrictEqual({
      activity: 'run',
      allowed: false,
      outcome: 'denied',
      reasons: [{ assertion: 'no' }, { assertion: 'denies', message: 'Gone', code: 'gone', status: 404 }],
    });
  });

  it.each([
    [[]],
    [[1]],
    [['No', { status: 200 }]],
    [['No', { status: 399 }]],
    [['No', { status: 500 }]],
    [['No', { status: '404' }]],
    [['No', { status: 404.5 }]],
    [['No', Object.create({ status: 200 })]],
    [['No', { code: 1 }]],
    [['No', { state: 404 }]],
    [['No', 404]],
    [['No', { details: 5 }]],
    [['No', { details: new Error('Private') }]],
  ])('refuses deny(...%j)', (args) => expect(() => deny(...args)).toThrow(/must be|Unknown option/));

  it('says what to do about a bad option of deny()', () => {
    expect(() => deny('No', { state: 404 })).toThrow(/Unknown option "state".*"status"/);
    expect(() => deny('No', { status: 500 })).toThrow('The option "status" must be a 4xx code');
    expect(() => deny('No', { code: 1 })).toThrow('The option "code" must be a string');
  });
});

describe('arguments', () => {
  it.each([[[]], [[null]], [[0, '']], [[1, false, 3]]])(
    'passes %j to the assertion unchanged',
    async (args) => {
      const spy = vi.fn(() => true);
      await check(['spy', ...args], { spy });
      expect(spy.mock.calls).toEqual([args]);
      expect(spy.mock.contexts).toEqual([undefined]);
    },
  );

  it('fails on an undefined argument, so an owner rule with no record lets nobody in', async () => {
    const owns = vi.fn((post, owner) => post?.ownerId === owner?.missing);
    expect((await check(['owns', undefined, user], { owns })).error.message).toMatch(
      /Argument 1 of "owns" is undefined/,
    );
    expect(await outcomeOf(['NOT', ['owns', {}, undefined]], { owns })).toBe('error');
    expect(owns).not.toHaveBeenCalled();
  });

  it.each([[[undefined]], [[undefined, 1]], [[1, undefined]], [[1, undefined, 1]], [[1, 1, undefined]]])(
    'fails on %j in a sync check, after an async answer and in a batch',
    async (args) => {
      const spy = vi.fn(() => true);
      const bouncer = bouncerWith({ spy, inBatch: batched(async (calls) => calls.map(spy)) });
      const asks = [
        async () => bouncer.canPerformActivitySync('run', { user, rule: ['spy', ...args] }),
        () => bouncer.canPerformActivity('run', { user, rule: ['AND', ['yesLater'], ['spy', ...args]] }),
        () => bouncer.filter('run', [1], () => ({ user, rule: ['inBatch', ...args] })),
      ];
      for (const ask of asks) {
        const { cause } = await ask().catch((error) => error);
        expect(cause.message).toMatch(`Argument ${args.indexOf(undefined) + 1} of`);
      }
      expect(spy).not.toHaveBeenCalled();
    },
  );
});

describe('an async assertion', () => {
  it('runs once a call for the same arguments, and apart for two unsaved records that look alike', async () => {
    const [mine, theirs] = [{ title: 'Draft' }, { title: 'Draft' }];
    const owns = vi.fn(async (post) => post === mine);
    expect(
      await outcomeOf(['AND', ['owns', mine], ['owns', mine], ['owns', mine, 1], ['owns', theirs]], { owns }),
    ).toBe('denied');
    expect(owns).toHaveBeenCalledTimes(3);
  });

  it('is asked again in the next call, so a role that is taken away is gone', async () => {
    const admins = new Set([user]);
    const bouncer = bouncerWith({ isAdmin: async (who) => admins.has(who) });
    const params = { user, rule: ['isAdmin', user] };
    const askEveryWay = async () => [
      await bouncer.canPerformActivity('run', params),
      await bouncer.permittedActivities(['run'], params),
      await bouncer.filter('run', [1], () => params),
      await bouncer.plan('run', params),
    ];
    expect(await askEveryWay()).toEqual([true, ['run'], [1], { kind: 'all' }]);
    admins.clear();
    expect(await askEveryWay()).toEqual([false, [], [], { kind: 'none' }]);
  });

  it.each([
    [{}, 10_000],
    [{ timeoutMs: 50 }, 50],
  ])('fails when it is silent for too long, with %j', async (options, ms) => {
    vi.useFakeTimers();
    const settled = vi.fn();
    check(['NOT', ['silent']], {}, options).then(settled);
    await vi.advanceTimersByTimeAsync(ms - 1);
    expect(settled).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(settled.mock.calls[0][0]).toMatchObject({
      outcome: 'error',
      error: { message: `The assertion "silent" gave no answer within ${ms} ms` },
    });
  });

  it('leaves no timer behind, and no rejection after its deadline', async () => {
    vi.useFakeTimers();
    const after = (ms, ok) => new Promise((resolve, reject) => setTimeout(ok ? resolve : reject, ms, ok));
    const rule = ['OR', ['after', 5, false], ['after', 60, false], ['noLater'], ['after', 20, true]];
    const pending = outcomeOf(rule, { after }, { timeoutMs: 50 });
    await vi.advanceTimersByTimeAsync(76);
    expect([await pending, vi.getTimerCount()]).toEqual(['allowed', 0]);
  });

  it('makes a sync check throw, whatever follows, and leaves no timer or rejection', async () => {
    vi.useFakeTimers();
    const { canPerformActivitySync } = bouncerWith({ rejects: () => Promise.reject(boom) });
    for (const rule of [
      ['yesLater'],
      ['NOT', ['noLater']],
      ['OR', ['rejects'], true],
      ['OR', ['NOT', ['silent']], true],
    ]) {
      expect(() => canPerformActivitySync('run', { user, rule })).toThrow(
        expect.objectContaining({
          name: 'EvaluationError',
          cause: expect.objectContaining({ message: expect.stringMatching(/answers later/) }),
        }),
      );
    }
    expect(canPerformActivitySync('run', { user, rule: ['OR', ['yes'], ['rejects']] })).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });
});
