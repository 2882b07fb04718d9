// The entry core/sql, for those who translate plans into queries.

export { attachRows } from '../attached/attach';
export type { Keys, RowSource } from '../attached/source';
export type { FieldTest, RelationTest } from '../conditions/condition';
export { matchesCount } from '../conditions/match-types';
export type { PlanFor } from '../lists/plan-types';
export { unknownName } from '../support/suggest';
export type { AnyBuilder, Related, SqlBuilder } from './builder';
export type { ColumnType } from './column-types';
export { declareColumn } from './declared-column';
export type { SqlParts } from './parts';
export { planToSql, type Walk } from './plan-to-sql';
export { toPostgresDate } from './postgres-date';
export { type Dialect, refuseField, type SqlColumn } from './sql-column';
export { createSqlSource } from './sql-source';
export { type ColumnTraits, checkTest } from './supported-tests';
export { MAX_PLAN_VALUES } from './walker';
export type { SqlWriter } from './writer';
