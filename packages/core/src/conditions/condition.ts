import { isDate } from '../support/values';

export type Value = string | number | bigint | boolean | Date;
export type ValueType = 'string' | 'number' | 'bigint' | 'boolean' | 'date';
export type JsonScalar = string | number | boolean | null;
export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte';

/**
 * What a row must meet, as plain data. Logic has two values: on a NULL field every test but `null` and
 * `json` is false, so `not` of it is true.
 */
export type Condition =
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly kind: 'not'; readonly condition: Condition }
  | { readonly kind: 'null'; readonly field: string }
  | { readonly kind: 'compare'; readonly field: string; readonly operator: Comparison; readonly value: Value }
  /** The values are of one type, and none is null. With no values, it is false. */
  | { readonly kind: 'in'; readonly field: string; readonly values: readonly Value[] }
  /** Letter case counts, and no character is a wildcard. */
  | {
      readonly kind: 'text';
      readonly field: string;
      readonly operator: 'startsWith' | 'endsWith' | 'contains';
      readonly value: string;
    }
  /** The values are of one type, and none is null. */
  | {
      readonly kind: 'array';
      readonly field: string;
      readonly operator: 'hasSome' | 'hasEvery';
      readonly values: readonly Value[];
    }
  /** What is at the path is one of the values. The path leads through objects only, and otherwise to null. */
  | {
      readonly kind: 'json';
      readonly field: string;
      readonly path: readonly string[];
      readonly values: readonly JsonScalar[];
    }
  /** The value is digits, with a sign and a fraction if it needs them. */
  | {
      readonly kind: 'decimal';
      readonly field: string;
      readonly operator: Comparison;
      readonly value: string;
    }
  /** The value is `YYYY-MM-DD`. */
  | { readonly kind: 'day'; readonly field: string; readonly operator: Comparison; readonly value: string }
  | { readonly kind: 'fields'; readonly field: string; readonly operator: Comparison; readonly other: string }
  /** A related row exists and meets the condition, if there is one. */
  | {
      readonly kind: 'exists';
      readonly relation: string;
      readonly to: 'one' | 'many';
      readonly condition?: Condition;
    }
  /** Another row that the relation leads to, in one step or more, meets the condition, if there is one. */
  | { readonly kind: 'ancestors'; readonly relation: string; readonly condition?: Condition }
  /** The same, with no step from an ancestor that meets `until`. With no `until`, every ancestor does. */
  | {
      readonly kind: 'ancestorsUntil';
      readonly relation: string;
      readonly condition?: Condition;
      readonly until?: Condition;
    }
  /** The number of related rows that meet the condition, against a whole number or a field. On a NULL field it is false. */
  | {
      readonly kind: 'count';
      readonly relation: string;
      readonly operator: Comparison;
      readonly bound: number | { readonly field: string };
      readonly condition?: Condition;
    };

/** A condition on the row's own fields. */
export type FieldTest = Extract<Condition, { field: string }>;

/** A condition on the rows that are related to this one. */
export type RelationTest = Extract<Condition, { relation: string }>;

/** A condition on the rows of a tree. */
export type TreeTest = ConditionOf<'ancestors' | 'ancestorsUntil'>;

/** The conditions of one kind. */
export type ConditionOf<Kind extends Condition['kind']> = Condition & { readonly kind: Kind };

/** For the end of a `switch`. It does not compile if a kind was left out, and gives the error for data that has one. */
export function unknownKindError(condition: never): Error {
  const { kind } = Object(condition);
  return new TypeError(`The condition has an unknown kind, "${kind}"; pass the result of plan() unchanged`);
}

export const DECIMAL: RegExp = /^-?\d+(\.\d+)?$/;
export const DAY: RegExp = /^\d{4}-\d\d-\d\d$/;

export function negateCondition(condition: Condition): Condition {
  return condition.kind === 'not' ? condition.condition : { kind: 'not', condition };
}

export const isTreeTest = (condition: Condition): condition is TreeTest =>
  condition.kind === 'ancestors' || condition.kind === 'ancestorsUntil';

/** The conditions directly inside one. */
export function partsOf(condition: Condition): readonly Condition[] {
  if ('conditions' in condition) return condition.conditions;
  const { condition: inner, until } = condition as Partial<ConditionOf<'ancestorsUntil'>>;
  return [inner, until].filter((part) => part !== undefined);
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
  return isDate(value) && !Number.isNaN(value.getTime()) ? 'date' : undefined;
}
