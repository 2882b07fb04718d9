export { unknownName } from '../suggest';
export {
  assertGuarded,
  isMarked,
  isOpen,
  isUnder,
  markRoute,
  type RouteRecord,
  recordRoute,
  unwrap,
} from './audit';
export { decideNow } from './decide-now';
export { createGate, type Gate } from './gate';
export type { Guard, GuardOptions, ParamsFunction } from './guard-types';
export { toPostgresDate } from './postgres-date';
export { type Audit, type AuditOptions, runAudit } from './run-audit';
export { planToSql, type SqlBuilder } from './sql';
export type { SqlColumn } from './sql-column';
export { HOOK_GRACE_MS, type Stop } from './stop';
