import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { deny, fromCallback } from '../index';
import { boom, bouncerWith, check, nest, outcomeOf, user } from '../policy.fixture';

describe('random rules', () => {
  const KINDS = {
    yes: 'allowed',
    no: 'denied',
    deny: 'denied',
    odd: 'error',
    fail: 'error',
    doubt: 'doubted',
  };
  const leaf = fc.tuple(fc.constantFrom('yes', 'yes', 'no', ...Object.keys(KINDS)), fc.boolean(), fc.nat(2));
  const { rule: rules } = fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      { weight: 4, arbitrary: leaf.map(([kind, isLate, id]) => [isLate ? `${kind}Later` : kind, id]) },
      { weight: 1, arbitrary: fc.boolean() },
      { weight: 2, arbitrary: fc.tuple(fc.constant('NOT'), tie('rule')) },
      {
        weight: 6,
        arbitrary: fc
          .tuple(fc.constantFrom('AND', 'OR'), fc.array(tie('rule'), { maxLength: 4 }))
          .map(([name, operands]) => [name, ...operands]),
      },
    ),
  }));

  /** The table in the manual, written plainly. `because` names the assertions that settled the result. */
  function model(rule, ran) {
    if (typeof rule === 'boolean') return { result: rule ? 'allowed' : 'denied', because: [] };
    const [name, ...operands] = rule;
    if (name === 'NOT') {
      const { result, because } = model(operands[0], ran);
      return { result: { allowed: 'denied', denied: 'allowed' }[result] ?? 'error', because };
    }
    if (name !== 'AND' && name !== 'OR') {
      if (!name.endsWith('Later') || !ran.includes(`${rule}`)) ran.push(`${rule}`);
      return { result: KINDS[name.replace('Later', '')], because: [name] };
    }
    const tried = [];
    for (const operand of operands) {
      const one = model(operand, ran);
      if ((one.result === 'allowed') === (name === 'OR')) return one;
      tried.push(one);
    }
    const because = tried.flatMap((one) => one.because);
    if (name === 'AND') return { result: tried.length > 0 ? 'allowed' : 'error', because };
    return {
      result: ['error', 'doubted'].find((bad) => tried.some((one) => one.result === bad)) ?? 'denied',
      because,
    };
  }

  function recording(ran) {
    const answers = {
      yes: () => true,
      no: () => false,
      deny: () => deny('No'),
      odd: () => 1,
      fail: () => {
        throw boom;
      },
    };
    const own = {
      doubt: fromCallback((id, callback) => ran.push(`doubt,${id}`) && callback(boom)),
      doubtLater: fromCallback(
        (id, callback) => ran.push(`doubtLater,${id}`) && queueMicrotask(() => callback(boom)),
      ),
    };
    for (const [kind, answer] of Object.entries(answers)) {
      own[kind] = (id) => ran.push(`${kind},${id}`) && answer();
      own[`${kind}Later`] = async (id) => ran.push(`${kind}Later,${id}`) && answer();
    }
    return bouncerWith(own);
  }

  it('matches a plain model in the outcome, the reasons, and the order of calls', async () => {
    const ran = [];
    const bouncer = recording(ran);
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(rules, async (rule) => {
        const expectedRuns = [];
        const { result, because } = model(rule, expectedRuns);
        const outcome = result === 'doubted' ? 'denied' : result;
        seen.add(result);
        for (const ask of [bouncer.check, bouncer.explain]) {
          ran.length = 0;
          const decision = await ask('run', { user, rule });
          expect([decision.outcome, decision.allowed, ran]).toEqual([
            outcome,
            outcome === 'allowed',
            expectedRuns,
          ]);
          expect(decision.reasons?.map((reason) => reason.assertion)).toEqual(
            outcome === 'denied' ? because : undefined,
          );
        }
        const plain = outcome === 'error' ? 'EvaluationError' : outcome === 'allowed';
        expect(await bouncer.canPerformActivity('run', { user, rule }).catch((error) => error.name)).toBe(
          plain,
        );
        const sync = await (async () => bouncer.canPerformActivitySync('run', { user, rule }))().catch(
          (error) => error.name,
        );
        expect(sync).toBe(expectedRuns.some((call) => call.includes('Later')) ? 'EvaluationError' : plain);
      }),
      { seed: 20_26, numRuns: 2000 },
    );
    expect(seen.size).toBe(4);
  });
});

describe('a malformed rule', () => {
  it.each([
    [undefined],
    [null],
    [1],
    ['yes'],
    [{}],
    [{ 0: 'yes', length: 1 }],
    [[]],
    [[['yes']]],
    [[true]],
    [['and', true]],
    [['AND']],
    [['NOT']],
    [['NOT', false, false]],
    [['AND', true, undefined]],
    [['constructor']],
    [['__proto__']],
    [() => true],
    [Promise.resolve(true)],
  ])('fails on %j, also under NOT', async (rule) => {
    expect(await outcomeOf(rule)).toBe('error');
    expect(await outcomeOf(['NOT', rule])).toBe('error');
  });

  it('says what is wrong', async () => {
    expect((await check(['AND'])).error.message).toMatch(/AND needs an operand/);
    expect((await check(['NOT'])).error.message).toMatch(/NOT takes exactly one/);
    expect((await check(Promise.reject(boom))).error.message).toMatch(/synchronous; got a promise/);
    expect((await check(['yess'])).error.message).toBe('Unknown assertion "yess". Did you mean "yes"?');
  });

  it('gives an error, and does not reject, when reading the rule throws after an async operand', async () => {
    const rule = Object.defineProperty(['AND', ['yesLater'], true], 2, {
      get: () => {
        throw boom;
      },
    });
    expect(await check(rule)).toMatchObject({ outcome: 'error', error: boom });
  });
});

describe('size', () => {
  it.each(['AND', 'OR', 'NOT'])('takes 64 levels of %s and no more', async (operator) => {
    expect(await outcomeOf(nest(operator, 64, ['yes']))).toBe('allowed');
    expect((await check(nest(operator, 65, ['yes']))).error.message).toMatch(/deeper than 64/);
  });

  it.each([true, ['yesLater']])('refuses a rule that contains itself, though %j follows', async (last) => {
    const rule = ['OR', ['noLater']];
    rule.push(rule, ['NOT', rule], last);
    expect(await outcomeOf(rule)).toBe('error');
  });

  it.each([
    ['sync', (n) => n < 0],
    ['async', async (n) => n < 0],
  ])('takes 100,000 %s operands', async (_, answer) => {
    let calls = 0;
    const operands = Array.from({ length: 100_000 }, (_, n) => ['counted', n]);
    const decision = await check(['OR', ...operands], { counted: (n) => ++calls && answer(n) });
    expect([decision.outcome, decision.reasons.length, calls]).toEqual(['denied', 100_000, 100_000]);
  });
});

it('starts an operand only when the one before it has answered', async () => {
  const second = vi.fn(() => true);
  let release;
  const pending = check(['AND', ['first'], ['second']], {
    first: () =>
      new Promise((resolve) => {
        release = resolve;
      }),
    second,
  });
  await new Promise(setImmediate);
  expect(second).not.toHaveBeenCalled();
  release(true);
  expect((await pending).allowed).toBe(true);
});
