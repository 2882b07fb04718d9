// Column types. That queries find the right rows is tested on real databases, in packages/internal/conformance.

import * as pg from 'drizzle-orm/pg-core';
import { int, singlestoreTable } from 'drizzle-orm/singlestore-core';
import { expect, it } from 'vitest';
import { toDrizzle } from './index';

const table = pg.pgSchema('app').table('things', {
  bigId: pg.bigint({ mode: 'bigint' }).notNull(),
  key: pg.uuid(),
  price: pg.numeric(),
  code: pg.char({ length: 3 }),
  data: pg.jsonb(),
  own: pg
    .customType({ dataType: () => 'text', toDriver: (value) => `#${value}` })()
    .notNull(),
});
const equals = (field, value) => ({
  kind: 'some',
  condition: { kind: 'compare', field, operator: 'eq', value },
});
const compile = (plan, options) =>
  new pg.PgDialect({ casing: 'snake_case' }).sqlToQuery(toDrizzle(plan, table, options));

it("keeps the schema, the casing and a custom type's own encoding", () => {
  expect(compile(equals('bigId', 5n))).toMatchObject({
    sql: '("app"."things"."big_id" = $1 and "app"."things"."big_id" is not null)',
    params: [5n],
  });
  expect(compile(equals('own', 1)).params).toEqual(['#1']);
  const relations = { twin: { table, on: { bigId: 'bigId' } } };
  expect(
    compile({ kind: 'some', condition: { kind: 'exists', relation: 'twin', to: 'one' } }, { relations }).sql,
  ).toBe(
    '(exists (select 1 from "app"."things" as "bouncer1" where ("bouncer1"."big_id" = "app"."things"."big_id")))',
  );
});

it.each([
  ['bigId', 5, /holds a bigint/],
  ['key', 'ABC', /UUID in lower case/],
  ['price', '1.0', /compares its type differently/],
  ['code', 'a', /compares its type differently/],
  ['data', 'a', /compares its type differently/],
])('refuses to compare %s with %s', (field, value, message) => {
  expect(() => compile(equals(field, value))).toThrow(message);
});

it('refuses SingleStore, and what is no table', () => {
  expect(() => toDrizzle(equals('id', 1), singlestoreTable('things', { id: int() }))).toThrow(
    /SQLite and MySQL/,
  );
  expect(() => toDrizzle({ kind: 'all' }, 'things')).toThrow(/Drizzle table/);
});
