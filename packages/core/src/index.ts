export { type BouncerOptions, createBouncer } from './bouncer';
export type { ActivityName, Bouncer, BouncerForUser, Checks, NameList } from './bouncer-types';
export type { Condition } from './conditions/condition';
export { day, decimal, field, known, type Operand } from './conditions/operands';
export { where } from './conditions/where';
export type { Where, WhereFor } from './conditions/where-types';
export type { Explanation } from './evaluator/explain';
export type { Trace } from './evaluator/trace';
export { authorizeFields, pickFields } from './fields/fields';
export { type AnyRow, anyRow, type WithAnyRow } from './lists/any-row';
export { batched } from './lists/batched';
export type { FilterOptions } from './lists/filter';
export type { Plan, PlannedRow, SomeRows } from './lists/plan-types';
export type { Attach, Attached, OrAttached, WithAttached } from './model/attached-types';
export type { Decision, Reason } from './model/decision';
export { type Denial, deny } from './model/deny';
export { EvaluationError, NotAuthenticatedError, NotAuthorizedError } from './model/errors';
export type { Given, NameOf, ParamsFor, WithUserGiven } from './model/params-types';
export type {
  Activities,
  Answer,
  Assertions,
  CanRule,
  LiteralParams,
  LiteralRule,
  NestedRule,
  ParamsByName,
  Rule,
  Tree,
  WrittenCan,
} from './model/rule-types';
export { type ActivitiesFor, activitiesFor } from './policy/activities-for';
export { allowGuests } from './policy/allow-guests';
export { around, type WrappedActivities } from './policy/around';
export { type AssertionCallback, fromCallback } from './policy/from-callback';
export { defineRoles, type Roles } from './policy/roles';
export { can, canAs } from './rules/can';
export { via, viaAncestors, viaEvery, viaSome } from './rules/via';
export { createSnapshot } from './snapshot/create-snapshot';
export type { Snapshot } from './snapshot/format';
