// In 0.1 a bouncer is an open object, which programs extend and change at any time.
import { createRequire } from 'node:module';
import { inherits } from 'node:util';
import { beforeEach, describe, expect, it, vi } from 'vitest';

const Bouncer = createRequire(import.meta.url)('../dist/index.cjs');

const user = { id: 1 };
const no = new Error('no');
const options = (more = {}) => ({
  activities: { post: { view: () => ['yes'], run: ({ rule }) => rule } },
  assertions: {
    yes: (callback) => callback(),
    no: (callback) => callback(no),
    silent() {},
    throws() {
      throw new Error('outage');
    },
  },
  timeoutMs: 50,
  ...more,
});

/** What the middleware passes to `next`. */
const pass = (middleware) => new Promise((next) => middleware({}, {}, (error = 'let in') => next(error)));

/** Whether each way of asking allows `post:view`. */
async function answersOf(bouncer, middleware = bouncer.activity('post:view', { user })) {
  return [
    await bouncer.canPerformActivity('post:view', { user }),
    (await bouncer.permittedActivities(['post:view'], { user })).length === 1,
    (await pass(middleware)) === 'let in',
  ];
}

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

it('has its options as properties, which an assertion reads from `this`', async () => {
  const given = options({ db: { isOpen: true } });
  given.assertions.yes = function (callback) {
    callback(this.db.isOpen ? null : no);
  };
  const bouncer = new Bouncer(given);
  expect(await answersOf(bouncer)).toEqual([true, true, true]);
  bouncer.db = { isOpen: false };
  expect(await answersOf(bouncer)).toEqual([false, false, false]);
  expect(bouncer.activities).toBe(given.activities);
  expect(Object.keys(bouncer.assertions)).toEqual(['AND', 'OR', ...Object.keys(given.assertions)]);
  expect(await pass(bouncer.activity(null, {}))).toBeInstanceOf(bouncer.NotAuthenticatedError);
  expect([bouncer.constructor, Bouncer.name, new Bouncer().activities]).toEqual([Bouncer, 'Bouncer', {}]);
});

const refuses = (...args) => args.at(-1)(no);
const REPLACEMENTS = {
  assert: refuses,
  getActivity: () => () => ['no'],
  getAssertion: () => refuses,
  _canPerformActivity: refuses,
};

describe.each(Object.entries(REPLACEMENTS))('a replacement for %s', (name, replacement) => {
  it('denies from a subclass', async () => {
    class Strict extends Bouncer {}
    Strict.prototype[name] = replacement;
    expect(await answersOf(new Strict(options()))).toEqual([false, false, false]);
  });

  it('denies from a subclass made with util.inherits', async () => {
    function Strict(given) {
      Bouncer.call(this, given);
    }
    inherits(Strict, Bouncer);
    expect(await answersOf(new Strict(options()))).toEqual([true, true, true]);
    Strict.prototype[name] = replacement;
    expect(await answersOf(new Strict(options()))).toEqual([false, false, false]);
  });

  it('denies when it is an option', async () => {
    expect(await answersOf(new Bouncer(options({ [name]: replacement })))).toEqual([false, false, false]);
  });

  it('denies when it is set after the route was guarded', async () => {
    const bouncer = new Bouncer(options());
    const middleware = bouncer.activity('post:view', { user });
    bouncer[name] = replacement;
    expect(await answersOf(bouncer, middleware)).toEqual([false, false, false]);
  });
});

it.each([
  ['an activity', (bouncer) => Object.assign(bouncer.activities.post, { view: () => ['no'] })],
  ['all activities', (bouncer) => Object.assign(bouncer, { activities: { 'post:view': () => ['no'] } })],
  ['an assertion', (bouncer) => Object.assign(bouncer.assertions, { yes: refuses })],
  ['an operator', (bouncer) => Object.assign(bouncer.assertions, { AND: refuses })],
])('follows %s that is replaced after the route was guarded', async (_, replace) => {
  const bouncer = new Bouncer(options({ activities: { post: { view: () => ['AND', ['yes']] } } }));
  const middleware = bouncer.activity('post:view', { user });
  expect(await answersOf(bouncer, middleware)).toEqual([true, true, true]);
  replace(bouncer);
  expect(await answersOf(bouncer, middleware)).toEqual([false, false, false]);
});

describe("a subclass's assert that calls the built-in one", () => {
  class Logging extends Bouncer {
    seen = [];
    assert(rule, callback) {
      this.seen.push(rule[0]);
      super.assert(rule, callback);
    }
  }

  it('sees every operand that is reached, and keeps the very error', async () => {
    const bouncer = new Logging(options({ onNotAuthorized: (error, _req, _res, next) => next(error) }));
    const rule = ['AND', ['OR', ['no'], ['yes'], ['silent']], ['no'], ['yes']];
    expect(await pass(bouncer.activity('post:run', { user, rule }))).toBe(no);
    expect(bouncer.seen).toEqual(['AND', 'OR', 'no', 'yes', 'no']);
  });

  it.each([[['throws']], [['AND', ['yes'], ['silent']]], [['NOT', ['no']]]])(
    'keeps %j an outage',
    async (rule) => {
      const middleware = new Logging(options()).activity('post:run', { user, rule });
      expect(await pass(middleware)).toMatchObject({ name: 'EvaluationError', activity: 'post:run' });
    },
  );

  it('lets an OR carry on after a failure', async () => {
    const rule = ['OR', ['throws'], ['yes']];
    expect(await new Logging(options()).canPerformActivity('post:run', { user, rule })).toBe(true);
  });
});

it('lets nobody in by a replacement that throws, or that calls back twice', async () => {
  const throws = () => {
    throw undefined;
  };
  const twice = (...args) => [args.at(-1)('route'), args.at(-1)()];
  for (const name of ['assert', '_canPerformActivity']) {
    const statusWith = async (replacement) => {
      const next = vi.fn();
      new Bouncer(options({ [name]: replacement })).activity('post:view', { user })({}, {}, next);
      await new Promise(setImmediate);
      return next.mock.calls.map(([error]) => error.status);
    };
    expect([await statusWith(throws), await statusWith(twice)]).toEqual([[500], [403]]);
  }
});

it('finds names in class instances, and nothing that every object has', async () => {
  class Activities {
    view() {
      return ['post:isOpen'];
    }
  }
  class Assertions {
    isOpen(callback) {
      callback(this === bouncer ? null : no);
    }
  }
  const bouncer = new Bouncer({
    activities: { post: new Activities() },
    assertions: { post: new Assertions() },
  });
  expect(await answersOf(bouncer)).toEqual([true, true, true]);
  for (const name of ['post:constructor', 'post:toString', 'post:view:call', 'post:__proto__:view', 'post'])
    expect(() => bouncer.activity(name)).toThrow(/activity/);
});

it('reads its hooks from `this` at each request, and calls them on it', async () => {
  const bouncer = new Bouncer(options());
  const [guest, denied] = [bouncer.activity(null, {}), bouncer.activity('post:run', { user, rule: ['no'] })];
  bouncer.onNotAuthenticated = bouncer.onNotAuthorized = function (...args) {
    args.at(-1)(this);
  };
  expect(await pass(guest)).toBe(bouncer);
  expect(await pass(denied)).toBe(bouncer);
});

it('has assert and permittedActivities bound', async () => {
  const { assert, permittedActivities } = new Bouncer(options());
  expect(await new Promise((resolve) => assert(['OR', ['no']], resolve))).toBe(no);
  expect(await permittedActivities(['post:view'], { user })).toEqual(['post:view']);
});

class WithPrivateUser {
  #user = user;
  get user() {
    return this.#user;
  }
}

it.each([{ user }, new WithPrivateUser()])('copies the params for each check (%#)', async (params) => {
  function once(own) {
    const rule = [own.wasUsed ? 'no' : 'yes'];
    own.wasUsed = true;
    return rule;
  }
  const bouncer = new Bouncer(options({ activities: { once } }));
  const middleware = bouncer.activity('once', params);
  expect([await pass(middleware), await pass(middleware)]).toEqual(['let in', 'let in']);
  expect(await bouncer.permittedActivities(['once', 'once'], () => params)).toHaveLength(2);
  expect(params.wasUsed).toBeUndefined();
});

it("gives a subclass's _canPerformActivity a copy of a guard's params too", async () => {
  class Marking extends Bouncer {
    _canPerformActivity(name, params, callback) {
      params.seen = true;
      super._canPerformActivity(name, params, callback);
    }
  }
  const params = { user };
  expect([await pass(new Marking(options()).activity('post:view', params)), params]).toEqual([
    'let in',
    { user },
  ]);
});

it('copies params so that they read as before', async () => {
  class Session {
    #isLocked = true;
    user = user;
    isLocked() {
      return this.#isLocked;
    }
  }
  const unread = vi.fn();
  const hidden = Object.defineProperties(
    { user },
    { isLocked: { value: () => true }, lazy: { get: unread, enumerable: true } },
  );
  const bouncer = new Bouncer(options({ activities: { open: (own) => [own.isLocked() ? 'no' : 'yes'] } }));
  for (const params of [new Session(), hidden])
    expect((await pass(bouncer.activity('open', () => params))).status).toBe(403);
  expect(unread).not.toHaveBeenCalled();
});

it("passes an assertion's results to the callback of assert", () => {
  const [bouncer, callback] = [
    new Bouncer({ assertions: { banOf: (id, done) => done(null, { id }) } }),
    vi.fn(),
  ];
  bouncer.assert(['banOf', 1], callback);
  bouncer.assert(['AND', ['banOf', 1]], callback);
  expect(callback.mock.calls).toEqual([[null, { id: 1 }], []]);
});

it.each([
  [
    'canPerformActivity',
    (bouncer, rule, done) => bouncer.canPerformActivity('post:run', { user, rule }, (can) => done(can && no)),
  ],
  [
    'permittedActivities',
    (bouncer, rule, done) =>
      bouncer.permittedActivities(['post:run'], { user, rule }, (_, names) => done(names?.length && no)),
  ],
  [
    'assert, from a queue',
    (bouncer, rule, done, queue) => queue.push(() => bouncer.assert(rule, (error) => done(!error && no))),
  ],
])('does not let an own NOT on %s turn an outage into a yes', async (_, negate) => {
  const queue = [];
  const bouncer = new Bouncer(options());
  bouncer.assertions.cannot = (rule, done) => negate(bouncer, rule, done, queue);
  const answers = [['no'], ['throws']].map((rule) =>
    bouncer.canPerformActivity('post:run', { user, rule: ['cannot', rule] }),
  );
  for (const task of queue) task();
  expect(await Promise.all(answers)).toEqual([true, false]);
});

it('prefers a nested name to a key with a colon', () => {
  const [flat, nested] = [() => {}, () => {}];
  expect(new Bouncer({ activities: { 'a:b': flat, a: { b: nested } } }).getActivity('a:b')).toBe(nested);
});
