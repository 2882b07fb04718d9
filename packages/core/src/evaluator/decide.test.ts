import { describe, expect, it, vi } from 'vitest';
import { createBouncer, EvaluationError, NotAuthenticatedError, NotAuthorizedError } from '../index';
import { boom, bouncerWith, check, user } from '../policy.fixture';

const bouncer = bouncerWith();

describe('the user', () => {
  it.each([undefined, null, false, 0, ''])(
    'treats a user of %j as unauthenticated, and does not run the activity',
    async (nobody) => {
      const view = vi.fn(() => true);
      const own = createBouncer({ assertions: {}, activities: { view } });
      expect(await own.check('view', { user: nobody })).toStrictEqual({
        activity: 'view',
        allowed: false,
        outcome: 'unauthenticated',
      });
      expect(own.canPerformActivitySync('view', { user: nobody })).toBe(false);
      expect(view).not.toHaveBeenCalled();
    },
  );

  it('runs an activity for a guest only under the name that allows guests', async () => {
    expect((await bouncer.check('open', { rule: true })).outcome).toBe('allowed');
    expect((await bouncer.check('open', { rule: ['no'] })).outcome).toBe('unauthenticated');
    expect((await bouncer.check('open', { rule: ['throws'] })).outcome).toBe('error');
    expect((await bouncer.check('run', { rule: true })).outcome).toBe('unauthenticated');
  });

  it('fails on a promise as the user, and handles its rejection', async () => {
    for (const promise of [Promise.resolve(user), Promise.reject(boom)]) {
      expect((await bouncer.check('open', { user: promise, rule: true })).error.message).toMatch(
        /params.user .* await/,
      );
    }
  });
});

describe('params', () => {
  it('takes the params from a function', async () => {
    expect(await bouncer.check('run', () => ({ user, rule: true }))).toStrictEqual({
      activity: 'run',
      allowed: true,
      outcome: 'allowed',
    });
  });

  it.each([
    [undefined],
    [null],
    ['user'],
    [[]],
    [() => {}],
    [async () => ({ user })],
    [() => Promise.reject(boom)],
    [
      () => {
        throw boom;
      },
    ],
  ])('fails on params of %s', async (params) => {
    const open = bouncerWith({}, { activities: { open: () => true } });
    expect((await open.check('open', params)).outcome).toBe('error');
    await expect(open.permittedActivities(['open'], params)).rejects.toThrow(EvaluationError);
  });
});

describe('an error', () => {
  it('is thrown by every call but check and explain, with nothing private in its message', async () => {
    const { canPerformActivity, canPerformActivitySync, authorize, permittedActivities, filter, plan } =
      bouncer;
    const params = { user, rule: ['throws'] };
    for (const call of [
      () => canPerformActivity('run', params),
      async () => canPerformActivitySync('run', params),
      () => authorize('run', params),
      () => permittedActivities(['run'], params),
      () => filter('run', [1], () => params),
      () => plan('run', params),
    ]) {
      const error = await call().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(EvaluationError);
      expect(error).toMatchObject({
        message: 'Could not evaluate "run"',
        status: 500,
        statusCode: 500,
        expose: false,
        cause: boom,
      });
      expect(JSON.stringify(error) + error.stack).not.toContain('hunter2');
    }
  });

  it('keeps the first error on a decision that a later operand decided', async () => {
    expect(await check(['OR', ['throws'], ['answers', 1], ['yes']])).toMatchObject({
      outcome: 'allowed',
      error: boom,
    });
    expect(await check(['AND', ['OR', ['throws'], true], false])).toMatchObject({
      outcome: 'denied',
      error: boom,
    });
  });
});

describe('authorize', () => {
  const refusal = (rule) => bouncer.authorize('run', { user, rule }).catch((error) => error);

  it('resolves where the activity is allowed, and rejects with 401 where there is no user', async () => {
    expect(await refusal(true)).toBeUndefined();
    const error = await bouncer.authorize('run', { rule: true }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(NotAuthenticatedError);
    expect(error).toMatchObject({
      status: 401,
      expose: true,
      activity: 'run',
      message: 'Authentication required',
    });
  });

  it('rejects with 403, and names no assertion', async () => {
    const error = await refusal(['doubts']);
    expect(error).toBeInstanceOf(NotAuthorizedError);
    expect(error).toMatchObject({ status: 403, message: 'Forbidden', reasons: [{ assertion: 'doubts' }] });
    expect(JSON.stringify(error)).not.toMatch(/doubts|hunter2/);
  });

  it('takes the message of the last deny() that led to the denial', async () => {
    const last = ['denies', 'Last', { code: 'last', status: 404 }];
    expect(await refusal(['OR', ['denies', 'First'], last, ['no']])).toMatchObject({
      message: 'Last',
      code: 'last',
      status: 404,
    });
    expect(await refusal(['AND', ['OR', last, true], ['no']])).toMatchObject({
      message: 'Forbidden',
      status: 403,
    });
  });
});

describe('permittedActivities', () => {
  it('keeps the order given, and shares params and async answers', async () => {
    const slow = vi.fn(async () => true);
    const params = vi.fn(() => ({ user }));
    const own = createBouncer({
      assertions: { slow },
      activities: { a: () => ['slow'], b: () => false, c: () => true, d: () => ['slow'] },
    });
    expect(await own.permittedActivities(['d', 'b', 'c', 'a'], params)).toEqual(['d', 'c', 'a']);
    expect([slow.mock.calls.length, params.mock.calls.length]).toEqual([1, 1]);
    await expect(
      own.permittedActivities([], () => {
        throw boom;
      }),
    ).rejects.toMatchObject({ cause: boom });
    await expect(own.permittedActivities('a', params)).rejects.toMatchObject({
      cause: { message: 'The names must be an array; got string' },
    });
  });
});

describe('onDecision', () => {
  it('is called once for each decision, with its params and reasons', async () => {
    const onDecision = vi.fn();
    const own = bouncerWith({}, { onDecision });
    const params = { user, rule: ['no'] };
    own.canPerformActivitySync('run', params);
    await own.canPerformActivity('run', params);
    await own.check('run', () => params);
    await own.explain('run', params);
    await own.authorize('run', params).catch(() => {});
    await own.permittedActivities(['run'], params);
    await own.filter('run', [1], () => params);
    const decision = { activity: 'run', allowed: false, outcome: 'denied', reasons: [{ assertion: 'no' }] };
    expect(onDecision.mock.calls).toEqual(Array(7).fill([decision, params]));
  });

  it.each([
    [
      'throws',
      () => {
        throw boom;
      },
    ],
    ['rejects', () => Promise.reject(boom)],
    ['changes the decision', (decision) => Object.assign(decision, { allowed: true, outcome: 'allowed' })],
    ['adds a reason', (decision) => decision.reasons.push({})],
    ['changes a reason', (decision) => Object.assign(decision.reasons[0], { status: 200 })],
  ])('logs a listener that %s, and keeps the decision', async (_, onDecision) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(await check(['noLater'], {}, { onDecision })).toEqual({
      activity: 'run',
      allowed: false,
      outcome: 'denied',
      reasons: [{ assertion: 'noLater' }],
    });
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('onDecision'), expect.any(Error));
  });
});
