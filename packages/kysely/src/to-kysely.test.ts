// Names and column types. That queries find the right rows is tested on real databases, in packages/internal/conformance.
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import { expect, it } from 'vitest';
import { toKysely } from './index';

const db = new Kysely({ dialect: new PostgresDialect({}), plugins: [new CamelCasePlugin()] });
const before = (field, value) => ({
  kind: 'some',
  condition: { kind: 'compare', field, operator: 'lt', value },
});
const isNull = (field) => ({ kind: 'some', condition: { kind: 'null', field } });

it.each([
  ['app.posts', 'ownerId', '("app"."posts"."owner_id" is null)'],
  ['posts as p', 'ownerId', '("p"."owner_id" is null)'],
  ['posts', 'a" or "b', '("posts"."a"" or ""b" is null)'],
])('names a column of %s', (table, field, text) => {
  expect(toKysely(isNull(field), table).compile(db).sql).toBe(text);
});

it.each([
  ['timestamp', new Date(1500)],
  ['day', '1970-01-02'],
  ['iso', '1970-01-01T00:00:01.500Z'],
  ['milliseconds', 1500],
  ['seconds', 2],
])('binds a date for a column of %s', (at, stored) => {
  expect(toKysely(before('at', new Date(1500)), 'posts', { columns: { at } }).compile(db).parameters).toEqual(
    [stored],
  );
});

it('refuses a bad table, option or column type', () => {
  expect(() => toKysely(isNull('a'))).toThrow(/name or alias/);
  expect(() => toKysely(isNull('a'), 'posts', { colums: {} })).toThrow('Did you mean "columns"?');
  expect(() => toKysely(isNull('a'), 'posts', { columns: { a: 'strng' } })).toThrow('Did you mean "string"?');
});
