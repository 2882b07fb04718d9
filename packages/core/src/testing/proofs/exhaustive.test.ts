// Holds each proof to a search of every row in a small domain, and each example to the real matcher.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileCondition } from '../../conditions/compile';
import { parseWhere } from '../../conditions/parse-where';
import { day, decimal, field } from '../../index';
import { findRow } from './find-row';

const oneOf = (values) => fc.constantFrom(...values);
const testOf = (names, operators, operand) =>
  fc
    .tuple(oneOf(names), oneOf(operators.split(' ')), operand)
    .map(([name, operator, given]) => parseWhere({ [name]: { [operator]: given } }));
const listOf = (values) => fc.array(oneOf(values), { maxLength: 2 });
const equalities = (names, values) =>
  fc.oneof(testOf(names, 'eq ne', oneOf([...values, null])), testOf(names, 'in notIn', listOf(values)));

/** Every way to pick one value for each key. */
function product(choices) {
  return Object.entries(choices).reduce(
    (rows, [key, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [key]: value }))),
    [{}],
  );
}

/** `tests` gives the tests of one row, from the conditions on a related one. */
function conditionsOf(tests) {
  return fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3, depthSize: 'small', depthIdentifier: 'condition' },
      ...tests(tie('condition')),
      { weight: 3, arbitrary: tie('condition').map((condition) => ({ kind: 'not', condition })) },
      {
        weight: 2,
        arbitrary: fc.record({
          kind: oneOf(['and', 'or', 'or']),
          conditions: fc.tuple(tie('condition'), tie('condition')),
        }),
      },
    ),
  })).condition;
}

/** Gives how often each kind of finding came. */
function compareWithAll(rows, tests, numRuns = 600) {
  const counts = { impossible: 0, example: 0, unknown: 0, missed: 0 };
  const lists = fc.array(fc.noBias(conditionsOf(tests)), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(lists, (conditions) => {
      const { kind, row } = findRow(...conditions);
      const parts = conditions.map((condition) => compileCondition(condition));
      const meets = (candidate) => parts.every((part) => part.matches(candidate));
      counts[kind]++;
      if (kind === 'example') expect(meets(row)).toBe(true);
      else if (kind === 'impossible') expect(rows.find(meets)).toBeUndefined();
      else if (rows.some(meets)) counts.missed++;
    }),
    { seed: 24, numRuns, endOnFailure: true },
  );
  expect(counts.impossible).toBeGreaterThan(numRuns / 10);
  expect(counts.example).toBeGreaterThan(numRuns / 10);
  return counts;
}
const leaves = (...all) => [{ weight: 8, arbitrary: fc.oneof(...all) }];
const ORDER = 'lt lte gt gte';
const NAMES = ['a', 'a', 'b', 'c'];

const BIG = 2 ** 53;
const TINY = Number.MIN_VALUE;
const times = (...list) => list.map((time) => new Date(time));
const days = (text) => text.split(' ').map((date) => `2024-${date}`);

it.each([
  ['numbers', [0, 1], [-3, -2, -1, 0, 0.25, 0.5, 0.75, 1, 2, 3, 4]],
  ['numbers past 2^53', [BIG, BIG + 4], [0, 1, BIG, BIG + 2, BIG + 4, BIG + 6, BIG + 8]],
  ['numbers below -(2^53)', [-BIG, -BIG - 6], [0, -BIG, -BIG - 2, -BIG - 4, -BIG - 6, -BIG - 8, -BIG - 10]],
  ['the least numbers', [-2 * TINY, TINY], [-1, -2 * TINY, -TINY, 0, TINY, 1]],
  [
    'the greatest numbers',
    [-Number.MAX_VALUE, Number.MAX_VALUE],
    [-Infinity, -Number.MAX_VALUE, 0, Number.MAX_VALUE, Infinity],
  ],
  ['bigints', [0n, 3n], [-2n, -1n, 0n, 1n, 2n, 3n, 4n, 5n]],
  ['dates', times(0, 3, 8.64e15), times(-2, -1, 0, 1, 2, 3, 4, 5, 8.64e15)],
  ['days', days('02-28 03-02').map(day), days('02-26 02-27 02-28 02-29 03-01 03-02 03-03 03-04')],
  ['decimals', ['-0.5', '1', '1.01'].map(decimal), '-2 -1 -0.5 0 1 1.0 1.00 1.001 1.002 1.01 2 3'.split(' ')],
])('decides every test of %s', (_, constants, values) => {
  const typed = {
    OR: ['a', 'b', 'c'].flatMap((name) => [{ [name]: constants[0] }, { [name]: { ne: constants[0] } }]),
  };
  const all = [...values, null];
  const tests = () =>
    leaves(
      equalities(NAMES, constants),
      testOf(NAMES, ORDER, oneOf(constants)),
      testOf(NAMES, ORDER, oneOf(constants)),
      // A test beside it gives the fields their type.
      testOf(NAMES, `${ORDER} eq ne`, oneOf(NAMES).map(field)).map((test) => ({
        kind: 'and',
        conditions: [test, parseWhere(typed)],
      })),
    );
  expect(compareWithAll(product({ a: all, b: all, c: all }), tests, 400).unknown).toBe(0);
});

it('decides every test of text', () => {
  const constants = ['', 'a', 'b', 'ab', 'ba', '-', 'other'];
  const texts = [
    ...constants,
    ...product({ x: ['a', 'b'], y: ['a', 'b', '-', '?', ''], z: ['a', 'b', '?'] }).map(
      ({ x, y, z }) => x + y + z,
    ),
    '?a',
    '?b',
    '?',
    '??',
    null,
  ];
  const tests = () =>
    leaves(
      equalities(['a', 'b'], constants),
      testOf(['a', 'a', 'b'], 'startsWith endsWith contains', oneOf(constants.slice(0, 6))),
      testOf(['a', 'a', 'b'], 'startsWith endsWith contains', oneOf(['a', 'b'])),
      testOf(['a'], 'eq eq ne', fc.constant(field('b'))),
    );
  expect(compareWithAll(product({ a: texts, b: texts }), tests, 1500).unknown).toBe(0);
});

it('decides every test of booleans, arrays and JSON', () => {
  const inner = [null, 1, 2, 'x', {}, ...product({ k: [1, 2, 'x', {}] })];
  const rows = product({
    flag: [true, false, null],
    list: [null, [], [1], [2], [1, 2]],
    json: [null, ...product({ k: inner, j: [null, 1, 2, 'x'] })],
  });
  const paths = fc
    .tuple(oneOf([['k'], ['j'], ['k', 'k']]), oneOf(['in', 'notIn']), listOf([1, 2, null]))
    .map(([path, operator, values]) => parseWhere({ json: { path, [operator]: values } }));
  const tests = () =>
    leaves(
      equalities(['flag'], [true, false]),
      testOf(['list'], 'hasSome hasEvery', listOf([1, 2])),
      testOf(['list', 'json'], 'eq ne', fc.constant(null)),
      paths,
      paths,
    );
  expect(compareWithAll(rows, tests, 1000).unknown).toBe(0);
});

it('proves nothing false about a field that has two types', () => {
  const texts = ['1', '1.0', '1.5', '10', '2', '0', '-1', null];
  const tests = () =>
    leaves(
      equalities(['a'], ['1', '2']),
      testOf(['a'], `${ORDER} eq`, oneOf(['1', '2']).map(decimal)),
      testOf(['a'], 'startsWith endsWith', oneOf(['1', '0'])),
    );
  compareWithAll(product({ a: texts }), tests);
});

const BIT = equalities(['a', 'b'], [1]);
const BITS = product({ a: [0, 1, null], b: [0, 1] });
const optional = (inner) => fc.option(inner, { freq: 6, nil: undefined });
const exists = (relation, to, inner) =>
  optional(inner).map((condition) => ({ kind: 'exists', relation, to, condition }));
const count = (relation, bound, inner) =>
  fc.record({
    kind: oneOf(['count']),
    relation: oneOf([relation]),
    operator: oneOf(`${ORDER} eq`.split(' ')),
    bound,
    condition: optional(inner),
  });

/** Every list of up to `length` of the rows, whatever their order. */
function listsOf(rows, length) {
  if (length === 0 || rows.length === 0) return [[]];
  return [...listsOf(rows.slice(1), length), ...listsOf(rows, length - 1).map((list) => [rows[0], ...list])];
}

it('decides every test of relations to one and to many, and of counts', () => {
  const flat = conditionsOf(() => leaves(BIT));
  const rows = product({ a: [0, 1], b: [0, 1], one: [null, ...BITS], many: listsOf(BITS, 4) });
  const tests = () =>
    leaves(
      BIT,
      exists('one', 'one', flat),
      exists('many', 'many', flat),
      count('many', fc.nat(3), flat),
      count('many', fc.nat(2), BIT),
    );
  expect(compareWithAll(rows, tests).unknown).toBe(0);
});

it('decides relations inside relations', () => {
  const lists = listsOf(product({ a: [0, 1] }), 2);
  const middle = product({ a: [0, 1], many: lists });
  const own = testOf(['a'], 'eq ne', oneOf([1]));
  const inner = conditionsOf(() => leaves(own, exists('many', 'many', own)));
  const tests = () => leaves(own, exists('one', 'one', inner), exists('many', 'many', inner));
  expect(
    compareWithAll(product({ a: [0, 1], one: [null, ...middle], many: listsOf(middle, 2) }), tests).unknown,
  ).toBe(0);
});

it('proves nothing false about a count against a field', () => {
  const sizes = [null, -1, 0, 0.5, 1, 2, 3];
  const lists = listsOf(product({ a: [0, 1] }), 3);
  const own = testOf(['a'], 'eq ne', oneOf([1]));
  const bounds = fc.oneof(oneOf(['seats', 'seats', 'cap']).map((name) => ({ field: name })));
  const tests = () =>
    leaves(
      count('many', bounds, own),
      count('many', bounds, own),
      count('other', bounds, own),
      exists('many', 'many', own),
      testOf(['seats'], 'gt eq', oneOf([0, 1])),
    );
  const rows = product({ seats: sizes, cap: sizes, many: lists, other: listsOf([{ a: 0 }, { a: 1 }], 1) });
  const { missed, example } = compareWithAll(rows, tests);
  expect(missed).toBeLessThan(example / 10);
});

/** The first row of every graph of three, in which each has one of these lists of parents. */
function graphs(lists, toRelation) {
  return product({ up0: lists, up1: lists, up2: lists, a0: [0, 1, 2], a1: [0, 1, 2], a2: [0, 1, 2] }).map(
    (choice) => {
      const rows = [0, 1, 2].map((id) => ({ id, a: choice[`a${id}`] }));
      for (const row of rows) row.up = toRelation(choice[`up${row.id}`].map((id) => rows[id]));
      return rows[0];
    },
  );
}
const TO_ONE = graphs([[], [0], [1], [2]], ([parent]) => parent ?? null);
const TO_MANY = graphs([[], [0, 1], [1], [2], [1, 2]], (parents) => parents);

it.each([
  ['to one row', TO_ONE, 'one'],
  ['to many', TO_MANY, 'many'],
  ['of no known kind', [...TO_ONE, ...TO_MANY], undefined],
])('proves nothing false about a tree, with cycles, whose relation is %s', (_, rows, to) => {
  const own = testOf(['a'], 'eq eq ne', oneOf([1, 2]));
  const tree = (inner) =>
    fc.oneof(
      optional(inner).map((condition) => ({ kind: 'ancestors', relation: 'up', condition })),
      fc.record({
        kind: oneOf(['ancestorsUntil']),
        relation: oneOf(['up']),
        condition: inner,
        until: optional(own),
      }),
    );
  const step = (inner) => (to ? fc.oneof(tree(inner), exists('up', to, inner)) : tree(inner));
  const counted = to === 'many' ? [count('up', fc.nat(2), own)] : [];
  const tests = () => leaves(own, step(own), step(own), step(step(own)), ...counted);
  const { missed, unknown } = compareWithAll(rows, tests, 500);
  expect(missed).toBeLessThan(5);
  expect(unknown).toBeLessThan(50);
});
