// The text of the SQL. That it finds the right rows is tested on real databases, in packages/internal/conformance.
import { expect, it } from 'vitest';
import { planToSql, toPostgresDate } from '../adapter';
import { negateCondition } from '../conditions/condition';
import { parseWhere } from '../conditions/parse-where';

const COLUMNS = {
  id: { notNull: true, type: 'number' },
  key: { type: 'uuid', notNull: true },
  json: { type: 'unsupported' },
  at: { notNull: true },
  second: { notNull: true, stepMs: 1000 },
};
const builder = {
  column: ({ table }, field, alias) => ({
    sql: [`${alias ?? table}.${field}`],
    ...COLUMNS[field],
    bind: (value) => [`<${value instanceof Date ? +value : value}>`],
  }),
  from: ({ table }, alias) => [`${table} ${alias}`],
};
const posts = {
  table: 'p',
  on: { id: 'parentId' },
  relations: { loose: { table: 'x', on: {} }, bare: { table: 'x' } },
};
posts.relations.parent = posts;
const textOf = (plan) => planToSql(plan, posts, builder).join('');
const sqlOf = (condition) => textOf({ kind: 'some', condition });
const uuid = '0a1b2c3d-0000-4000-8000-00000000000f';

it('gives an expression for all and for none', () => {
  expect([textOf({ kind: 'all' }), textOf({ kind: 'none' })]).toEqual(['(1 = 1)', '(1 = 0)']);
});

it.each([
  [{ a: 1 }, '(p.a = <1> and p.a is not null)', '(p.a <> <1> or p.a is null)'],
  [{ a: null }, '(p.a is null)', '(p.a is not null)'],
  [{ key: uuid }, `(p.key = <${uuid}>)`, `(p.key <> <${uuid}>)`],
  [{ id: { lt: 1, lte: 2 } }, '((p.id < <1>) and (p.id <= <2>))', '((p.id >= <1>) or (p.id > <2>))'],
  [{ id: { gt: 1, gte: 2 } }, '((p.id > <1>) and (p.id >= <2>))', '((p.id <= <1>) or (p.id < <2>))'],
  [{ id: { in: [1, 2] } }, '(p.id in (<1>, <2>))', '(p.id not in (<1>, <2>))'],
  [{ id: { in: [null] } }, '((p.id is null) or ((1 = 0)))', '((p.id is not null) and ((1 = 1)))'],
  [{ at: { in: [new Date(5)] } }, '(((p.at >= <5> and p.at < <6>)))', '(((p.at < <5> or p.at >= <6>)))'],
  [
    { at: { lt: new Date(5), lte: new Date(5) } },
    '((p.at < <5>) and (p.at < <6>))',
    '((p.at >= <5>) or (p.at >= <6>))',
  ],
  [
    { at: { gt: new Date(5), gte: new Date(5) } },
    '((p.at >= <6>) and (p.at >= <5>))',
    '((p.at < <6>) or (p.at < <5>))',
  ],
  [{ second: { lt: new Date(1500) } }, '(p.second < <2000>)', '(p.second >= <2000>)'],
])('translates %o and its negation', (where, plain, negated) => {
  expect([sqlOf(parseWhere(where)), sqlOf(negateCondition(parseWhere(where)))]).toEqual([plain, negated]);
});

it("keeps a builder's pieces out of the text", () => {
  expect(
    planToSql({ kind: 'some', condition: parseWhere({ id: { lt: 1, gt: 2 } }) }, posts, builder),
  ).toEqual(['((', ['p.id'], ' < ', ['<1>'], ') and (', ['p.id'], ' > ', ['<2>'], '))']);
});

it('gives each subquery a name of its own', () => {
  expect(sqlOf(parseWhere({ parent: { is: { id: 1, parent: { is: null } } } }))).toBe(
    '(exists (select 1 from p bouncer1 where (bouncer1.id = p.parentId and ((bouncer1.id = <1>) and ' +
      '(not exists (select 1 from p bouncer2 where (bouncer2.id = bouncer1.parentId)))))))',
  );
});

it('keeps every operand of a long chain, in shallow groups', () => {
  const text = sqlOf({ kind: 'and', conditions: Array.from({ length: 17 }, (_, id) => parseWhere({ id })) });
  expect(text.match(/\d+/g).map(Number)).toEqual([...Array(17).keys()]);
  expect(text).toContain('<7>)) and ((p.id = <8>');
});

it.each([
  [{ id: '5' }, /holds a number, and the value is a string/],
  [{ id: { notIn: ['5'] } }, /holds a number/],
  ...[uuid.toUpperCase(), `{${uuid}`, `${uuid}}`].map((key) => [{ key }, /lower case/]),
  [{ json: 1 }, /only a test for null/],
  [{ a: 'x\0' }, /NUL/],
  [{ a: '\ud800' }, /surrogate/],
  [{ parnt: { is: null } }, /Did you mean "parent".*"relations" option/],
  [{ constructor: { is: null } }, /Unknown relation/],
  [{ loose: { is: null } }, /needs "on"/],
  [{ bare: { is: null } }, /needs "on"/],
  [{ id: { in: [...Array(32_001).keys()] } }, /more than 32000 values/],
])('refuses what a database would read its own way (%#)', (where, message) => {
  expect(() => sqlOf(parseWhere(where))).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message) }),
  );
});

it.each([
  [undefined],
  [Promise.resolve({ kind: 'all' })],
  [{ kind: 'some', condition: { kind: 'raw' } }],
  [{ kind: 'some', condition: { kind: 'compare', field: 'a', operator: 'eq' } }],
])('refuses %j for a plan', (plan) => expect(() => textOf(plan)).toThrow(/plan\(\)/));

it("uses a column's own tests, and counts their values", () => {
  const own = {
    ...builder,
    column: (...args) => ({
      ...builder.column(...args),
      loadsAsNull: ['blank'],
      isOneOf: (values, bind) => ([0, 2].includes(values[0]) ? [`among ${values.map(bind)}`] : undefined),
      compare: (sign, value, bind) =>
        value instanceof Date ? [`${sign === '<' ? 'before' : 'from'} ${bind(value)}`] : undefined,
    }),
  };
  const text = (where) => planToSql({ kind: 'some', condition: parseWhere(where) }, posts, own).join('');
  expect(
    [
      { a: null },
      { a: { ne: null } },
      { id: 2 },
      { id: { notIn: [2, 3] } },
      { id: 1 },
      { id: { lt: 2 } },
      { id: { in: [] } },
      { at: new Date(5) },
    ].map(text),
  ).toEqual([
    '(p.a is null or (blank))',
    '(p.a is not null and not (blank))',
    '((among <2>))',
    '(not (among <2>,<3>))',
    '(p.id = <1>)',
    '(p.id < <2>)',
    '((1 = 0))',
    '(((from <5>) and (before <6>)))',
  ]);
  expect(() => text({ id: { in: [...Array(32_001).keys()] } })).toThrow(/more than 32000/);
});

it('lets a builder write its own subqueries', () => {
  const own = {
    column: builder.column,
    subquery: ({ table }, alias, where) => [`{${table} ${alias} ${where.join('')}}`],
  };
  expect(
    planToSql({ kind: 'some', condition: parseWhere({ parent: { is: null } }) }, posts, own).join(''),
  ).toBe('(not exists {p bouncer1 (bouncer1.id = p.parentId)})');
});

it('knows that no date is after the last that a Date can hold', () => {
  const last = new Date(8.64e15);
  expect([sqlOf(parseWhere({ at: { gt: last } })), sqlOf(parseWhere({ at: { lte: last } }))]).toEqual([
    '((1 = 0))',
    '((1 = 1))',
  ]);
});

it.each([
  ['2026-01-02T03:04:05.006Z', '2026-01-02T03:04:05.006Z'],
  ['0001-01-01T00:00:00.000Z', '0001-01-01T00:00:00.000Z'],
  ['+010000-01-01T00:00:00.000Z', '10000-01-01T00:00:00.000Z'],
  ['0000-12-31T00:00:00.000Z', '0001-12-31T00:00:00.000Z BC'],
  ['-004713-11-24T00:00:00.000Z', '4714-11-24T00:00:00.000Z BC'],
  ['-004713-11-23T23:59:59.999Z', '-infinity'],
])('writes %s for PostgreSQL', (iso, text) => expect(toPostgresDate(new Date(iso))).toBe(text));
