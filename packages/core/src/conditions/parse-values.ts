// The tests of one field against values.
import { mustBe } from '../support/values';
import {
  type Condition,
  type ConditionOf,
  joinConditions,
  negateCondition,
  type Value,
  valueTypeOf,
} from './condition';
import { comparerOf, testOfUnknown } from './operands';

export function parseOrder(
  field: string,
  operator: 'lt' | 'lte' | 'gt' | 'gte',
  operand: unknown,
): Condition {
  if (operand === null || typeof operand === 'string' || typeof operand === 'boolean')
    throw mustBe(
      `"${operator}" on "${field}"`,
      'given a number, a bigint or a date, or for a string decimal() or day()',
      operand,
    );
  return (
    comparerOf(operand)?.(field, operator) ?? {
      kind: 'compare',
      field,
      operator,
      value: parseValue(field, operand),
    }
  );
}

export function parseText(
  field: string,
  operator: ConditionOf<'text'>['operator'],
  operand: unknown,
): Condition {
  if (typeof operand === 'string') return { kind: 'text', field, operator, value: operand };
  return testOfUnknown(field, operand) ?? refuse(`"${operator}" on "${field}"`, 'given a string', operand);
}

function refuse(what: string, expected: string, value: unknown): never {
  throw mustBe(what, expected, value);
}

export function parseNotIn(field: string, list: unknown): Condition {
  const listed = parseList(field, list);
  // No row is known to differ from a missing value.
  return findUnknown(field, list) ?? negateCondition(listed);
}

export function parseArrayTest(field: string, operator: 'hasSome' | 'hasEvery', list: unknown): Condition {
  const unknown = findUnknown(field, list);
  const listed = parseList(
    field,
    unknown ? [list].flat().filter((item) => !testOfUnknown(field, item)) : list,
  );
  if (listed.kind !== 'in')
    throw new TypeError(
      `An array such as "${field}" can be searched only for plain values: not for null, decimal(), day() or field()`,
    );
  return unknown && operator === 'hasEvery'
    ? unknown
    : { kind: 'array', field, operator, values: listed.values };
}

/** The list itself may be missing, or one of its values. */
function findUnknown(field: string, list: unknown): Condition | undefined {
  return testOfUnknown(field, Array.isArray(list) ? list.find((item) => testOfUnknown(field, item)) : list);
}

export function parseEquality(field: string, value: unknown): Condition {
  return value === null
    ? { kind: 'null', field }
    : (comparerOf(value)?.(field, 'eq') ?? {
        kind: 'compare',
        field,
        operator: 'eq',
        value: parseValue(field, value),
      });
}

export function parseList(field: string, list: unknown): Condition {
  if (!Array.isArray(list))
    return testOfUnknown(field, list) ?? refuse(`The list for "${field}"`, 'an array', list);
  const values: Value[] = [];
  for (let index = 0; index < list.length; index++) {
    // A hole reads as `undefined`, which is refused.
    const item: unknown = list[index];
    if (item === null) continue;
    if (comparerOf(item)) return parseAlternatives(field, list);
    const value = parseValue(field, item);
    if (values.length > 0 && valueTypeOf(value) !== valueTypeOf(values[0]))
      throw new TypeError(`The list for "${field}" mixes types; give values of the field's own type`);
    values.push(value);
  }
  const listed: Condition = { kind: 'in', field, values };
  return values.length === list.length ? listed : joinConditions('or', [{ kind: 'null', field }, listed]);
}

function parseAlternatives(field: string, list: unknown[]): Condition {
  return joinConditions(
    'or',
    Array.from(list, (item) => parseEquality(field, item)),
  );
}

/** A date is copied, so that the condition does not change with it. */
function parseValue(field: string, value: unknown): Value {
  const type = valueTypeOf(value);
  if (!type || (type === 'number' && !Number.isFinite(value))) {
    throw mustBe(
      `The value for "${field}"`,
      'a string, a finite number, a bigint, a boolean, a valid date or null',
      value,
    );
  }
  return type === 'date' ? new Date(value as Date) : (value as Value);
}
