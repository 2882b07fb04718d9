import { expect, it } from 'vitest';
import { isSameData } from './same-data';

class Secret {}
const key = Symbol('key');
const values = () => [
  ...[
    1,
    '1',
    1n,
    null,
    undefined,
    [],
    {},
    [1],
    [1, 2],
    [2, 1],
    { 0: 1, length: 1 },
    new Date(1),
    new Date(2),
  ],
  ...[
    { a: 1 },
    { a: 2 },
    { b: 1 },
    { a: 1, b: 1 },
    { a: 1, b: 2 },
    { a: undefined },
    { b: undefined },
    { a: [{ b: 1 }] },
    { a: [{ b: 2 }] },
  ],
  ...[{ [key]: 1 }, { [key]: 2 }],
];

it('finds each value the same as its copy, and as no other', () => {
  for (const [position, first] of values().entries())
    expect(values().flatMap((second, other) => (isSameData(first, second) ? [other] : []))).toEqual([
      position,
    ]);
});

it('tells apart two instances, an instance and a literal, and two cycles', () => {
  const [first, second] = [{}, {}];
  first.self = first;
  second.self = second;
  for (const pair of [
    [new Secret(), new Secret()],
    [{}, new Secret()],
    [new Secret(), {}],
    [first, second],
  ])
    expect(isSameData(...pair)).toBe(false);
});
