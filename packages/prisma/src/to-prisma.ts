import type { Condition, Plan } from '@bouncer/core';
import { MAX_PLAN_VALUES, type PlanFor, unknownName } from '@bouncer/core/sql';
import { fieldToFilter } from './field-to-filter';
import { findProviderProblem, type PrismaField, type PrismaModel } from './model';
import { type Filter, joinFilters, negateFilter, type Where } from './where';

type Model = PrismaModel<unknown>;

/**
 * Turns a plan into a model's `where`, on PostgreSQL. Combine it with your own under `AND`. It throws on what Prisma
 * cannot test exactly.
 *
 * @example
 * const page = await prisma.post.findMany({ where: toPrisma(plan, schema.Post), take: 20 });
 */
export function toPrisma<Where, Field extends string, Row = unknown>(
  plan: PlanFor<Row, Record<Field, unknown>>,
  model: PrismaModel<Where, Field>,
): NoInfer<Where> {
  if (!model?.fields || model.version !== 1)
    throw new TypeError(
      'The second argument of toPrisma must be a model of the schema that this version of bouncer-prisma generates, such as schema.Post',
    );
  const problem = findProviderProblem(model.provider);
  if (problem) throw new TypeError(problem);
  const filter = translatePlan(plan as Plan, model);
  // From 32,766 values Prisma splits a query, and a NOT then lets in the rows that it should leave out.
  if (countValues(filter) > MAX_PLAN_VALUES)
    throw new RangeError(
      `The plan has more than ${MAX_PLAN_VALUES} values, the limit for one query; use a relation in place of the list, or page with filter()`,
    );
  // Under AND, so that a field of the caller's own that is spread beside it overwrites nothing.
  // Prisma will not split a query that has a `notIn`, however many values the caller adds.
  return { AND: [toWhere(filter, model), toWhere(true, model)] } as Where;
}

function translatePlan(plan: Plan, model: Model): Filter {
  if (plan?.kind === 'all' || plan?.kind === 'none') return plan.kind === 'all';
  if (plan?.kind === 'some') return translate(plan.condition, model);
  throw new TypeError('The plan must be the result of await bouncer.plan()');
}

function translate(condition: Condition, model: Model): Filter {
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
    case 'ancestors':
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

function translateRelation(
  { relation, to, condition }: Extract<Condition, { kind: 'exists' }>,
  model: Model,
): Filter {
  const relations = Object.entries(model.fields).filter(([, { kind }]) => kind === 'object');
  const field = relations.find(([name]) => name === relation)?.[1];
  if (!field)
    throw unknownName(
      'relation',
      relation,
      relations.map(([name]) => name),
      `${model.name} has none of that name. If you have added it, run prisma generate.`,
    );
  if (field.isList !== (to === 'many'))
    throw new TypeError(
      `The relation "${relation}" is to ${field.isList ? 'many rows; test it with some' : 'one row; test it with is'}`,
    );
  const related = model.models()[field.type] as Model;
  const inner = condition ? translate(condition, related) : true;
  return inner !== false && { [relation]: { [field.isList ? 'some' : 'is']: inner === true ? {} : inner } };
}

/** An empty list is a constant that Prisma keeps, under NOT and inside OR too. */
function toWhere(filter: Filter, { name, fields }: Model): Where {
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
