import type { Plan } from '@bouncer/core';
import type { Knex } from 'knex';
import { type Table, toSql } from './pg';

/** For `knex('posts').where()`. */
export function toKnex(knex: Knex, plan: Plan, root: Table): Knex.Raw {
  const values: unknown[] = [];
  const allowed = toSql(plan, root, (value) => `\0${values.push(value) - 1}\0`);
  // Knex takes its values in the order of the text. Its named ones would misread a cast such as ::jsonb.
  const bindings = [...allowed.matchAll(/\0(\d+)\0/g)].map(([, position]) => values[Number(position)]);
  return knex.raw(allowed.replace(/\0\d+\0/g, '?'), bindings as Knex.RawBinding[]);
}
