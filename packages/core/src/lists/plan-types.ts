// The row that a plan is for, in its type.
import type { Condition, Value } from '../conditions/condition';

/** Nothing uses `Row`, so that plans for different rows still fit each other's types. */
// biome-ignore lint/correctness/noUnusedVariables: translators infer it.
export interface SomeRows<Row> {
  readonly kind: 'some';
  readonly condition: Condition;
}

/**
 * Which rows an activity allows.
 *
 * @example
 * if (plan.kind === 'none') return [];
 */
export type Plan<Row = unknown> = { readonly kind: 'all' } | { readonly kind: 'none' } | SomeRows<Row>;

/** The type of the param that was given as `anyRow`. */
export type PlannedRow<Params, Given> = {
  [Key in keyof Params & keyof Given]: Given[Key] extends { readonly '~anyRow': true }
    ? NonNullable<Params[Key]>
    : never;
}[keyof Params & keyof Given] extends infer Row
  ? [Row] extends [never]
    ? unknown
    : Row
  : never;

/** Most tables have these, so they say nothing about which one a row is from. */
type Common = 'id' | 'createdAt' | 'updatedAt' | 'created_at' | 'updated_at';

type ScalarsOf<Row> = Exclude<
  Row extends unknown
    ? { [Field in keyof Row]-?: NonNullable<Row[Field]> extends Value ? Field : never }[keyof Row]
    : never,
  Common
>;

/**
 * A plan, or a sentence if its row is surely not of this table: the row has plain fields, and the table has none of
 * them. A row's type may lack some columns, and have fields that are none, so no closer test is safe.
 */
export type PlanFor<Row, Table> = Plan<Row> &
  NoInfer<
    [ScalarsOf<Row>] extends [never]
      ? unknown
      : [ScalarsOf<Row> & keyof Table] extends [never]
        ? 'This plan is for the rows of another table'
        : unknown
  >;
