export { type BouncerOptions, createBouncer } from './bouncer';
export type { ActivityName, Bouncer, NameList } from './bouncer-types';
export type { Condition } from './conditions/condition';
export { where } from './conditions/where';
export type { Where, WhereFor } from './conditions/where-types';
export type { Explanation } from './evaluator/explain';
export type { Trace } from './evaluator/trace';
export { type AnyRow, anyRow, type WithAnyRow } from './lists/any-row';
export { batched } from './lists/batched';
export type { FilterOptions } from './lists/filter';
export type { Plan } from './lists/plan';
export type { Decision, Reason } from './model/decision';
export { type Denial, deny } from './model/deny';
export { EvaluationError, NotAuthenticatedError, NotAuthorizedError } from './model/errors';
export type {
  Activities,
  Answer,
  Assertions,
  LiteralRule,
  ParamsByName,
  Rule,
  Tree,
} from './model/rule-types';
export { type ActivitiesFor, activitiesFor } from './policy/activities-for';
export { allowGuests } from './policy/allow-guests';
export { type AssertionCallback, fromCallback } from './policy/from-callback';
