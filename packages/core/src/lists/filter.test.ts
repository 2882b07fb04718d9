import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { batched, deny, EvaluationError } from '../index';
import { boom, bouncerWith, check, sleep, user } from '../policy.fixture';

const upTo = (length) => Array.from({ length }, (_, n) => n);
const filter = (own, items, toRule, options, policy) =>
  bouncerWith(own, policy).filter('run', items, (n) => ({ user, rule: toRule(n) }), options);

function evens() {
  const sizes = [];
  return {
    sizes,
    isEven: batched(
      async (calls) => sizes.push(calls.length) && calls.map(([n]) => n % 2 === 0 || deny('Odd')),
    ),
  };
}

it('gives what single checks give, and reaches just the assertions that they reach', async () => {
  const { rule: rules } = fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 4 },
      fc.tuple(fc.constantFrom('now', 'later', 'batchA', 'batchB'), fc.integer({ min: 2, max: 5 })),
      fc.tuple(fc.constant('NOT'), tie('rule')),
      fc.tuple(fc.constantFrom('AND', 'OR'), tie('rule'), tie('rule'), tie('rule')),
    ),
  }));
  const bind = ([name, ...rest], n) =>
    typeof rest[0] === 'number' ? [name, n, rest[0]] : [name, ...rest.map((rule) => bind(rule, n))];
  const limits = fc.record({
    batchSize: fc.integer({ min: 1, max: 20 }),
    concurrency: fc.integer({ min: 1, max: 5 }),
  });

  await fc.assert(
    fc.asyncProperty(rules, fc.array(fc.nat(15), { maxLength: 20 }), limits, async (rule, items, options) => {
      let reached = new Set();
      const answer = (name) => (n, by) => reached.add(`${name} ${n} ${by}`) && n % by === 0;
      const batch = (name) => batched(async (calls) => calls.map((args) => answer(name)(...args)));
      const own = {
        now: answer('now'),
        later: async (...args) => answer('later')(...args),
        batchA: batch('a'),
        batchB: batch('b'),
      };
      const expected = [];
      for (const n of items) if ((await check(bind(rule, n), own)).allowed) expected.push(n);
      const reachedSingly = reached;
      reached = new Set();
      expect(await filter(own, items, (n) => bind(rule, n), options)).toEqual(expected);
      expect(reached).toEqual(reachedSingly);
    }),
    { seed: 4, numRuns: 300 },
  );
});

describe('batches', () => {
  it('hold up to 1,000 calls, or as many as are set', async () => {
    const { sizes, isEven } = evens();
    expect(await filter({ isEven }, upTo(2500), (n) => ['isEven', n])).toHaveLength(1250);
    await filter({ isEven }, new Set(upTo(5)), (n) => ['isEven', n], { batchSize: 2 });
    expect(sizes).toEqual([1000, 1000, 500, 2, 2, 1]);
  });

  it('are sent one after another', async () => {
    const events = [];
    const slow = batched(async (calls) => {
      events.push('sent');
      await sleep(2);
      return events.push('answered') && calls.map(() => true);
    });
    await filter({ slow }, upTo(2), (n) => ['slow', n], { batchSize: 1 });
    expect(events).toEqual(['sent', 'answered', 'sent', 'answered']);
  });

  it('are full, even behind an assertion that answers at odd times', async () => {
    const { sizes, isEven } = evens();
    await filter({ isEven, slow: (n) => sleep(n % 3).then(() => true) }, upTo(1000), (n) => [
      'AND',
      ['slow', n],
      ['isEven', n],
    ]);
    expect(sizes).toEqual([1000]);
  });

  it('ask once for the same arguments, and never mix two calls', async () => {
    const { sizes, isEven } = evens();
    const bouncer = bouncerWith({ isEven });
    const run = (items) =>
      bouncer.filter('run', items, (n) => ({ user, rule: ['AND', ['isEven', n], ['isEven', n]] }));
    expect(await Promise.all([run([2, 2, 3]), run([2, 4, 6])])).toEqual([
      [2, 2],
      [2, 4, 6],
    ]);
    expect(sizes).toEqual([2, 3]);
  });

  it.each([
    ['too few answers', (calls) => calls.slice(1).map(() => true), /calls got \d answers/],
    ['too many answers', (calls) => [true, ...calls.map(() => true)], /calls got \d answers/],
    ['no answers, having emptied its calls', (calls) => calls.splice(0) && [], /got 0 answers/],
    ['no array', (calls) => new Set(calls.map(() => true)), /must be an array/],
    ['holes', (calls) => Array(calls.length), /true, false or deny/],
    ['a rejection', () => Promise.reject(boom), /hunter2/],
    ['silence', () => new Promise(() => {}), /"bad" gave no answer/],
  ])('fail as a whole on %s', async (_, lookUp, message) => {
    const own = { bad: batched(lookUp) };
    const error = await filter(own, [1, 2], (n) => ['NOT', ['bad', n]], {}, { timeoutMs: 10 }).catch(
      (thrown) => thrown,
    );
    expect([error instanceof EvaluationError, error.cause.message]).toEqual([
      true,
      expect.stringMatching(message),
    ]);
    expect((await check(['bad', 1], own, { timeoutMs: 10 })).error.message).toMatch(message);
    expect(await filter(own, [1, 2], (n) => ['OR', ['bad', n], true], {}, { timeoutMs: 10 })).toEqual([1, 2]);
  });
});

it.each([
  [undefined, 32],
  [{ concurrency: 3 }, 3],
])('with %j keeps %i other assertions in flight, before and after a batch', async (options, limit) => {
  let [inFlight, most] = [0, 0];
  async function slow() {
    most = Math.max(most, ++inFlight);
    await new Promise(setImmediate);
    return inFlight-- > 0;
  }
  await filter(
    { slow, isEven: evens().isEven },
    upTo(200),
    (n) => ['AND', ['slow', n], ['isEven', n], ['slow', n, 2]],
    options,
  );
  expect(most).toBe(limit);
});

it('asks an async assertion once for all items that share its arguments', async () => {
  const isAdmin = vi.fn(async () => true);
  expect(await filter({ isAdmin }, upTo(100), () => ['isAdmin', user])).toHaveLength(100);
  expect(isAdmin).toHaveBeenCalledOnce();
});

it('starts no more items after a failure, and ends those in flight first', async () => {
  const ended = [];
  const slow = (n) => (n === 0 ? Promise.reject(boom) : sleep(5).then(() => ended.push(n) > 0));
  await expect(filter({ slow }, upTo(100), (n) => ['slow', n], { concurrency: 3 })).rejects.toMatchObject({
    cause: boom,
  });
  expect(ended).toEqual([1, 2]);
});

it('gives a guest nothing', async () => {
  expect(await bouncerWith().filter('run', [1], () => ({ rule: true }))).toEqual([]);
});

it.each([
  [['nope', [], () => ({})], /Unknown activity/],
  [['run', undefined, () => ({})], /iterable/],
  [['run', [], { user }], /item => params/],
  [['run', [], () => ({}), { concurrency: 0 }], /concurrency/],
  [['run', [1], async () => ({ user })], /await/],
])('refuses bad input (%#)', async (args, message) => {
  await expect(bouncerWith().filter(...args)).rejects.toMatchObject({
    name: 'EvaluationError',
    cause: { message: expect.stringMatching(message) },
  });
});

it('refuses batched() without a function', () => expect(() => batched([])).toThrow(/must be a function/));

it('keeps a bounded number of items waiting, and still sends full batches', async () => {
  let [started, answered, mostWaiting] = [0, 0, 0];
  const sizes = new Set();
  const lookUp = (calls) => {
    mostWaiting = Math.max(mostWaiting, started - answered);
    answered += calls.length;
    sizes.add(calls.length);
    return calls.map(([n]) => n % 3 === 0);
  };
  const own = { rare: batched(lookUp), usual: batched(lookUp) };
  const allowed = await filter(own, upTo(40_000), (n) => ++started && [n % 40 === 0 ? 'rare' : 'usual', n]);
  expect(allowed).toEqual(upTo(40_000).filter((n) => n % 3 === 0));
  expect([mostWaiting, ...sizes]).toEqual([21_000, 1000]);
});

it('sends a shared call once, even when more items share it than may wait', async () => {
  const { sizes, isEven } = evens();
  expect(await filter({ isEven }, upTo(30_000), () => ['isEven', 2])).toHaveLength(30_000);
  expect(sizes).toEqual([1]);
});
