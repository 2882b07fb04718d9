// From a condition to a filter.
import type { Condition } from '@bouncer/core';
import { MAX_PLAN_VALUES, unknownName } from '@bouncer/core/sql';
import { fieldToFilter } from './field-to-filter';
import type { Model, PrismaField } from './model';
import { MAX_SQLITE_VALUES } from './sqlite';
import { type Filter, joinFilters, negateFilter, type Where } from './where';

export function translate(condition: Condition, model: Model): Filter {
  switch (condition.kind) {
    case 'and':
    case 'or':
      return joinFilters(
        condition.kind === 'and' ? 'AND' : 'OR',
        condition.conditions.map((part) => translate(part, model)),
      );
    case 'not':
      return negateFilter(translate(condition.condition, model));
    case 'exists':
      return translateRelation(condition, model);
    case 'count':
      throw new TypeError(
        `Prisma's where cannot test the count of "${condition.relation}". Keep the number in a column, or look the ids up in an async where()`,
      );
    case 'ancestors':
    case 'ancestorsUntil':
      throw new TypeError(
        `Prisma has no recursive query for viaAncestors("${condition.relation}"). Keep each row's ancestors in a relation or an array, or look the ids up in an async where()`,
      );
    case 'null':
    case 'compare':
    case 'in':
    case 'text':
    case 'array':
    case 'json':
    case 'decimal':
    case 'day':
    case 'fields':
      return fieldToFilter(model, condition);
    default:
      throw new TypeError(
        `The condition has an unknown kind, "${Object(condition satisfies never).kind}"; pass the result of plan() unchanged`,
      );
  }
}

/** It throws unless the model has the relation, and it leads to as many rows as any `to` says. */
export function relationOf(model: Model, relation: string, to?: 'one' | 'many'): PrismaField {
  const relations = Object.entries(model.fields).filter(([, { kind }]) => kind === 'object');
  const field = relations.find(([name]) => name === relation)?.[1];
  if (!field)
    throw unknownName(
      'relation',
      relation,
      relations.map(([name]) => name),
      `${model.name} has none of that name. If you have added it, run prisma generate.`,
    );
  if (to && field.isList !== (to === 'many'))
    throw new TypeError(
      `The relation "${relation}" is to ${field.isList ? 'many rows; test it with some' : 'one row; test it with is'}`,
    );
  return field;
}

function translateRelation(
  { relation, to, condition }: Extract<Condition, { kind: 'exists' }>,
  model: Model,
): Filter {
  const field = relationOf(model, relation, to);
  const related = model.models()[field.type] as Model;
  const inner = condition ? translate(condition, related) : true;
  return inner !== false && { [relation]: { [field.isList ? 'some' : 'is']: inner === true ? {} : inner } };
}

/** An empty list is a constant that Prisma keeps, under NOT and inside OR too. */
export function toWhere(filter: Filter, { name, fields }: Model): Where {
  if (typeof filter !== 'boolean') return filter;
  const takesIn = ({ isList, kind, type }: PrismaField) =>
    !isList && /^(scalar|enum)$/.test(kind) && !/^(Json|Boolean)$/.test(type);
  const key = Object.keys(fields).find((each) => takesIn(fields[each] as PrismaField));
  if (!key) throw new TypeError(`The model ${name} has no field that takes "in"`);
  return { [key]: { [filter ? 'notIn' : 'in']: [] } };
}

function countValues(filter: unknown): number {
  // A date has `toJSON` too.
  if (typeof filter !== 'object' || filter === null || 'toJSON' in filter) return 1;
  return Object.values(filter).reduce((count: number, inner) => count + countValues(inner), 0);
}

/** How many more values a query with this filter can take. It throws if the filter itself has too many. */
export function findRoom(filter: Filter, { provider }: Model): number {
  // Past its limit Prisma splits a query, and a NOT then lets in the rows that it should leave out.
  const limit = provider === 'sqlite' ? MAX_SQLITE_VALUES : MAX_PLAN_VALUES;
  const room = limit - countValues(filter);
  if (room >= 0) return room;
  throw new RangeError(
    `The plan has more than ${limit} values, the limit for one query; use a relation in place of the list, or page with filter()`,
  );
}
