// From a condition to a function that tests a row in memory. Whatever does not depend on the row is settled here, once.
import { readAncestors } from './ancestors';
import { type Condition, type FieldTest, unknownKindError } from './condition';
import { matchesJson } from './match-json';
import { matchesArray, matchesDay, matchesDecimal, matchesFields, matchesText } from './match-types';
import { compileComparison, compileList } from './match-values';
import { checkRow, type Row, readField, readRelation } from './rows';

export type RowTest = (row: Row) => boolean;

/** May put another function in the place of one that tests a field. */
export type WrapTest = (condition: FieldTest, test: RowTest) => RowTest;

/**
 * The function does not short-circuit, so that a field that was not loaded is an error for every row, and not only
 * for some.
 */
export function compileCondition(condition: Condition, wrap?: WrapTest): RowTest {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const tests = condition.conditions.map((part) => compileCondition(part, wrap));
      const needed = condition.kind === 'and' ? tests.length : 1;
      return (row) => {
        let count = 0;
        for (const test of tests) if (test(row)) count++;
        return count >= needed;
      };
    }
    case 'not': {
      const test = compileCondition(condition.condition, wrap);
      return (row) => !test(row);
    }
    case 'exists': {
      const { relation, to } = condition;
      const test = condition.condition && compileCondition(condition.condition, wrap);
      return (row) => someRow(readRelation(row, relation, to), test);
    }
    case 'ancestors': {
      const test = condition.condition && compileCondition(condition.condition, wrap);
      return (row) => someRow([...readAncestors(row, condition.relation)], test);
    }
    default:
      return wrap ? wrap(condition, compileFieldTest(condition)) : compileFieldTest(condition);
  }
}

function compileFieldTest(condition: FieldTest): RowTest {
  switch (condition.kind) {
    case 'compare':
      return compileComparison(condition);
    case 'in':
      return compileList(condition);
    case 'null':
      return (row) => readField(row, condition.field) === null;
    case 'text':
      return (row) => matchesText(row, condition);
    case 'array':
      return (row) => matchesArray(row, condition);
    case 'json':
      return (row) => matchesJson(row, condition);
    case 'decimal':
      return (row) => matchesDecimal(row, condition);
    case 'day':
      return (row) => matchesDay(row, condition);
    case 'fields':
      return (row) => matchesFields(row, condition);
    default:
      throw unknownKindError(condition);
  }
}

function someRow(rows: readonly unknown[], test: RowTest | undefined): boolean {
  if (!test) return rows.length > 0;
  let isFound = false;
  for (const row of rows) if (test(checkRow(row))) isFound = true;
  return isFound;
}
