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
export type { Guard, GuardOptions, ParamsFunction } from './guards/guard-types';
export { HOOK_GRACE_MS, type Stop } from './guards/stop';
export { watchReply } from './guards/watch-reply';
export { isRefusal } from './model/errors';
export type { SqlColumn } from './sql/column';
export { planToSql, type SqlBuilder } from './sql/plan-to-sql';
export { toPostgresDate } from './sql/postgres-date';
export { unknownName } from './support/suggest';
