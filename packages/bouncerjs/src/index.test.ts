import { once } from 'node:events';
import { createRequire } from 'node:module';
import express from 'express';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';

// The built package, loaded as an old program loads it.
const Bouncer = createRequire(import.meta.url)('../dist/index.cjs');

const user = { id: 1 };
const [first, second, boom] = ['first', 'second', 'hunter2'].map((message) => new Error(message));

function create(options = {}, own = {}) {
  return new Bouncer({
    activities: { test: { run: (params) => params.rule, never: () => ['test:calls', first] } },
    assertions: {
      test: {
        LIMIT: 3,
        calls: (...args) => args.pop()(...args),
        later: (error, callback) => setTimeout(callback, 1, error),
        twice(callback) {
          callback(first);
          callback();
        },
        throws() {
          throw boom;
        },
        silent() {},
      },
      ...own,
    },
    timeoutMs: 50,
    ...options,
  });
}

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

describe('asking', () => {
  it.each([
    [['test:calls'], true],
    [['test:calls', undefined], true],
    [['test:calls', false], true],
    [['test:calls', null, { a: 'row' }], true],
    [['test:calls', first], false],
    [['test:calls', null, false], false],
    [['test:twice'], false],
    [['OR', ['test:calls', first], ['AND', ['test:calls'], ['test:calls']]], true],
    [['test:throws'], false],
    [['test:missing'], false],
  ])('calls back at once, once, with one argument, for %j', (rule, expected) => {
    const callback = vi.fn();
    create().canPerformActivity('test:run', () => ({ user, rule }), callback);
    expect(callback.mock.calls).toEqual([[expected]]);
  });

  it('returns promises without a callback, and logs an outage', async () => {
    const bouncer = create();
    expect(await bouncer.canPerformActivity('test:run', { user, rule: ['test:later', null] })).toBe(true);
    expect(console.error).not.toHaveBeenCalled();
    expect(await bouncer.canPerformActivity('test:run', { user, rule: ['test:silent'] })).toBe(false);
    expect(console.error).toHaveBeenCalledOnce();
    expect(
      await bouncer.permittedActivities(['test:never', 'test:run'], { user, rule: ['test:later', null] }),
    ).toEqual(['test:run']);
    await expect(
      bouncer.permittedActivities(['test:run'], { user, rule: ['test:throws'] }),
    ).rejects.toMatchObject({ cause: boom });
  });

  it('lists permitted activities at once, reading the params once', () => {
    const [callback, params] = [vi.fn(), vi.fn(() => ({ user, rule: ['test:calls'] }))];
    create().permittedActivities(['test:run', 'test:never'], params, callback);
    create().permittedActivities([], params, callback);
    expect(callback.mock.calls).toEqual([
      [null, ['test:run']],
      [null, []],
    ]);
    expect(params).toHaveBeenCalledOnce();
  });

  it('asks only for a user under a null name, and throws on any other unknown one', async () => {
    const bouncer = create();
    expect([
      await bouncer.canPerformActivity(null, { user }),
      await bouncer.canPerformActivity(null, {}),
    ]).toEqual([true, false]);
    for (const name of [undefined, 'test:rnu', 'constructor', '(any user)']) {
      expect(() => bouncer.activity(name, { user })).toThrow(/activity/);
      expect(() => bouncer.canPerformActivity(name, { user }, () => {})).toThrow(/activity/);
      expect(() => bouncer.permittedActivities([name], { user }, () => {})).toThrow(/activity/);
    }
  });

  it('does not call a callback again that throws', () => {
    const callback = vi.fn(() => {
      throw boom;
    });
    expect(() => create().canPerformActivity('test:run', { user, rule: ['test:calls'] }, callback)).toThrow(
      boom,
    );
    expect(callback).toHaveBeenCalledOnce();
  });
});

describe("a program's own operators", () => {
  function NOT(rule, callback) {
    this.assert(rule, (error) => callback(error ? null : second));
  }
  function deferred(rule, callback) {
    setTimeout(() => this.getAssertion('NOT').call(this, rule, callback));
  }

  it.each(['NOT', 'deferred'])('%s works, and cannot turn an outage into a yes', async (name) => {
    const bouncer = create({}, { NOT, deferred });
    const can = (rule) => bouncer.canPerformActivity('test:run', { user, rule: ['AND', [name, rule]] });
    expect([
      await can(['test:later', first]),
      await can(['test:calls']),
      await can(['NOT', ['test:calls']]),
    ]).toEqual([true, false, true]);
    expect([
      await can(['test:throws']),
      await can(['test:silent']),
      await can(['NOT', ['NOT', ['test:throws']]]),
    ]).toEqual([false, false, false]);
  });

  it('can look up activities, assertions and operators', () => {
    const [bouncer, callback] = [create(), vi.fn()];
    bouncer.assert(bouncer.getActivity('test:never')({}), callback);
    bouncer.getAssertion('OR')(['test:calls', first], ['test:calls'], callback);
    expect(callback.mock.calls).toEqual([[first], []]);
    expect(() => bouncer.getAssertion('test:call')).toThrow('Did you mean "test:calls"?');
  });
});

describe('middleware', () => {
  async function request(params, options) {
    const seen = { handled: 0 };
    const handler = (_req, res) => res.json(++seen.handled);
    const app = express().get('/', create(options).activity('test:run', params), handler).get('/', handler);
    app.use((error, _req, res, _next) => {
      seen.error = error;
      res.status(error.status ?? 500).end();
    });
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    return Object.assign(seen, { status: (await fetch(`http://127.0.0.1:${server.address().port}`)).status });
  }
  const passOn = { onNotAuthorized: (error, _req, _res, next) => next(error) };

  it('lets in, or passes a 401 or a 403 that holds nothing private', async () => {
    expect(await request((req) => ({ user: req.method, rule: ['test:later', null] }))).toEqual({
      status: 200,
      handled: 1,
    });
    expect(await request({ rule: ['test:calls'] })).toMatchObject({ status: 401, handled: 0 });
    expect(await request({ user, rule: ['test:calls', boom] })).toMatchObject({
      status: 403,
      handled: 0,
      error: { message: 'Forbidden', cause: boom },
    });
  });

  it("gives onNotAuthorized the very error: AND's first, OR's last", async () => {
    const operands = [
      ['test:later', first],
      ['test:calls', second],
    ];
    expect((await request({ user, rule: ['AND', ...operands] }, passOn)).error).toBe(first);
    expect((await request({ user, rule: ['OR', ...operands] }, passOn)).error).toBe(second);
  });

  it("wraps 'route', which Express would take for an order", async () => {
    expect(await request({ user, rule: ['test:calls', 'route'] }, passOn)).toMatchObject({
      status: 403,
      handled: 0,
      error: { cause: 'route' },
    });
  });

  it("makes the program's own error, and gives hooks Express's own next", async () => {
    class SignIn extends Error {}
    expect((await request({}, { NotAuthenticatedError: SignIn })).error).toBeInstanceOf(SignIn);
    expect(await request({}, { onNotAuthenticated: (_req, _res, next) => next('route') })).toEqual({
      status: 200,
      handled: 1,
    });
  });

  it.each([
    [{ user, rule: ['test:throws'] }],
    [{ user, rule: ['test:silent'] }],
    [
      () => {
        throw undefined;
      },
    ],
    [{}],
  ])('passes a failure to next, past onNotAuthorized (%#)', async (params) => {
    const onNotAuthorized = vi.fn();
    const onNotAuthenticated = () => Promise.reject();
    expect(await request(params, { onNotAuthorized, onNotAuthenticated })).toMatchObject({
      status: 500,
      handled: 0,
    });
    expect(onNotAuthorized).not.toHaveBeenCalled();
  });
});
