import { describe, expect, it, vi } from 'vitest';
import { createGate, decideNow } from '../adapter';
import { boom, bouncerWith, user } from '../policy.fixture';

const framework = { user: (request) => request.user, routeParams: (request) => request.params };
const gateWith = (options = {}, bouncer = bouncerWith()) => createGate(bouncer, options, framework);
const later =
  (fn) =>
  async (...args) =>
    fn(...args);

describe.each([
  ['sync', (fn) => fn],
  ['async', later],
])('with %s resolvers', (style, wrap) => {
  const pass = (name, found, load, options) =>
    gateWith({ user: wrap(() => found), ...options }).checkpoint(name, wrap(load))({});

  it('lets an allowed request in, with a promise only where one is needed', async () => {
    const passage = pass('run', user, () => ({ rule: true, user }));
    expect(passage instanceof Promise).toBe(style === 'async');
    expect(await passage).toBeUndefined();
    expect(await pass('open', null, () => ({ rule: ['yesLater'], user: null }))).toBeUndefined();
  });

  it('refuses a stranger before the params function runs', async () => {
    const load = vi.fn();
    const { error, refusal } = await pass('run', null, load, { challenge: 'Basic realm="x"' });
    expect(refusal).toEqual({ status: 401, headers: { 'WWW-Authenticate': 'Basic realm="x"' } });
    expect(error.headers).toEqual(refusal.headers);
    expect(load).not.toHaveBeenCalled();
  });

  it('stops on a denial and on an error', async () => {
    expect((await pass('run', user, () => ({ rule: ['noLater'] }))).refusal).toEqual({
      status: 403,
      headers: {},
    });
    expect(await pass('run', user, () => ({ rule: ['throws'] }))).toEqual({
      error: expect.objectContaining({ status: 500, cause: boom }),
    });
  });

  it.each([
    [user, { rule: true, user: { ...user } }],
    [user, { rule: true, user: undefined }],
    [undefined, { rule: true, user }],
    [user, undefined],
    [user, [1]],
  ])('fails where %j gets the params %j', async (found, params) => {
    expect(await pass('open', found, () => params)).toEqual({
      error: expect.objectContaining({
        status: 500,
        cause: expect.objectContaining({ message: expect.stringMatching(/params/) }),
      }),
    });
  });

  it.each([boom, undefined, 'route', { status: 200 }])(
    'passes on a thrown Error, and wraps anything else: %j',
    async (thrown) => {
      const throws = () => {
        throw thrown;
      };
      for (const stop of [
        await pass('run', user, throws),
        await pass('open', user, () => ({ rule: true }), { user: wrap(throws) }),
      ]) {
        expect(stop.refusal).toBeUndefined();
        expect(thrown === boom ? stop.error : stop.error.cause).toBe(thrown);
      }
    },
  );
});

it('fails on a promise in the place of the default user, before the params function runs', () => {
  const load = vi.fn();
  expect(gateWith().checkpoint('open', load)({ user: Promise.resolve(user) }).error.cause.message).toMatch(
    /await/,
  );
  expect(load).not.toHaveBeenCalled();
});

it('keeps params only for the guards that passed, on that request and that gate', () => {
  const gate = gateWith();
  const request = { user, params: { rule: true } };
  gate.checkpoint('open', () => ({ rule: false }))(request);
  expect(() => gate.paramsOf(request, 'open')).toThrow('No guard for "open" has passed');
  gate.checkpoint('run')(request);
  expect(() => gate.paramsOf(request, 'open')).toThrow('No guard for "open" has passed');
  gate.checkpoint('open', () => ({ rule: ['yes'] }))(request);
  expect([gate.paramsOf(request, 'run'), gate.paramsOf(request)]).toEqual([
    { user, rule: true },
    { user, rule: ['yes'] },
  ]);
  expect(() => gateWith().paramsOf(request, 'run')).toThrow(/No guard/);
});

describe.each([false, true])('params that a spread would not copy (shared: %s)', (shareAnswers) => {
  class Params {
    #isLocked = true;
    id = 7;
    get isLocked() {
      return this.#isLocked;
    }
    idOf() {
      return this.id;
    }
    isOpen() {
      return !this.#isLocked;
    }
  }
  const activities = {
    byGetter: ({ isLocked }) => !isLocked,
    byMethod: (params) => params.isOpen(),
    byKey: (params) => !('isLocked' in params),
    byClass: (params) => !(params instanceof Params),
    any: () => true,
  };
  const gate = gateWith({ shareAnswers }, bouncerWith({}, { activities }));

  it.each([
    ...['byGetter', 'byMethod', 'byKey', 'byClass'].map((name) => [name, new Params()]),
    ['byGetter', Object.create({ isLocked: true })],
    ['byGetter', Object.defineProperty({}, 'isLocked', { value: true })],
  ])('are read as a check reads them, %s (%#)', (name, params) => {
    expect(gate.checkpoint(name, () => params)({ user }).error.status).toBe(403);
    expect('user' in params).toBe(false);
  });

  it('reach the handler whole, and cannot hold another user', () => {
    const request = { user };
    gate.checkpoint('any', () => new Params())(request);
    const params = gate.paramsOf(request);
    expect([params.isLocked, JSON.stringify(params)]).toEqual([true, '{"user":{"id":1},"id":7}']);
    params.id = 8;
    expect([params.idOf(), { ...params }.id]).toEqual([8, 8]);
    const forged = Object.create({ user: { id: 2 } });
    expect(gate.checkpoint('any', () => forged)(request).error.cause.message).toMatch(/another "user"/);
  });
});

it('passes each hook its arguments, and uses the refusal if it throws a non-Error', async () => {
  const gate = gateWith({
    onNotAuthenticated: (thrown) => Promise.reject(thrown),
    onNotAuthorized: (...args) => args,
  });
  const denied = gate.checkpoint('run')({ user, params: { rule: false } });
  expect(await denied.refusal.hook('req')).toEqual([denied.error, 'req']);
  const stranger = gate.checkpoint('run')({});
  await expect(stranger.refusal.hook('route')).rejects.toBe(stranger.error);
  await expect(stranger.refusal.hook(boom)).rejects.toBe(boom);
});

it('throws at once on a bad name, function, option or bouncer', () => {
  expect(() => gateWith().checkpoint('rnu')).toThrow('Did you mean "run"?');
  expect(() => gateWith().checkpoint('run', { user })).toThrow('a function of the request');
  expect(() => gateWith({ onNotAuthorised() {} })).toThrow('Did you mean "onNotAuthorized"?');
  for (const challenge of ['', 'a\r\nb', ' a', 1])
    expect(() => gateWith({ challenge })).toThrow('a header value');
  expect(() => gateWith({}, { check() {} })).toThrow('createBouncer');
});

it('decides without a promise when every assertion is sync', async () => {
  expect(decideNow(bouncerWith(), 'run', { user, rule: ['no'] }).outcome).toBe('denied');
  await expect(decideNow(bouncerWith(), 'run', { user, rule: ['yesLater'] })).resolves.toMatchObject({
    allowed: true,
  });
});

describe('the answers of a request', () => {
  function start(options) {
    const isAdmin = vi.fn(async (who) => who.id === 1);
    const gate = gateWith(options, bouncerWith({ isAdmin }));
    const guard = gate.checkpoint('run', () => ({ rule: ['isAdmin', user] }));
    const request = { user };
    return { isAdmin, gate, request, guard: () => guard(request) };
  }

  it.each([
    [{}, 3],
    [{ shareAnswers: false }, 3],
    [{ shareAnswers: true }, 1],
  ])('with %j take %i look-ups for two guards and the handler', async (options, count) => {
    const { isAdmin, gate, request, guard } = start(options);
    await guard();
    const mine = gate.bouncerOf(request);
    await guard();
    expect(gate.bouncerOf(request)).toBe(mine);
    expect(await mine.canPerformActivity('run', { rule: ['isAdmin', user] })).toBe(true);
    expect(isAdmin).toHaveBeenCalledTimes(count);
    mine.forget();
    await guard();
    expect(isAdmin).toHaveBeenCalledTimes(count + 1);
  });

  it.each([
    [true, { id: 1 }, true],
    [false, { id: 1 }, true],
    [true, { id: 2 }, false],
    [true, Object.assign(new (class {})(), user), false],
    [true, undefined, false],
  ])('(shared: %s) pass to the user %j that a later guard finds: %s', async (shareAnswers, next, isKept) => {
    const { gate, request, guard } = start({ shareAnswers });
    await guard();
    const mine = gate.bouncerOf(request);
    request.user = next;
    expect((await guard())?.error.status).toBe(next ? undefined : 401);
    expect(gate.bouncerOf(request) === mine).toBe(isKept);
    expect(gate.paramsOf(request).user).toBe(isKept || !next ? user : next);
  });

  it('are dropped where middleware changes the user in place', async () => {
    const gate = gateWith({ shareAnswers: true }, bouncerWith({ isAdmin: async (who) => who.id === 1 }));
    const request = { user: { id: 1 } };
    const guard = gate.checkpoint('run', () => ({ rule: ['isAdmin', request.user] }));
    expect(await guard(request)).toBeUndefined();
    request.user.id = 2;
    expect((await guard(request)).error.status).toBe(403);
  });

  class Private {
    #org = 'A';
    get org() {
      return this.#org;
    }
    set org(org) {
      this.#org = org;
    }
  }
  class Opaque {
    #org = 'A';
    orgName() {
      return this.#org;
    }
    move(org) {
      this.#org = org;
    }
  }
  const moveTo = (who) => Object.assign(who, { org: 'B' });
  const USERS = [
    ['a literal', () => ({ org: 'A' }), (who) => who.org, moveTo],
    ['private fields', () => new Private(), (who) => who.org, moveTo],
    ['a nested instance', () => ({ of: new Private() }), (who) => who.of.org, (who) => moveTo(who.of)],
    [
      'a hidden field',
      () => Object.defineProperty({ id: 1 }, 'org', { value: 'A', writable: true }),
      (who) => who.org,
      moveTo,
    ],
    ['an array', () => ({ orgs: ['A'] }), (who) => who.orgs[0], (who) => who.orgs.unshift('B')],
    ['a Map', () => ({ m: new Map([[1, 'A']]) }), (who) => who.m.get(1), (who) => who.m.set(1, 'B')],
    ['a date', () => ({ at: new Date(0) }), (who) => (+who.at ? 'B' : 'A'), (who) => who.at.setTime(1)],
    ['no field at all', () => new Opaque(), (who) => who.orgName(), (who) => who.move('B'), 'not shared'],
    [
      'too many values',
      () => ({ orgs: Array(10_001).fill('A') }),
      (who) => who.orgs.at(-1),
      (who) => who.orgs.fill('B', -1),
      'not shared',
    ],
  ];

  describe.each(USERS)('for a user with %s', (_, create, orgOf, change, isNotShared) => {
    function start(shareAnswers) {
      const isInA = vi.fn(async (who) => orgOf(who) === 'A');
      const activities = { inA: (params) => ['isInA', params.user] };
      const gate = gateWith({ shareAnswers }, bouncerWith({ isInA }, { activities }));
      const request = { user: create(), params: {} };
      const guard = async (load) => (await gate.checkpoint('inA', load)(request))?.error.status ?? 200;
      const ask = () => gate.bouncerOf(request).canPerformActivity('inA', {});
      return { isInA, gate, request, guard, ask };
    }

    it.each([true, false])('are fresh after a change at any step (shared: %s)', async (shareAnswers) => {
      const between = start(shareAnswers);
      expect([await between.guard(), await between.ask()]).toEqual([200, true]);
      change(between.request.user);
      expect([await between.ask(), await between.guard()]).toEqual([false, 403]);

      for (const isCopy of [false, true]) {
        const { request, guard, ask } = start(shareAnswers);
        expect([await guard(), await ask()]).toEqual([200, true]);
        if (isCopy) request.user = create();
        const load = async () => ({ changed: change(request.user) });
        expect([await guard(load), await ask()]).toEqual([403, false]);
      }

      const inHandler = start(shareAnswers);
      await inHandler.guard();
      inHandler.request.user = create();
      expect([await inHandler.guard(), await inHandler.ask()]).toEqual([200, true]);
      change(inHandler.request.user);
      expect(await inHandler.ask()).toBe(false);

      const kept = start(shareAnswers);
      await kept.guard();
      kept.request.user = create();
      await kept.guard();
      const mine = kept.gate.bouncerOf(kept.request);
      change(kept.request.user);
      mine.forget();
      expect(await mine.canPerformActivity('inA', kept.gate.paramsOf(kept.request))).toBe(false);
    });

    it('are shared while there is none, if one would show', async () => {
      const { isInA, guard, ask } = start(true);
      expect([await guard(), await guard(), await ask()]).toEqual([200, 200, true]);
      expect(isInA).toHaveBeenCalledTimes(isNotShared ? 3 : 1);
    });
  });

  it('are shared for a user with a cycle, and getters that throw, reject or make new arrays', async () => {
    const lookUp = vi.fn();
    class Odd {
      self = this;
      get broken() {
        throw boom;
      }
      get later() {
        return Promise.reject(lookUp());
      }
      get roles() {
        return ['a'];
      }
    }
    const { isAdmin, request, guard } = start({ shareAnswers: true });
    request.user = new Odd();
    expect([await guard(), await guard(), isAdmin.mock.calls.length]).toEqual([undefined, undefined, 1]);
    expect(lookUp).toHaveBeenCalledOnce();
  });

  it('are shared by the calls of one shared scope, and by no others', () => {
    const gate = createGate(bouncerWith(), {}, { ...framework, sharedScope: ({ query }) => query });
    const query = {};
    const [first, second, other] = [query, query, {}].map((own) => {
      const call = { user, params: { rule: true }, query: own };
      gate.checkpoint('run')(call);
      return gate.bouncerOf(call);
    });
    expect([second === first, other === first]).toEqual([true, false]);
  });

  it('are not there before a guard has run', () => {
    expect(() => gateWith().bouncerOf({ user })).toThrow('No guard has found the user');
  });

  it('cannot be asked for by a string, or by a forUser object in place of the bouncer', () => {
    expect(() => gateWith({ shareAnswers: 'false' })).toThrow('"shareAnswers" must be true or false');
    expect(() => gateWith({}, bouncerWith().forUser(user))).toThrow('A guard needs the bouncer itself');
  });
});
