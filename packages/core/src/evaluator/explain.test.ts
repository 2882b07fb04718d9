import { expect, it } from 'vitest';
import { bouncerWith, nest, user } from '../policy.fixture';

const { explain } = bouncerWith();

it('draws each operand as allowed, denied, error or skipped, with no argument or error text', async () => {
  const rule = [
    'AND',
    ['OR', ['throws', 'secret'], ['denies', 'Not yours'], ['yesLater', 'secret'], ['no']],
    ['NOT', true],
    ['OR', ['yes'], 7],
  ];
  const explanation = await explain('run', { user, rule });
  expect(String(explanation)).toBe(
    [
      'run: denied',
      '└─ AND: denied',
      '   ├─ OR: allowed',
      '   │  ├─ throws: error',
      '   │  ├─ denies: denied (Not yours)',
      '   │  ├─ yesLater: allowed',
      '   │  └─ no: skipped',
      '   ├─ NOT: denied',
      '   │  └─ true: allowed',
      '   └─ OR: skipped',
      '      ├─ yes: skipped',
      '      └─ (not a rule): skipped',
    ].join('\n'),
  );
  expect(JSON.stringify(explanation)).not.toMatch(/secret|hunter2/);
  expect(explanation.tree.operands[1]).toEqual({
    kind: 'operator',
    name: 'NOT',
    outcome: 'denied',
    operands: [{ kind: 'constant', name: 'true', outcome: 'allowed', operands: [] }],
  });
});

it('puts the message of a deny() on its assertion alone', async () => {
  const { tree } = await explain('run', { user, rule: ['OR', ['no'], ['denies', 'Not yours']] });
  expect([tree, ...tree.operands].map(({ message }) => message)).toEqual([undefined, undefined, 'Not yours']);
});

it('has no tree where the activity was not run', async () => {
  expect(String(await explain('run', { rule: true }))).toBe('run: unauthenticated');
  expect(String(await explain('nope', { user }))).toBe('nope: error');
  expect(String(await explain('open', { rule: ['no'] }))).toBe('open: unauthenticated\n└─ no: denied');
});

it('ends on a rule that contains itself, or is too deep', async () => {
  const rule = ['OR'];
  rule.push(rule, rule);
  expect(String(await explain('run', { user, rule }))).toBe(
    'run: error\n└─ OR: error\n   ├─ (not a rule): error\n   └─ (not a rule): skipped',
  );
  expect(String(await explain('run', { user, rule: nest('AND', 1000, true) })).split('\n')).toHaveLength(66);
});
