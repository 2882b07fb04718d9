// From the object that a `where` function returns to a `Condition`. This runs on each check, so it makes
// no closure and few arrays.
import { isOperator, MAX_DEPTH } from '../model/rule';
import { unknownName } from '../support/suggest';
import { isPlainObject, mustBe } from '../support/values';
import { type Condition, joinConditions, negateCondition } from './condition';
import { comparerOf } from './operands';
import { parseCount } from './parse-count';
import { parseJsonTest } from './parse-json';
import { parseArrayTest, parseEquality, parseList, parseNotIn, parseOrder, parseText } from './parse-values';
import type { Operator } from './where-types';

/** For suggestions. Each must have a case in `parseTest`, but for those that go with their siblings. */
const OPERATORS: Record<Operator, true> = {
  eq: true,
  ne: true,
  in: true,
  notIn: true,
  lt: true,
  lte: true,
  gt: true,
  gte: true,
  some: true,
  every: true,
  none: true,
  is: true,
  count: true,
  where: true,
  startsWith: true,
  endsWith: true,
  contains: true,
  has: true,
  hasSome: true,
  hasEvery: true,
  path: true,
};

/** A condition may have been stored by someone who is not trusted with the server's time. */
const MAX_SIZE = 10_000;

/** How many keys have been read, in the whole condition. */
type Size = { keys: number };

/** It throws on whatever has no exact meaning, such as an undefined value or an empty condition. */
export function parseWhere(where: unknown, depth = 0, size: Size = { keys: 0 }): Condition {
  if (depth === MAX_DEPTH)
    throw new RangeError(`A condition is nested deeper than ${MAX_DEPTH} levels, or contains itself`);
  if (!isPlainObject(where)) throw mustBe('A condition', 'an object literal', where);
  return parseEntries(where, undefined, depth + 1, size);
}

/** The entries of a condition are fields. Those of a `field`'s test are operators. */
function parseEntries(
  entries: Record<string, unknown>,
  field: string | undefined,
  depth: number,
  size: Size,
): Condition {
  // Another library's `[Op.or]` would otherwise be dropped, and the condition would be wider than meant.
  if (Object.getOwnPropertySymbols(entries).length > 0)
    throw entriesError(field, 'has a symbol for a key; use names');
  let first: Condition | undefined;
  let all: Condition[] | undefined;
  for (const key in entries) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in a for-in loop, V8 makes this form free, and not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(entries, key)) continue;
    const condition =
      field === undefined
        ? parseField(key, entries[key], depth, size)
        : parseTest(field, key as Exclude<Operator, 'path'>, entries, depth, size);
    if (!condition) continue;
    if (!first) first = condition;
    else if (all) all.push(condition);
    else all = [first, condition];
  }
  if (!first) throw entriesError(field, 'is empty, and would hold for every row; say what must hold');
  return all ? { kind: 'and', conditions: all } : first;
}

function entriesError(field: string | undefined, problem: string): Error {
  return new TypeError(`${field === undefined ? 'A condition' : `The test of "${field}"`} ${problem}`);
}

function parseField(field: string, test: unknown, depth: number, size: Size): Condition {
  if (++size.keys > MAX_SIZE)
    throw new RangeError(
      `A condition has more than ${MAX_SIZE} fields, relations, ANDs, ORs and NOTs; test many values of one field with "in"`,
    );
  if (Array.isArray(test) && isOperator(field)) return parseLogic(field, test, depth, size);
  if (!isPlainObject(test)) return parseEquality(field, test);
  return 'path' in test ? parseJsonTest(field, test) : parseEntries(test, field, depth, size);
}

function parseLogic(operator: 'AND' | 'OR' | 'NOT', list: unknown[], depth: number, size: Size): Condition {
  if (list.length === 0 && operator !== 'OR')
    throw new TypeError(
      `${operator} is empty, and would hold for every row; give it a condition, or leave it out`,
    );
  // A hole reads as `undefined`, which is refused.
  const conditions = Array.from(list, (item) => parseWhere(item, depth, size));
  const joined = joinConditions(operator === 'AND' ? 'and' : 'or', conditions);
  return operator === 'NOT' ? negateCondition(joined) : joined;
}

/** Undefined for `where`, which is read with its `count`. */
function parseTest(
  field: string,
  operator: Exclude<Operator, 'path'>,
  tests: Record<string, unknown>,
  depth: number,
  size: Size,
): Condition | undefined {
  const operand = tests[operator];
  switch (operator) {
    case 'eq':
      return parseEquality(field, operand);
    case 'ne':
      return comparerOf(operand)?.(field, 'ne') ?? negateCondition(parseEquality(field, operand));
    case 'in':
      return parseList(field, operand);
    case 'notIn':
      return parseNotIn(field, operand);
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      return parseOrder(field, operator, operand);
    case 'startsWith':
    case 'endsWith':
    case 'contains':
      return parseText(field, operator, operand);
    case 'has':
      return parseArrayTest(field, 'hasSome', [operand]);
    case 'hasSome':
    case 'hasEvery':
      return parseArrayTest(field, operator, operand);
    case 'some':
      return parseSome(field, operand, depth, size);
    case 'none':
      return negateCondition(parseSome(field, operand, depth, size));
    case 'every':
      return negateCondition(relatedExists(field, 'many', negateCondition(parseWhere(operand, depth, size))));
    case 'is':
      return operand === null
        ? negateCondition({ kind: 'exists', relation: field, to: 'one' })
        : relatedExists(field, 'one', parseWhere(operand, depth, size));
    case 'count':
      return parseCount(field, operand, 'where' in tests ? parseWhere(tests.where, depth, size) : undefined);
    case 'where':
      if (Object.keys(tests).includes('count')) return undefined;
      throw entriesError(field, 'has "where" and no "count"; add one, or use some, every or none');
    default:
      throw unknownName(
        'operator',
        operator satisfies never,
        Object.keys(OPERATORS),
        adviceFor(field, operator, tests),
      );
  }
}

function adviceFor(field: string, operator: string, tests: Record<string, unknown>): string {
  if (tests.mode === 'insensitive')
    return 'Letter case always counts. Store text such as e-mail addresses in lower case, and compare it in lower case.';
  if (isOperator(field)) return `For a logical ${field}, give an array of conditions.`;
  if (isOperator(operator))
    return `${operator} goes beside the fields: { ${operator}: [{ ${field}: ... }] }.`;
  return `If "${field}" is a relation, write { ${field}: { is: { ${operator}: ... } } }, or for many rows some, every or none.`;
}

function parseSome(relation: string, operand: unknown, depth: number, size: Size): Condition {
  return operand === true
    ? { kind: 'exists', relation, to: 'many' }
    : relatedExists(relation, 'many', parseWhere(operand, depth, size));
}

function relatedExists(relation: string, to: 'one' | 'many', condition: Condition): Condition {
  return { kind: 'exists', relation, to, condition };
}
