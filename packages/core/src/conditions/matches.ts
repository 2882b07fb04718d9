// Testing a condition on a row in memory.
import { readAncestors } from './ancestors';
import type { Condition } from './condition';
import { testJson } from './match-json';
import { testArray, testDay, testDecimal, testFields, testText } from './match-types';
import { isInList, readComparable, type SetCache, testComparison } from './match-values';
import { checkRow, type Row, readField, readRelation } from './rows';

/** Gives the row that one part of a condition is to read. */
type Prepare = (condition: Condition, row: Row) => Row;

/**
 * Whether a row meets a condition. It does not short-circuit, so that a field that was not loaded is an
 * error for every row, and not only for some.
 */
export function matches(condition: Condition, row: unknown, sets?: SetCache, prepare?: Prepare): boolean {
  return testRow(condition, checkRow(row), sets, prepare);
}

const BY_TYPE = {
  text: testText,
  array: testArray,
  json: testJson,
  decimal: testDecimal,
  day: testDay,
  fields: testFields,
};

function testRow(
  condition: Condition,
  given: Row,
  sets: SetCache | undefined,
  prepare: Prepare | undefined,
): boolean {
  const row = prepare ? prepare(condition, given) : given;
  switch (condition.kind) {
    case 'compare':
      return testComparison(row, condition.field, condition.operator, condition.value);
    case 'in': {
      const actual = readComparable(row, condition.field, condition.values[0]);
      return actual !== null && isInList(actual, condition.values, sets);
    }
    case 'exists':
      return testRelated(
        readRelation(row, condition.relation, condition.to),
        condition.condition,
        sets,
        prepare,
      );
    case 'ancestors':
      return testRelated([...readAncestors(row, condition.relation)], condition.condition, sets, prepare);
    case 'null':
      return readField(row, condition.field) === null;
    case 'not':
      return !testRow(condition.condition, row, sets, prepare);
    case 'and':
    case 'or': {
      let count = 0;
      for (const part of condition.conditions) if (testRow(part, row, sets, prepare)) count++;
      return condition.kind === 'and' ? count === condition.conditions.length : count > 0;
    }
    default:
      return BY_TYPE[condition.kind](row, condition as never);
  }
}

function testRelated(
  rows: readonly unknown[],
  condition: Condition | undefined,
  sets: SetCache | undefined,
  prepare: Prepare | undefined,
): boolean {
  if (!condition) return rows.length > 0;
  let isFound = false;
  for (let index = 0; index < rows.length; index++)
    if (matches(condition, rows[index], sets, prepare)) isFound = true;
  return isFound;
}
