// TypeORM joins a builder's conditions with no parentheses, and lets a later call replace them. Either undoes a check.
import type { ObjectLiteral, QueryBuilder } from 'typeorm';

type Builder = QueryBuilder<ObjectLiteral>;
type State = Builder['expressionMap'];
type Clause = State['wheres'][number];

interface Check {
  readonly sql: string;
  /** Whether the SQL is right only for a query that leaves soft-deleted rows out. */
  readonly needsLiveRows: boolean;
  /** Whether the query has used it as a value, such as a flag for each row. It then need not be a filter. */
  isValue?: boolean;
}

const CHECKS = Symbol.for('bouncer.typeorm.checks');

/** Makes sure that `sql` is added to the builder's query, and stays in force there and in every copy of it. */
export function guardBuilder(builder: Builder, sql: string, needsLiveRows: boolean): void {
  const state = builder.expressionMap;
  checksOf(state).push({ sql, needsLiveRows });
  groupFirst(state.wheres, state.wheres.length);
  const outer = outerBuilderOf(builder);
  if (outer) guardBuilder(outer, sql, needsLiveRows);
}

const checksOf = (state: State): Check[] => Reflect.get(state, CHECKS) ?? guardState(state);

/** It watches the builder's state and not its methods, since that is all that a copy gets, however it is made. */
function guardState(state: State): Check[] {
  const checks: Check[] = [];
  const { clone } = state;
  let { wheres, selects, withDeleted, extraAppendedAndWhereCondition } = state;
  let isCloning = false;

  const hasCheck = (clauses: Clause[]) => checks.some(({ sql }) => holds(clauses, sql));
  function isolateChecks(): void {
    for (const { sql } of checks) isolate(wheres, sql);
  }
  function noteValues(): void {
    const values = valuesOf(state);
    for (const check of checks) check.isValue ||= holds(values, check.sql);
  }
  function push(this: Clause[], clause: Clause): number {
    if (clause.type === 'or' && hasCheck(this)) throw undoingError('orWhere');
    Array.prototype.push.call(this, clause);
    isolateChecks();
    return this.length;
  }
  const watch = (clauses: Clause[]) =>
    Object.defineProperty(clauses, 'push', { value: push, configurable: true });
  watch(wheres);

  Object.defineProperties(state, {
    [CHECKS]: { value: checks },
    wheres: {
      get: () => wheres,
      set(next: Clause[]) {
        if (hasCheck(wheres)) throw undoingError('where');
        wheres = watch(next);
        isolateChecks();
      },
    },
    selects: {
      get: () => selects,
      set(next: State['selects']) {
        noteValues();
        selects = next;
      },
    },
    withDeleted: {
      get: () => withDeleted,
      set(next: boolean) {
        if (next && checks.some(({ needsLiveRows }) => needsLiveRows))
          throw new Error(
            'Call withDeleted() before toTypeOrm(), since the query for viaAncestors depends on it',
          );
        withDeleted = next;
      },
    },
    // Every kind of query reads this as it writes its WHERE.
    extraAppendedAndWhereCondition: {
      get() {
        noteValues();
        const isUsed = ({ sql, isValue }: Check) => isValue || holds(filtersOf(state), sql);
        if (isCloning || checks.every(isUsed)) return extraAppendedAndWhereCondition;
        throw new Error(
          'The result of toTypeOrm() was not added to this query, or has been dropped from it. Write builder.andWhere(toTypeOrm(plan, builder))',
        );
      },
      set(next: string) {
        extraAppendedAndWhereCondition = next;
      },
    },
    clone: {
      value(): State {
        isCloning = true;
        const copy = clone.call(state);
        isCloning = false;
        checksOf(copy).push(...checks.map((check) => ({ ...check })));
        return copy;
      },
    },
  });
  return checks;
}

/** A write drops its joins and its HAVING. */
function filtersOf({ queryType, wheres, havings, joinAttributes }: State): unknown[] {
  if (queryType !== 'select') return wheres;
  return [wheres, joinAttributes, havings.some(({ type }) => type === 'or') ? [] : havings];
}

function valuesOf({ selects, orderBys, groupBys, valuesSet = {} }: State): unknown[] {
  const assigned = Object.values(valuesSet).map((value) =>
    typeof value === 'function' ? value() : undefined,
  );
  return [selects.map(({ selection }) => selection), Object.keys(orderBys), groupBys, assigned];
}

function undoingError(method: string): Error {
  return new Error(
    `${method}() after toTypeOrm() would undo the permission check. Use andWhere(), with Brackets for an OR`,
  );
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
  const { condition, parameters } = Object(clause);
  return !!(condition ?? parameters) && holds(condition ?? parameters, sql);
}
