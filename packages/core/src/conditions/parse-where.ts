// From the object that a `where` function returns to a `Condition`. This runs on each check, so it makes
// no closure and few arrays.
import { MAX_DEPTH } from '../model/rule';
import { OPERAND, readMark } from '../support/marks';
import { unknownName } from '../support/suggest';
import { isPlainObject, mustBe } from '../support/values';
import { type Condition, joinConditions, negateCondition, type Value, valueTypeOf } from './condition';
import type { CompareWith } from './operands';
import { parseJsonTest } from './parse-json';
import type { Operator, TextOrArrayOperator } from './where-types';

/** For suggestions. Each must have a case in `parseTest`, but for `path`, which changes the meaning of its siblings. */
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
  startsWith: true,
  endsWith: true,
  contains: true,
  has: true,
  hasSome: true,
  hasEvery: true,
  path: true,
};

/** It throws on whatever has no exact meaning, such as an undefined value or an empty condition. */
export function parseWhere(where: unknown, depth = 0): Condition {
  if (depth === MAX_DEPTH)
    throw new RangeError(`A condition is nested deeper than ${MAX_DEPTH} relations, or contains itself`);
  if (!isPlainObject(where)) throw mustBe('A condition', 'an object literal', where);
  return parseEntries(where, undefined, depth);
}

/** The entries of a condition are fields. Those of a `field`'s test are operators. */
function parseEntries(entries: Record<string, unknown>, field: string | undefined, depth: number): Condition {
  // Another library's `[Op.or]` would otherwise be dropped, and the condition would be wider than meant.
  if (Object.getOwnPropertySymbols(entries).length > 0)
    throw entriesError(field, 'has a symbol for a key; use names');
  let first: Condition | undefined;
  let all: Condition[] | undefined;
  for (const key in entries) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in a for-in loop, V8 makes this form free, and not Object.hasOwn.
    if (!Object.prototype.hasOwnProperty.call(entries, key)) continue;
    const value = entries[key];
    const condition =
      field === undefined
        ? parseField(key, value, depth)
        : parseTest(field, key as Exclude<Operator, 'path'>, value, depth);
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

function parseField(field: string, test: unknown, depth: number): Condition {
  if (!isPlainObject(test)) return parseEquality(field, test);
  return 'path' in test ? parseJsonTest(field, test) : parseEntries(test, field, depth);
}

function parseTest(
  field: string,
  operator: Exclude<Operator, 'path'>,
  operand: unknown,
  depth: number,
): Condition {
  switch (operator) {
    case 'eq':
      return parseEquality(field, operand);
    case 'ne':
      return comparerOf(operand)?.(field, 'ne') ?? negateCondition(parseEquality(field, operand));
    case 'in':
      return parseList(field, operand);
    case 'notIn':
      return negateCondition(parseList(field, operand));
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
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
    case 'some':
      return parseSome(field, operand, depth);
    case 'none':
      return negateCondition(parseSome(field, operand, depth));
    case 'every':
      return negateCondition(relatedExists(field, 'many', negateCondition(parseWhere(operand, depth + 1))));
    case 'is':
      return operand === null
        ? negateCondition({ kind: 'exists', relation: field, to: 'one' })
        : relatedExists(field, 'one', parseWhere(operand, depth + 1));
    default:
      return parseTextOrArrayTest(field, operator, operand);
  }
}

function parseTextOrArrayTest(field: string, operator: TextOrArrayOperator, operand: unknown): Condition {
  switch (operator) {
    case 'startsWith':
    case 'endsWith':
    case 'contains':
      if (typeof operand !== 'string') throw mustBe(`"${operator}" on "${field}"`, 'given a string', operand);
      return { kind: 'text', field, operator, value: operand };
    case 'has':
      return parseTextOrArrayTest(field, 'hasSome', [operand]);
    case 'hasSome':
    case 'hasEvery': {
      const listed = parseList(field, operand);
      if (listed.kind !== 'in')
        throw new TypeError(
          `An array such as "${field}" can be searched only for plain values: not for null, decimal(), day() or field()`,
        );
      return { kind: 'array', field, operator, values: listed.values };
    }
    default:
      throw unknownName(
        'operator',
        operator satisfies never,
        Object.keys(OPERATORS),
        `If "${field}" is a relation, write { ${field}: { is: { ${operator}: ... } } }, or for many rows some, every or none.`,
      );
  }
}

function comparerOf(operand: unknown): CompareWith | undefined {
  return typeof operand === 'object' ? readMark<CompareWith>(operand, OPERAND) : undefined;
}

function parseSome(relation: string, operand: unknown, depth: number): Condition {
  return operand === true
    ? { kind: 'exists', relation, to: 'many' }
    : relatedExists(relation, 'many', parseWhere(operand, depth + 1));
}

function relatedExists(relation: string, to: 'one' | 'many', condition: Condition): Condition {
  return { kind: 'exists', relation, to, condition };
}

function parseEquality(field: string, value: unknown): Condition {
  return value === null
    ? { kind: 'null', field }
    : (comparerOf(value)?.(field, 'eq') ?? {
        kind: 'compare',
        field,
        operator: 'eq',
        value: parseValue(field, value),
      });
}

function parseList(field: string, list: unknown): Condition {
  if (!Array.isArray(list)) throw mustBe(`The list for "${field}"`, 'an array', list);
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
