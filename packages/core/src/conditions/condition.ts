export type Value = string | number | bigint | boolean | Date;
export type ValueType = 'string' | 'number' | 'bigint' | 'boolean' | 'date';
export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte';

/**
 * What a row must meet, as plain data. Logic has two values: on a NULL field `compare` and `in` are
 * false, so `not` of them is true.
 */
export type Condition =
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly kind: 'not'; readonly condition: Condition }
  | { readonly kind: 'null'; readonly field: string }
  | { readonly kind: 'compare'; readonly field: string; readonly operator: Comparison; readonly value: Value }
  /** The values are of one type, and none is null. With no values, it is false. */
  | { readonly kind: 'in'; readonly field: string; readonly values: readonly Value[] }
  /** A related row exists and meets the condition, if there is one. */
  | {
      readonly kind: 'exists';
      readonly relation: string;
      readonly to: 'one' | 'many';
      readonly condition?: Condition;
    };

export function negateCondition(condition: Condition): Condition {
  return condition.kind === 'not' ? condition.condition : { kind: 'not', condition };
}

/** Joins one condition or more. */
export function joinConditions(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  return conditions.length === 1 ? (conditions[0] as Condition) : { kind, conditions };
}

/** Undefined for a value that SQL does not compare as JavaScript does: NaN, an invalid date, any other object. */
export function valueTypeOf(value: unknown): ValueType | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'bigint';
  return value instanceof Date && !Number.isNaN(value.getTime()) ? 'date' : undefined;
}
