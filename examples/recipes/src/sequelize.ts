import type { Plan } from '@bouncer/core';
import { literal, Op, type Sequelize, type WhereOptions } from 'sequelize';
import { type Table, toSql } from './pg';

/** A `where` for `findAll`, `count`, `update` and `destroy`, on a model whose key is `id`. */
export function toSequelize(sequelize: Sequelize, plan: Plan, root: Table): WhereOptions {
  // Sequelize cannot bind values in an update, and reads a $ there as its own, so each value goes in as hex.
  const asHex = (value: unknown) =>
    Buffer.from(value instanceof Date ? value.toISOString() : `${value}`).toString('hex');
  const allowed = toSql(plan, root, (value) => `E'${asHex(value).replace(/../g, '\\x$&')}'`);
  // A subquery, since the table has an alias in some statements and none in others.
  const table = sequelize.getQueryInterface().quoteIdentifier(root.table);
  return { [Op.and]: [{ id: { [Op.in]: literal(`(select id from ${table} where ${allowed})`) } }] };
}
