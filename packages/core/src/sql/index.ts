// The entry core/sql, for those who translate plans into queries.
export type { FieldTest } from '../conditions/condition';
export type { PlanFor } from '../lists/plan-types';
export { unknownName } from '../support/suggest';
export type { SqlBuilder } from './builder';
export type { ColumnType } from './column-types';
export { declareColumn } from './declared-column';
export { MAX_PLAN_VALUES, planToSql } from './plan-to-sql';
export { toPostgresDate } from './postgres-date';
export { type Dialect, refuseField, type SqlColumn } from './sql-column';
export { type ColumnTraits, checkTest } from './supported-tests';
export type { SqlWriter } from './writer';
