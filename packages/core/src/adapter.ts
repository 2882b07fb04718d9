export {
  assertGuarded,
  isMarked,
  isOpen,
  isUnder,
  markRoute,
  type RouteRecord,
  recordRoute,
  unwrap,
} from './audit/routes';
export { type Audit, type AuditOptions, runAudit } from './audit/run-audit';
export { decideNow } from './guards/decide-now';
export { createGate, type Gate } from './guards/gate';
export type { Guard, GuardOptions, GuardWithBouncer, ParamsFunction } from './guards/guard-types';
export { HOOK_GRACE_MS, type Stop } from './guards/stop';
export { watchReply } from './guards/watch-reply';
export type { PlanFor } from './lists/plan-types';
export { withCondition } from './lists/with-condition';
export { isRefusal } from './model/errors';
export type { SqlBuilder } from './sql/builder';
export { type ColumnTraits, checkTest, type FieldTest } from './sql/check-test';
export { type ColumnType, declareColumn } from './sql/declared-column';
export type { Dialect } from './sql/dialect';
export { MAX_PLAN_VALUES, planToSql } from './sql/plan-to-sql';
export { toPostgresDate } from './sql/postgres-date';
export { refuseField, type SqlColumn } from './sql/sql-column';
export type { SqlWriter } from './sql/writer';
export { unknownName } from './support/suggest';
