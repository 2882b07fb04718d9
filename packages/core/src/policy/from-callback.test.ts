import { describe, expect, it } from 'vitest';
import { deny, fromCallback } from '../index';
import { boom, bouncerWith, check, outcomeOf, user } from '../policy.fixture';

describe.each([
  ['at once', (act) => act()],
  ['later', (act) => void setTimeout(act)],
])('a callback that is called %s', (_, when) => {
  const calling = (...calls) => ({
    old: fromCallback((callback) =>
      when(() => {
        for (const args of calls) callback(...args);
      }),
    ),
  });

  it.each([
    [[], 'allowed', 'denied'],
    [[null], 'allowed', 'denied'],
    [[null, true], 'allowed', 'denied'],
    [[null, false], 'denied', 'allowed'],
    [[deny('No')], 'denied', 'allowed'],
    [[null, deny('No')], 'denied', 'allowed'],
    [[boom], 'denied', 'error'],
    [[boom, true], 'denied', 'error'],
    [['route'], 'denied', 'error'],
    [[false], 'denied', 'error'],
    [[null, null], 'error', 'error'],
    [[null, { id: 1 }], 'error', 'error'],
  ])('with %j is %s, and under NOT %s', async (args, plain, negated) => {
    expect(await outcomeOf(['old'], calling(args))).toBe(plain);
    expect(await outcomeOf(['NOT', ['old']], calling(args))).toBe(negated);
  });

  it('counts only the first time', async () => {
    expect(await outcomeOf(['old'], calling([boom], []))).toBe('denied');
    expect(await outcomeOf(['old'], calling([null, false], []))).toBe('denied');
  });
});

it("never allows on a callback's error, however far above the NOT stands", async () => {
  const decision = await check(['NOT', ['AND', true, ['OR', ['no'], ['doubts'], ['noLater']]]]);
  expect([decision.outcome, decision.error.cause]).toEqual(['error', boom]);
});

it("keeps a callback's error on the reason, out of sight of JSON", async () => {
  const { reasons } = await check(['doubts']);
  expect([reasons[0].cause, JSON.stringify(reasons)]).toEqual([boom, '[{"assertion":"doubts"}]']);
});

it('takes undefined arguments, and answers a sync check if it calls back at once', () => {
  const bouncer = bouncerWith({ old: fromCallback((id, callback) => callback(null, id === undefined)) });
  expect(bouncer.canPerformActivitySync('run', { user, rule: ['old', undefined] })).toBe(true);
});

it('fails where the function throws, rejects or stays silent', async () => {
  expect(
    (
      await check(['old'], {
        old: fromCallback(() => {
          throw boom;
        }),
      })
    ).error,
  ).toBe(boom);
  expect((await check(['old'], { old: fromCallback(() => Promise.reject(boom)) })).error).toBe(boom);
  expect(await outcomeOf(['old'], { old: fromCallback(() => true) }, { timeoutMs: 5 })).toBe('error');
});

it('is never guessed from arity', async () => {
  expect(await outcomeOf(['old', 1], { old: (_id, callback) => callback() })).toBe('error');
  expect(() => fromCallback('old')).toThrow(/must be a function/);
});
