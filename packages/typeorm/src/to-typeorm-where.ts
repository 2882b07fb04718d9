import type { Plan } from '@bouncer/core';
import type { PlanFor } from '@bouncer/core/sql';
import {
  And,
  Equal,
  type FindOperator,
  type FindOptionsWhere,
  InstanceChecker,
  type ObjectLiteral,
  Or,
  Raw,
  type Repository,
} from 'typeorm';
import { tableOf } from './builder';
import { type TypeOrmOptions, translate } from './translate';

/**
 * Turns a plan into a `where` for a repository's `find`, `count`, `update` and `delete`. Give conditions of your
 * own as `own`. The result is an array, so that spreading it into an object fails, and cannot overwrite the check.
 * It throws on what the database cannot test exactly.
 *
 * @example
 * const drafts = await posts.find({ where: toTypeOrmWhere(plan, posts, { status: 'draft' }), take: 20 });
 */
export function toTypeOrmWhere<Entity extends ObjectLiteral, Row = unknown>(
  plan: PlanFor<Row, Entity>,
  repository: Repository<Entity>,
  own: FindOptionsWhere<NoInfer<Entity>> | FindOptionsWhere<NoInfer<Entity>>[] = {},
  options: TypeOrmOptions = {},
): FindOptionsWhere<Entity>[] {
  const metadata = repository?.metadata;
  if (!metadata?.columns) throw new TypeError('The second argument of toTypeOrmWhere must be a repository');
  const { driver } = repository.manager.connection;
  // A `where` has no place for SQL but under a column. A transformer would be given the SQL as a value.
  const carrier = metadata.columns.find(
    (column) =>
      !column.transformer &&
      !column.embeddedMetadata &&
      !column.relationMetadata &&
      !column.isVirtual &&
      !column.isVirtualProperty,
  )?.propertyName;
  if (!carrier)
    throw new TypeError(`${metadata.name} has no plain column to carry a condition; use toTypeOrm`);

  const { sqlFor, parameters } = translate(plan as Plan, driver, metadata, true, options);
  const allowed = Raw((path) => {
    // In an update or a delete the path has no alias, and a bare column would be captured by a subquery.
    const alias = path.slice(0, -carrier.length - 1);
    const owner = path === carrier ? tableOf(driver, metadata) : driver.escape(alias);
    // Under another entity's `where`, this table is outer-joined, and a row that is missing is not an allowed one.
    const key = metadata.primaryColumns[0]?.databaseName;
    return key ? `(${owner}.${driver.escape(key)} IS NOT NULL AND ${sqlFor(owner)})` : sqlFor(owner);
  }, parameters);

  const alternatives = [own].flat().map((where) => inParentheses(where)) as ObjectLiteral[];
  if (alternatives.length === 0)
    throw new TypeError(
      'The third argument of toTypeOrmWhere is an empty array, which TypeORM takes for every row',
    );
  return alternatives.map((where) => ({
    ...where,
    [carrier]: carrier in where ? And(toOperator(carrier, where[carrier]), allowed) : allowed,
  })) as never;
}

/** TypeORM puts none around a `Raw`, so an OR in one would reach past the check. */
function inParentheses(value: unknown, above: readonly unknown[] = []): unknown {
  const isLeaf = typeof value !== 'object' || value === null || ArrayBuffer.isView(value);
  if (isLeaf || above.includes(value)) return value;
  const convert = (inner: unknown) => inParentheses(inner, [...above, value]);
  if (Array.isArray(value)) return value.map(convert);
  if (InstanceChecker.isFindOperator(value)) {
    const { type, getSql = (path) => `${path} = ${value.value}`, objectLiteralParameters = {} } = value;
    if (type === 'and' || type === 'or') return (type === 'and' ? And : Or)(...value.value.map(convert));
    return type === 'raw' ? Raw((path) => `(${getSql(path)})`, objectLiteralParameters) : value;
  }
  // An instance of a class may be a filter. One with nothing to convert, such as a date, stays what it is.
  const entries = Object.entries(value).map(([key, inner]) => [key, convert(inner)] as const);
  return entries.every(([key, inner]) => inner === Reflect.get(value, key))
    ? value
    : Object.fromEntries(entries);
}

function toOperator(field: string, value: unknown): FindOperator<unknown> {
  if (value === undefined || value === null)
    throw new TypeError(`The condition on "${field}" is ${value}; give a value, or IsNull()`);
  return InstanceChecker.isFindOperator(value) ? value : Equal(value);
}
