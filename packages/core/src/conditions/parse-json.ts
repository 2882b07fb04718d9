import { unknownName } from '../support/suggest';
import { mustBe } from '../support/values';
import { type Condition, type JsonScalar, joinConditions, negateCondition } from './condition';
import { testOfUnknown } from './operands';
import type { JsonTest } from './where-types';

const TESTS: Record<Exclude<keyof JsonTest, 'path'>, { takesList: boolean; isNegated: boolean }> = {
  eq: { takesList: false, isNegated: false },
  ne: { takesList: false, isNegated: true },
  in: { takesList: true, isNegated: false },
  notIn: { takesList: true, isNegated: true },
};
const OPERATORS = /* @__PURE__ */ Object.keys(TESTS);

/** For `{ path, eq }` and the like. It throws on an empty path, and on a value that JSON cannot hold. */
export function parseJsonTest(field: string, { path: given, ...tests }: Record<string, unknown>): Condition {
  const path = Array.isArray(given) ? [...given] : [];
  if (path.length === 0 || path.some((key) => typeof key !== 'string'))
    throw mustBe(`The path in "${field}"`, 'an array of one key or more', given);
  const operators = Reflect.ownKeys(tests) as string[];
  if (operators.length === 0)
    throw new TypeError(`The path in "${field}" needs a test: ${OPERATORS.join(', ')}`);

  function parseTest(operator: string): Condition {
    if (!OPERATORS.includes(operator)) throw unknownName('operator for a path', operator, OPERATORS);
    const { takesList, isNegated } = TESTS[operator as keyof typeof TESTS];
    const operand = tests[operator];
    const list = takesList && !testOfUnknown(field, operand) ? operand : [operand];
    if (!Array.isArray(list)) throw mustBe(`The list for "${field}"`, 'an array', list);
    const given = Array.from(list).filter((value) => !testOfUnknown(field, value));
    const values = given.map((value) => parseScalar(field, value));
    const listed: Condition = { kind: 'json', field, path, values };
    // No row is known to differ from a missing value.
    if (isNegated && given.length < list.length) return { ...listed, values: [] };
    return isNegated ? negateCondition(listed) : listed;
  }
  return joinConditions('and', operators.map(parseTest));
}

function parseScalar(field: string, value: unknown): JsonScalar {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value as JsonScalar;
  throw mustBe(`The value for a path in "${field}"`, 'a string, a finite number, a boolean or null', value);
}
