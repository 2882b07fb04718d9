// The conditions that people write, and their translation to a `Condition`.
import { MAX_DEPTH } from '../rule';
import { unknownName } from '../suggest';
import { isPlainObject, mustBe } from '../values';
import { type Condition, join, not, typeOf, type Value } from './condition';

interface Equality<T> {
  eq?: T;
  ne?: T;
  in?: readonly T[];
  notIn?: readonly T[];
}

interface Order<T> {
  lt?: T;
  lte?: T;
  gt?: T;
  gte?: T;
}

type Test<T, Present = NonNullable<T>> = [Present] extends [Value]
  ?
      | Present
      | null
      | (Equality<Present | null> & ([Present] extends [number | bigint | Date] ? Order<Present> : unknown))
  : [Present] extends [readonly (infer Related)[]]
    ? { some?: Where<Related>; every?: Where<Related>; none?: Where<Related> }
    : { is: Where<Present> | null };

/**
 * A condition on a row: every field and relation that it names must hold.
 *
 * @example
 * const recent: Where<Post> = { status: { ne: 'draft' }, author: { is: { isBanned: false } } };
 */
export type Where<Row> = { [Field in keyof Row]?: Test<Row[Field]> };

const OPERATORS = ['eq', 'ne', 'in', 'notIn', 'lt', 'lte', 'gt', 'gte', 'some', 'every', 'none', 'is'];

export function parseWhere(where: unknown, depth = 0): Condition {
  if (depth === MAX_DEPTH)
    throw new RangeError(`A condition is nested deeper than ${MAX_DEPTH} relations, or contains itself`);
  return parseEntries('A condition', where, (field, test) =>
    isPlainObject(test)
      ? parseEntries(`The test of "${field}"`, test, (operator, operand) =>
          parseTest(field, operator, operand, depth),
        )
      : parseTest(field, 'eq', test, depth),
  );
}

function parseEntries(
  what: string,
  entries: unknown,
  parse: (key: string, value: unknown) => Condition,
): Condition {
  if (!isPlainObject(entries)) throw mustBe(what, 'an object literal', entries);
  // Another library's `[Op.or]` would otherwise be dropped, and the condition would be wider than meant.
  if (Object.getOwnPropertySymbols(entries).length > 0)
    throw new TypeError(`${what} has a symbol for a key; use names`);
  const conditions = Object.keys(entries).map((key) => parse(key, entries[key]));
  if (conditions.length === 0)
    throw new TypeError(`${what} is empty, and would hold for every row; say what must hold`);
  return join('and', conditions);
}

function parseTest(field: string, operator: string, operand: unknown, depth: number): Condition {
  const exists = (to: 'one' | 'many', condition: Condition): Condition => ({
    kind: 'exists',
    relation: field,
    to,
    condition,
  });
  switch (operator) {
    case 'eq':
      return operand === null
        ? { kind: 'null', field }
        : { kind: 'compare', field, operator, value: parseValue(field, operand) };
    case 'ne':
      return not(parseTest(field, 'eq', operand, depth));
    case 'in':
      return parseList(field, operand);
    case 'notIn':
      return not(parseList(field, operand));
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      if (operand === null || typeof operand === 'string' || typeof operand === 'boolean') {
        throw mustBe(`"${operator}" on "${field}"`, 'given a number, a bigint or a date', operand);
      }
      return { kind: 'compare', field, operator, value: parseValue(field, operand) };
    case 'some':
      return exists('many', parseWhere(operand, depth + 1));
    case 'none':
      return not(exists('many', parseWhere(operand, depth + 1)));
    case 'every':
      return not(exists('many', not(parseWhere(operand, depth + 1))));
    case 'is':
      return operand === null
        ? not({ kind: 'exists', relation: field, to: 'one' })
        : exists('one', parseWhere(operand, depth + 1));
    default:
      throw unknownName('operator', operator, OPERATORS);
  }
}

function parseList(field: string, list: unknown): Condition {
  if (!Array.isArray(list)) throw mustBe(`The list for "${field}"`, 'an array', list);
  // Spreading turns a hole into `undefined`, which is refused.
  const values = [...list].filter((value) => value !== null).map((value) => parseValue(field, value));
  if (values.some((value) => typeOf(value) !== typeOf(values[0]))) {
    throw new TypeError(`The list for "${field}" mixes types; give values of the field's own type`);
  }
  const listed: Condition = { kind: 'in', field, values };
  return values.length === list.length ? listed : join('or', [{ kind: 'null', field }, listed]);
}

function parseValue(field: string, value: unknown): Value {
  if (!typeOf(value) || value === Infinity || value === -Infinity) {
    throw mustBe(
      `The value for "${field}"`,
      'a string, a finite number, a bigint, a boolean, a valid date or null',
      value,
    );
  }
  return value instanceof Date ? new Date(value) : (value as Value);
}
