// From a condition to a test of a row in memory. Whatever does not depend on the row is settled here, once.
// The tests are objects, and not closures, since a single check makes them too, and a new closure is slow to call.
import { readAncestors } from './ancestors';
import { type Condition, type ConditionOf, type FieldTest, unknownKindError } from './condition';
import { matchesJson } from './match-json';
import { matchesArray, matchesDay, matchesDecimal, matchesFields, matchesText } from './match-types';
import { Compares, IsInList } from './match-values';
import { checkRow, type Row, type RowTest, readField, readRelation } from './rows';

/** May put another test in the place of one that reads a field. */
export type WrapTest = (condition: FieldTest, test: RowTest) => RowTest;

/** No test short-circuits, so that a field that was not loaded is an error for every row, and not only for some. */
export function compileCondition(condition: Condition, wrap?: WrapTest): RowTest {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const parts = condition.conditions.map((part) => compileCondition(part, wrap));
      return new AtLeast(condition, condition.kind === 'and' ? parts.length : 1, parts);
    }
    case 'not':
      return new Not(condition, compileCondition(condition.condition, wrap));
    case 'exists':
    case 'ancestors':
      return new SomeRelated(condition, condition.condition && compileCondition(condition.condition, wrap));
    default:
      return wrap ? wrap(condition, compileFieldTest(condition)) : compileFieldTest(condition);
  }
}

function compileFieldTest(condition: FieldTest): RowTest {
  switch (condition.kind) {
    case 'compare':
      return new Compares(condition);
    case 'in':
      return new IsInList(condition);
    case 'null':
      return new Matches(condition, matchesNull);
    case 'text':
      return new Matches(condition, matchesText);
    case 'array':
      return new Matches(condition, matchesArray);
    case 'json':
      return new Matches(condition, matchesJson);
    case 'decimal':
      return new Matches(condition, matchesDecimal);
    case 'day':
      return new Matches(condition, matchesDay);
    case 'fields':
      return new Matches(condition, matchesFields);
    default:
      throw unknownKindError(condition);
  }
}

const matchesNull = (row: Row, { field }: FieldTest) => readField(row, field) === null;

class AtLeast implements RowTest {
  constructor(
    readonly condition: Condition,
    private readonly needed: number,
    private readonly parts: readonly RowTest[],
  ) {}

  matches(row: Row): boolean {
    let count = 0;
    for (const part of this.parts) if (part.matches(row)) count++;
    return count >= this.needed;
  }
}

class Not implements RowTest {
  constructor(
    readonly condition: Condition,
    private readonly inner: RowTest,
  ) {}

  matches(row: Row): boolean {
    return !this.inner.matches(row);
  }
}

class SomeRelated implements RowTest {
  constructor(
    readonly condition: ConditionOf<'exists' | 'ancestors'>,
    private readonly inner: RowTest | undefined,
  ) {}

  matches(row: Row): boolean {
    const { condition: link, inner } = this;
    const rows =
      link.kind === 'exists'
        ? readRelation(row, link.relation, link.to)
        : [...readAncestors(row, link.relation)];
    if (!inner) return rows.length > 0;
    let isFound = false;
    for (let index = 0; index < rows.length; index++)
      if (inner.matches(checkRow(rows[index]))) isFound = true;
    return isFound;
  }
}

/** For the kinds that have nothing to settle in advance. */
class Matches<Test extends FieldTest> implements RowTest {
  constructor(
    readonly condition: Test,
    private readonly holds: (row: Row, condition: Test) => boolean,
  ) {}

  matches(row: Row): boolean {
    return this.holds(row, this.condition);
  }
}
