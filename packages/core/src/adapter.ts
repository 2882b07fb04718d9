export { isUnder } from './audit/paths';
export {
  assertGuarded,
  isMarked,
  isOpen,
  markRoute,
  type RouteRecord,
  recordRoute,
} from './audit/routes';
export { type Audit, type AuditOptions, runAudit } from './audit/run-audit';
export { unwrap } from './audit/tracers';
export { decideNow } from './guards/decide-now';
export { type Checkpoint, createGate, type Gate, type GateWithLists } from './guards/gate';
export type {
  Guard,
  GuardOptions,
  GuardWithBouncer,
  GuardWithLists,
  ListParamsFunction,
  ParamsFunction,
} from './guards/guard-types';
export { HOOK_GRACE_MS, type Stop } from './guards/stop';
export { watchReply } from './guards/watch-reply';
export { saveHeaders, watchResponse } from './guards/watch-response';
export { withCondition } from './lists/with-condition';
export { isRefusal } from './model/errors';
// These stay for the programs that import them from here. A translator uses core/sql.
export {
  type AnyBuilder,
  type ColumnTraits,
  type ColumnType,
  checkTest,
  type Dialect,
  declareColumn,
  type FieldTest,
  MAX_PLAN_VALUES,
  type PlanFor,
  planToSql,
  type Related,
  refuseField,
  type SqlBuilder,
  type SqlColumn,
  type SqlParts,
  type SqlWriter,
  toPostgresDate,
  unknownName,
} from './sql';
export { checkOptions } from './support/options';
