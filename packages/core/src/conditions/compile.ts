// From a condition to a test of a row in memory. Whatever does not depend on the row is settled here, once.
// The tests are objects, and not closures, since a single check makes them too, and a new closure is slow to call.
import { readAncestors } from './ancestors';
import { type Condition, type FieldTest, type RelationTest, unknownKindError } from './condition';
import { matchesJson } from './match-json';
import {
  matchesArray,
  matchesCount,
  matchesDay,
  matchesDecimal,
  matchesFields,
  matchesText,
} from './match-types';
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
    case 'count':
    case 'ancestors':
    case 'ancestorsUntil': {
      const compile = (part: Condition | undefined) => part && compileCondition(part, wrap);
      const until = condition.kind === 'ancestorsUntil' ? compile(condition.until) : undefined;
      return new Related(condition, compile(condition.condition), until);
    }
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

class Related implements RowTest {
  constructor(
    readonly condition: RelationTest,
    private readonly inner: RowTest | undefined,
    private readonly until: RowTest | undefined,
  ) {}

  matches(row: Row): boolean {
    const { condition: test, inner } = this;
    const rows = this.read(row);
    let count = 0;
    for (let index = 0; index < rows.length; index++) {
      // An id shows that there is a related row, but the null from an empty join does not.
      const isId = !inner && test.kind === 'exists' && rows[index] !== null && rows[index] !== undefined;
      const related = isId ? undefined : checkRow(rows[index]);
      if (inner?.matches(related as Row) ?? true) count++;
    }
    return test.kind === 'count' ? matchesCount(row, test, count) : count > 0;
  }

  private read(row: Row): readonly unknown[] {
    const { condition: test, until } = this;
    if (test.kind === 'exists') return readRelation(row, test.relation, test.to);
    if (test.kind === 'count') return readRelation(row, test.relation, 'many');
    const stopsAt = (above: Row) => test.kind === 'ancestorsUntil' && (until?.matches(above) ?? true);
    return [...readAncestors(row, test.relation, stopsAt)];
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
