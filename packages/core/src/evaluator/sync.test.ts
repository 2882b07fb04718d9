import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deny, fromCallback } from '../index';
import { boom, bouncerWith, nest, user } from '../policy.fixture';

const answers = {
  yes: () => true,
  no: () => false,
  deny: () => deny('No'),
  odd: () => 1,
  later: async () => true,
  fail: () => {
    throw boom;
  },
};

const weighted = (weights) =>
  fc.oneof(...weights.map(([weight, ...values]) => ({ weight, arbitrary: fc.constantFrom(...values) })));
const calls = fc
  .tuple(
    weighted([
      [3, 'yes', 'no'],
      [1, 'deny', 'odd', 'later', 'fail', 'doubt', 'unknown', undefined],
    ]),
    fc.array(
      weighted([
        [9, 1, 2, null],
        [1, undefined],
      ]),
      { maxLength: 3 },
    ),
  )
  .map(([name, args]) => [name, ...args]);
const { rule: rules } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 4 },
    { weight: 8, arbitrary: calls },
    { weight: 1, arbitrary: fc.constantFrom(true, false, undefined, 'yes', { 0: 'yes', 1: 1, length: 2 }) },
    { weight: 3, arbitrary: tie('rule').map((rule) => ['NOT', rule]) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.integer({ min: 61, max: 64 }), tie('rule'))
        .map(([depth, rule]) => nest('AND', depth, rule)),
    },
    {
      weight: 9,
      arbitrary: fc
        .tuple(
          weighted([
            [4, 'AND', 'OR'],
            [1, 'NOT'],
          ]),
          fc.array(tie('rule'), { maxLength: 4 }),
        )
        .map(([operator, operands]) => [operator, ...operands]),
    },
  ),
}));

/** Gives the answer or the error, and each call that an assertion got. */
function asker(options) {
  let ran = [];
  const own = {
    doubt: fromCallback((...args) => ran.push(['doubt', ...args.slice(0, -1)]) && args.at(-1)(boom)),
  };
  for (const [name, answer] of Object.entries(answers)) {
    own[name] = function (...args) {
      ran.push([name, this, ...args]);
      return answer();
    };
  }
  const { canPerformActivitySync } = bouncerWith(own, options);
  return (name, params) => {
    ran = [];
    try {
      return { result: canPerformActivitySync(name, params), ran };
    } catch (error) {
      return { result: error.name, messages: [error.message, error.cause.message], ran };
    }
  };
}

it('gives the same answer or error with a listener as without, after the same calls', () => {
  // With a listener, a check collects reasons and builds a decision.
  const [ask, askWithListener] = [asker({}), asker({ onDecision() {} })];
  const seen = new Set();
  const names = weighted([
    [20, 'run', 'open'],
    [1, 'unknown'],
  ]);
  const users = weighted([
    [20, user],
    [1, undefined, Promise.resolve(user)],
  ]);
  fc.assert(
    fc.property(names, users, rules, (name, who, rule) => {
      const expected = askWithListener(name, { user: who, rule });
      seen.add(expected.result);
      expect(ask(name, { user: who, rule })).toEqual(expected);
    }),
    { seed: 20_26, numRuns: 5000 },
  );
  expect(seen).toEqual(new Set([true, false, 'EvaluationError']));
});
