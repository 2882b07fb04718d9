import { expect, it } from 'vitest';
import { can } from '../index';
import { bouncerWith, user } from '../policy.fixture';
import { toMermaid } from './index';

const draw = async (rule, who = user) =>
  toMermaid(await bouncerWith().explain('run', { user: who, rule })).split('\n  ');

it('draws each operand with its outcome in words', async () => {
  expect(
    await draw(['OR', ['denies', 'Not yours'], ['throws'], can('open', { rule: true }), ['no']]),
  ).toEqual([
    'flowchart LR',
    'n0["✓ run<br>allowed"]:::allowed',
    'n0 --> n1["✓ OR<br>allowed"]:::allowed',
    'n1 --> n2["✗ denies<br>denied<br>Not yours"]:::denied',
    'n1 --> n3["⚠ throws<br>error"]:::error',
    'n1 --> n4["✓ can open<br>allowed"]:::allowed',
    'n4 --> n5["✓ true<br>allowed"]:::allowed',
    'n1 --> n6["○ no<br>skipped"]:::skipped',
    ...['allowed', 'denied', 'error', 'skipped'].map((name) => expect.stringMatching(`^classDef ${name} `)),
  ]);
});

it('draws only the activity where it gave no rule', async () => {
  expect((await draw(true, null)).slice(1, -1)).toEqual(['n0["✗ run<br>unauthenticated"]:::unauthenticated']);
});

it('escapes all that Mermaid would read as syntax, in names and messages', async () => {
  const text = '"]\n<b>`é😀 direction TB $$\\n:fa-';
  const escaped =
    '#34;#93;#10;#60;b#62;#96;é#128512; direction#32;TB #36;#8203;#36;#92;#8203;n#58;#8203;fa#45;';
  const lines = await draw(['AND', ['denies', text], [text]]);
  expect(lines[3]).toBe(`n1 --> n2["✗ denies<br>denied<br>${escaped}"]:::denied`);
  expect(lines[4]).toBe(`n1 --> n3["○ ${escaped}<br>skipped"]:::skipped`);
});

it('refuses a promise, and a decision with no tree', async () => {
  const { explain, check } = bouncerWith();
  const params = { user, rule: true };
  const decision = await check('run', params);
  expect(() => toMermaid(explain('run', params))).toThrow('is an await missing?');
  expect(() => toMermaid(decision)).toThrow('the result of explain()');
});
