import type { Plan } from '@bouncer/core';
import { checkOptions } from '@bouncer/core/adapter';
import type { PlanFor } from '@bouncer/core/sql';
import { checkModel, type Model, type PrismaModel } from './model';
import { findRoom, toWhere, translate } from './translate';
import type { Filter } from './where';

/**
 * Turns a plan into a model's `where`, on PostgreSQL or SQLite. Give a condition of your own as the option `where`.
 * It throws on what Prisma cannot test exactly.
 *
 * @example
 * const drafts = await prisma.post.findMany({ where: toPrisma(plan, schema.Post, { where: { status: 'draft' } }) });
 */
export function toPrisma<Where, Field extends string, Row = unknown>(
  plan: PlanFor<Row, Record<Field, unknown>>,
  model: PrismaModel<Where, Field>,
  options: { readonly where?: NoInfer<Where> | undefined } = {},
): NoInfer<Where> {
  checkModel('toPrisma', model);
  checkOptions(options, { where: ['an object', isObject] });
  const filter = translatePlan(plan as Plan, model);
  findRoom(filter, model);
  // The caller's fields stay at the top, where Prisma reads an empty OR as no rows. Nested, it would drop that.
  const { AND: own = [], ...fields } = (options.where ?? {}) as { AND?: unknown };
  // Under AND, so that a field of the caller's own that is spread beside it overwrites nothing.
  // Prisma will not split a query that has a `notIn`, however many values the caller adds.
  return { ...fields, AND: [toWhere(filter, model), toWhere(true, model), ...[own].flat()] } as Where;
}

const isObject = (value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !('then' in value);

function translatePlan(plan: Plan, model: Model): Filter {
  if (plan?.kind === 'all' || plan?.kind === 'none') return plan.kind === 'all';
  if (plan?.kind === 'some') return translate(plan.condition, model);
  throw new TypeError('The plan must be the result of await bouncer.plan()');
}
