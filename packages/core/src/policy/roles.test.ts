import { beforeEach, expect, it } from 'vitest';
import { defineRoles } from '../index';

let has;
let atLeast;
beforeEach(() => {
  ({ has, atLeast } = defineRoles({
    owner: ['editor', 'billing'],
    viewer: [],
    author: ['viewer'],
    editor: ['author', 'author'],
    billing: ['viewer'],
  }));
});

it('gives a role all that it inherits, and nothing else', () => {
  const ROLES = ['owner', 'viewer', 'author', 'editor', 'billing'];
  expect(ROLES.map(atLeast)).toEqual([
    ['owner'],
    ROLES,
    ['owner', 'author', 'editor'],
    ['owner', 'editor'],
    ['owner', 'billing'],
  ]);
  for (const role of ROLES) expect(ROLES.filter((held) => has([held], role))).toEqual(atLeast(role));
});

it('takes one name, an array or a Set, and counts an unlisted role for nothing', () => {
  expect(['editor', ['other', 'editor'], new Set(['editor'])].map((held) => has(held, 'author'))).toEqual([
    true,
    true,
    true,
  ]);
  for (const held of [[], 'coauthor', ['Author', 'constructor', '__proto__']])
    expect(has(held, 'author')).toBe(false);
});

it.each([[undefined], [null], [Promise.resolve([])], [[{ name: 'viewer' }]], [{ viewer: true }]])(
  'throws where the held roles are %j',
  (held) => expect(() => has(held, 'viewer')).toThrow(/must be a name/),
);

it('throws when it is asked for an unknown role', () => {
  expect(() => has([], 'autor')).toThrow('Unknown role "autor". Did you mean "author"?');
  expect(() => has(['toString'], 'toString')).toThrow('Unknown role');
  expect(() => atLeast(undefined)).toThrow('The role name must be a string');
});

it.each([
  [{ a: ['a'] }, 'The role "a" inherits itself: a -> a'],
  [{ top: ['a'], base: [], a: ['base', 'b'], b: ['c'], c: ['a'] }, 'itself: a -> b -> c -> a'],
  [{ a: ['constructor'] }, 'Unknown role "constructor"'],
  [{ a: 'b', b: [] }, 'What "a" inherits must be an array'],
  [new Map(), 'must be an object literal'],
  [[['a', []]], 'must be an object literal'],
])('throws on the definition %j', (definitions, message) => {
  expect(() => defineRoles(definitions)).toThrow(message);
});

it('is not changed through its definition or its results', () => {
  const definitions = { viewer: [], admin: ['viewer'] };
  const roles = defineRoles(definitions);
  definitions.viewer.push('admin');
  roles.atLeast('admin').push('viewer');
  expect([roles.has(['viewer'], 'admin'), roles.atLeast('admin')]).toEqual([false, ['admin']]);
});

it('takes a chain of 20,000 roles from data', () => {
  const rows = Array.from({ length: 20_000 }, (_, n) => [`r${n}`, n > 0 ? [`r${n - 1}`] : []]);
  expect(defineRoles(Object.fromEntries(rows)).has(['r19999'], 'r0')).toBe(true);
});
