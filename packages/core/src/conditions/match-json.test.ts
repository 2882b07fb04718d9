import { describe, expect, it } from 'vitest';
import { where } from '../index';

const holds = (test, settings) => where(() => ({ settings: test }))({ settings });
const isNotLocked = { path: ['locked'], ne: true };

class WithGetter {
  #locked = true;
  get locked() {
    return this.#locked;
  }
}
class WithMethod {
  #data = { locked: true };
  toJSON() {
    return this.#data;
  }
}
class Bare {
  theme = 'dark';
}

describe.each([
  ['at the top', (test, value) => holds(test, value)],
  ['further down', (test, value) => holds({ ...test, path: ['a', ...test.path] }, { a: value })],
])('what is not plain JSON, %s', (_, holdsOn) => {
  it('is read by its own field or its getter', () => {
    for (const value of [new WithGetter(), Object.assign(new WithMethod(), { locked: true })])
      expect([holdsOn(isNotLocked, value), holdsOn({ path: ['locked'], eq: true }, value)]).toEqual([
        false,
        true,
      ]);
    expect(holdsOn(isNotLocked, new Bare())).toBe(true);
  });

  it.each([
    [new Map([['locked', true]])],
    [Buffer.from('{"locked":true}')],
    [new WithMethod()],
    [Promise.resolve({ locked: true })],
    [new Date(0)],
  ])('is an error where the key may be out of sight (%#)', (value) => {
    expect(() => holdsOn(isNotLocked, value)).toThrow(
      /The path in "settings" cannot be read from a \w+; load/,
    );
  });
});

it.each([[new Date(0)], [Object(true)], [1n], [new WithMethod()]])(
  'compares a value that JSON would change with null alone (%#)',
  (locked) => {
    expect(() => holds(isNotLocked, { locked })).toThrow('as plain JSON');
    expect(holds({ path: ['locked'], ne: null }, { locked })).toBe(true);
  },
);

it('reads what a proxy supplies, and nothing that every object has', () => {
  expect(holds(isNotLocked, new Proxy({}, { get: (_, key) => key === 'locked' }))).toBe(false);
  expect(holds({ path: ['constructor'], eq: null }, {})).toBe(true);
});
