// TypeORM joins a builder's conditions with no parentheses, and lets a later call replace them. Either undoes a check.
import type { ObjectLiteral, QueryBuilder } from 'typeorm';

type Builder = QueryBuilder<ObjectLiteral>;
type Clause = Builder['expressionMap']['wheres'][number];

const UNDOING = ['where', 'orWhere', 'whereInIds', 'orWhereInIds'];
const COPYING = ['clone', 'select', 'update', 'delete', 'softDelete', 'restore'];

/** Keeps `sql` in force once it is among the builder's conditions, and among those of the builders that are made from it. */
export function guardBuilder(builder: Builder, sql: string, needsLiveRows: boolean): void {
  function wrap(method: string, around: (call: () => unknown) => unknown): void {
    const original = Reflect.get(builder, method);
    const value = (...args: unknown[]) => around(() => Reflect.apply(original, builder, args));
    Object.defineProperty(builder, method, { value, configurable: true, writable: true });
  }

  for (const method of UNDOING) {
    wrap(method, (call) => {
      if (!holds(builder.expressionMap.wheres, sql)) return call();
      throw new Error(
        `${method}() after toTypeOrm() would undo the permission check. Use andWhere(), with Brackets for an OR`,
      );
    });
  }
  for (const method of COPYING) {
    wrap(method, (call) => {
      const copy = call() as Builder;
      if (copy !== builder) guardBuilder(copy, sql, needsLiveRows);
      return copy;
    });
  }
  // A check may be added inside Brackets, or by a call that is under way, so the last word is at getQuery.
  for (const method of ['andWhere', 'getQuery']) {
    wrap(method, (call) => {
      isolate(builder.expressionMap.wheres, sql);
      const result = call();
      isolate(builder.expressionMap.wheres, sql);
      return result;
    });
  }
  if (needsLiveRows) {
    wrap('withDeleted', () => {
      throw new Error(
        'Call withDeleted() before toTypeOrm(), since the query for viaAncestors depends on it',
      );
    });
  }
  const { wheres } = builder.expressionMap;
  groupFirst(wheres, wheres.length);
  const outer = outerBuilderOf(builder);
  if (outer) guardBuilder(outer, sql, needsLiveRows);
}

/** For the builder inside Brackets, the one that it adds to. A subquery has a parent too, but is a query of its own. */
export function outerBuilderOf(builder: Builder): Builder | undefined {
  return builder.expressionMap.subQuery ? undefined : Reflect.get(builder, 'parentQueryBuilder');
}

/** Puts in parentheses whatever stands beside the check, at every depth, so that no OR reaches past it. */
function isolate(condition: unknown, sql: string): void {
  if (typeof condition === 'string' || !holds(condition, sql)) return;
  if (!Array.isArray(condition)) {
    isolate((condition as Clause).condition, sql);
    return;
  }
  const clauses: Clause[] = condition;
  const check = clauses.findLastIndex((clause) => holds(clause, sql));
  if (check > 1 && clauses[check]?.type === 'and') groupFirst(clauses, check);
  for (const clause of clauses) {
    isolate(clause.condition, sql);
    if (clauses.length > 1 && (clause.condition as { operator?: string }).operator !== 'brackets')
      clause.condition = inBrackets([{ type: 'simple', condition: clause.condition }]);
  }
}

/** In place, since a call that is under way may already hold the array. */
function groupFirst(clauses: Clause[], count: number): void {
  if (count > 0) clauses.unshift({ type: 'simple', condition: inBrackets(clauses.splice(0, count)) });
}

const inBrackets = (condition: Clause[]): Clause['condition'] => ({ operator: 'brackets', condition });

function holds(clause: unknown, sql: string): boolean {
  if (typeof clause === 'string') return clause.includes(sql);
  if (Array.isArray(clause)) return clause.some((inner) => holds(inner, sql));
  return !!clause && holds((clause as { condition?: unknown }).condition, sql);
}
