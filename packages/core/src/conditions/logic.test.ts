// OR, AND, NOT, `count` and `known` in a condition.
import { describe, expect, it } from 'vitest';
import { readSnapshot } from '../client';
import { anyRow, createSnapshot, decimal, field, known, where } from '../index';
import { bouncerWith, user } from '../policy.fixture';

const is = where((condition) => condition);
const bouncer = bouncerWith({ is });
const paramsFor = (condition) => ({ rule: ['is', anyRow, condition], row: anyRow });
const kindOf = async (condition) => (await bouncer.plan('run', { user, ...paramsFor(condition) })).kind;
const snapshotOf = (condition) => createSnapshot(bouncer, user, { run: paramsFor(condition) });

describe('OR, AND and NOT', () => {
  const row = { a: 1, b: 2, OR: 3, tags: [{ a: 1 }] };

  it.each([
    [{ OR: [{ a: 2 }, { b: 2 }] }, true],
    [{ OR: [{ a: 2 }, { b: 2 }], a: 2 }, false],
    [{ AND: [{ a: 1 }, { b: 1 }] }, false],
    [{ NOT: [{ a: 1 }, { b: 1 }] }, false],
    [{ NOT: [{ a: 2 }, { b: 1 }] }, true],
    [{ OR: [] }, false],
    [{ NOT: [{ OR: [] }] }, true],
    [{ tags: { every: { OR: [{ a: 2 }, { NOT: [{ a: null }] }] } } }, true],
    [{ OR: 3 }, true],
    [{ OR: { gt: 3 } }, false],
  ])('%j is %s', (condition, expected) => expect(is(row, condition)).toBe(expected));

  it.each([
    [{ AND: [] }, 'AND is empty'],
    [{ NOT: [] }, 'NOT is empty'],
    [{ OR: [{}] }, 'is empty'],
    [{ OR: [{ a: 1 }, undefined] }, 'must be an object literal'],
    [{ OR: new Array(1) }, 'must be an object literal'],
    [{ OR: [{ a: 1 }, { c: 1 }] }, 'no "c"'],
    [{ NOT: { a: 1 } }, 'give an array of conditions'],
    [{ a: { OR: [1, 2] } }, 'OR goes beside the fields'],
    [{ a: { equals: 'A', mode: 'insensitive' } }, 'e-mail addresses in lower case'],
  ])('%j is an error', (condition, message) => expect(() => is(row, condition)).toThrow(message));

  it('refuses a condition past the limit, without reading the rest', () => {
    const wide = (length) => ({ OR: Array.from({ length }, () => ({ a: 1 })) });
    expect(is(row, wide(9999))).toBe(true);
    expect(() => is(row, wide(10_000))).toThrow('more than 10000');
    const doubled = (depth, inner = { a: 1 }) => (depth ? doubled(depth - 1, { OR: [inner, inner] }) : inner);
    expect(() => is(row, doubled(60))).toThrow('more than 10000');
    const deep = JSON.parse(`${'{"NOT":['.repeat(100_000)}{"a":1}${']}'.repeat(100_000)}`);
    expect(() => is(row, deep)).toThrow('deeper than 64');
  });
});

describe('count', () => {
  const team = {
    members: [{ on: true }, { on: true }, { on: false }],
    seats: 3,
    big: 3n,
    digits: '3',
    none: null,
  };
  const holds = (members, row = team) => is(row, { members });

  it.each([
    [{ count: 3 }, true],
    [{ count: { gte: 2, lt: 3 } }, false],
    [{ count: { gte: 2, lt: 3 }, where: { on: true } }, true],
    [{ where: { on: false }, count: { ne: 1 } }, false],
    [{ count: { gt: 2 }, every: { on: true } }, false],
    [{ count: { lt: field('seats') } }, false],
    [{ count: { lt: field('seats') }, where: { on: true } }, true],
    [{ count: field('big') }, true],
    [{ count: field('digits') }, true],
    [{ count: { gte: field('none') } }, false],
    [{ count: { ne: field('none') } }, true],
    [{ count: { ne: known(undefined) } }, false],
  ])('%o is %s', (members, expected) => expect(holds(members)).toBe(expected));

  it.each([
    [{ where: { on: true } }, 'no "count"'],
    [{ count: 3, where: undefined }, 'must be an object literal'],
    [{ count: {} }, 'needs a test'],
    [{ count: { min: 1 } }, 'Unknown operator for a count'],
    [{ count: { lt: field('nope') } }, 'no "nope"'],
    [{ count: { lt: field('members') } }, 'must be a number'],
    ...[undefined, null, '3', 1.5, Number.NaN, decimal('3')].map((lt) => [
      { count: { lt } },
      'a whole number',
    ]),
  ])('%o is an error', (members, message) => expect(() => holds(members)).toThrow(message));

  it('needs the rows, and not their number', () => {
    for (const members of [undefined, null, 3])
      expect(() => holds({ count: 0 }, { members })).toThrow('members');
  });

  it('does not count what is not a row', () => {
    for (const test of [{ count: 1 }, { some: true }])
      expect(() => holds(test, { members: [null] })).toThrow('A row');
    expect(() => holds({ count: 1 }, { members: [Promise.resolve({})] })).toThrow('a promise');
  });

  it('makes a snapshot version 2, and nothing else here does', async () => {
    const counted = await snapshotOf({ NOT: [{ members: { count: field('big') } }] });
    expect(counted.version).toBe(2);
    expect(readSnapshot(JSON.parse(JSON.stringify(counted))).can('run', { ...team, big: '4' })).toBe(true);
    expect(
      (await snapshotOf({ OR: [{ a: known(1) }, { NOT: [{ b: known(null) }, { c: 1 }] }] })).version,
    ).toBe(1);
  });
});

describe('known', () => {
  const rows = [null, 'a'].map((value) => ({
    text: value,
    list: value && [value],
    json: value && { key: value },
  }));
  const found = (condition) => rows.filter((row) => is(row, condition)).map(({ text }) => text);

  it('is the value, where there is one', () => {
    expect([0, '', false, 'a'].map(known)).toEqual([0, '', false, 'a']);
    expect(found({ text: { in: [known(null), known('a')] } })).toEqual(['a']);
    expect(found({ list: { hasSome: [known(null), known('a')] } })).toEqual(['a']);
    expect(found({ json: { path: ['key'], in: [known(null), known('a')] } })).toEqual(['a']);
    expect(() => known({ ne: null })).toThrow('must be a value');
  });

  it.each([null, undefined])('holds for no row on %s, whatever the operator', async (missing) => {
    const none = known(missing);
    const withEach = (operators, operand) =>
      operators.split(' ').map((operator) => ({ [operator]: operand }));
    const equalities = [...withEach('eq ne in notIn', none), ...withEach('in notIn', [none])];
    const conditions = [
      ...[none, ...equalities, ...withEach('lt gte startsWith contains', none)].map((text) => ({ text })),
      ...[...withEach('has hasSome hasEvery', none), { hasEvery: ['a', none] }].map((list) => ({ list })),
      ...equalities.map((test) => ({ json: { path: ['key'], ...test } })),
    ];
    for (const condition of conditions)
      expect([found(condition), await kindOf(condition)]).toEqual([[], 'none']);
  });
});

it.each([
  [{ OR: [] }, 'none'],
  [{ NOT: [{ OR: [] }] }, 'all'],
  [{ team: { is: { members: { some: { id: known(null) } } } } }, 'none'],
  [{ members: { count: { gte: 0 } } }, 'all'],
  [{ members: { count: { lt: 0 } } }, 'none'],
  [{ members: { count: -1 } }, 'none'],
  [{ members: { count: 0 } }, 'some'],
  [{ members: { count: 2 } }, 'some'],
  [{ members: { count: { lte: 2 } } }, 'some'],
  [{ members: { count: { lt: 2 }, where: { OR: [] } } }, 'all'],
  [{ members: { count: { gte: 1 }, where: { id: { in: [] } } } }, 'none'],
  [{ members: { count: field('seats'), where: { OR: [] } } }, 'some'],
])('plans %j as %s, and canSome says so', async (condition, kind) => {
  expect(await kindOf(condition)).toBe(kind);
  expect(readSnapshot(await snapshotOf(condition)).canSome('run')).toBe(kind !== 'none');
});
