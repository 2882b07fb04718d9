import { expect, it } from 'vitest';
import { bouncerWith, user } from '../policy.fixture';
import { permissionMatrix } from './index';

const users = { guest: undefined, member: user };
const cases = {
  'read | skim': ['open', { rule: ['yes'] }],
  write: ['run', { rule: ['OR', ['no'], ['yesLater']] }],
};
const expected = { 'read | skim': ['guest', 'member'], write: ['member'] };
const ask = (changes) => permissionMatrix(bouncerWith(), { users, cases, expected, ...changes });

it('writes a grid that matches as Markdown', async () => {
  expect((await ask()).toMarkdown().split('\n')).toEqual([
    '| Case         | guest | member |',
    '| ------------ | ----- | ------ |',
    '| read \\| skim | yes   | yes    |',
    '| write        | no    | yes    |',
  ]);
});

it('writes a page in which names and messages stay text', async () => {
  const name = '<i>&"';
  const matrix = await permissionMatrix(bouncerWith({ [name]: () => false }), {
    users: { [name]: user },
    cases: { [name]: ['run', { rule: ['OR', [name], ['denies', name]] }] },
    expected: { [name]: [] },
  });
  expect(matrix.toHtml()).not.toContain('<i>');
  expect(matrix.toHtml().match(/&#60;i&#62;&#38;&#34;/g)).toHaveLength(4);
});

it('prints the grid, and the tree of each wrong cell only', async () => {
  const { message } = await ask({ expected: { ...expected, write: ['guest'] } }).catch((error) => error);
  expect(message).toContain('| NO (expected yes) | YES (expected no) |');
  expect(message).toContain(
    '"write" for member: expected no\nrun: allowed\n└─ OR: allowed\n   ├─ no: denied',
  );
  expect(message).toContain('"write" for guest: expected yes\nrun: unauthenticated');
  expect(message).not.toContain('open: allowed');
});

it('does not take an error for a "no"', async () => {
  await expect(
    ask({ cases: { write: ['run', { rule: ['throws'] }] }, expected: { write: [] } }),
  ).rejects.toThrow(/ERROR \(expected no\).*hunter2/s);
});

it.each([
  [{ users: {} }, /at least one/],
  [{ cases: {}, expected: {} }, /at least one/],
  [{ expected: { write: ['member'] } }, /list of the allowed users/],
  [{ expected: { ...expected, wirte: [] } }, /Did you mean "write"/],
  [{ expected: { ...expected, write: ['membre'] } }, /Did you mean "member"/],
  [{ cases: { ...cases, write: 'run' } }, /\[activity, params\]/],
])('refuses a grid that would prove nothing (%#)', async (changes, message) => {
  await expect(ask(changes)).rejects.toThrow(message);
});
