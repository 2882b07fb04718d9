import { unknownName } from '../support/suggest';
import { isPlainObject, mustBe } from '../support/values';
import { type Comparison, type Condition, joinConditions, negateCondition } from './condition';
import { comparerOf } from './operands';

const OPERATORS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'];

/** For `{ count, where }`. A bound with no operator stands for `eq`. */
export function parseCount(relation: string, count: unknown, condition: Condition | undefined): Condition {
  const bounds = isPlainObject(count) ? count : { eq: count };
  const operators = Reflect.ownKeys(bounds) as string[];
  if (operators.length === 0)
    throw new TypeError(`The count of "${relation}" needs a test: ${OPERATORS.join(', ')}`);

  function parseBound(name: string): Condition {
    if (!OPERATORS.includes(name)) throw unknownName('operator for a count', name, OPERATORS);
    const given = bounds[name];
    const compared = comparerOf(given)?.(relation, 'eq');
    // A missing value, from `known`.
    if (compared?.kind === 'in') return joinConditions('or', []);
    if (compared?.kind !== 'fields' && !Number.isSafeInteger(given))
      throw mustBe(`The count of "${relation}"`, 'compared with a whole number or field()', given);
    const test: Condition = {
      kind: 'count',
      relation,
      operator: name === 'ne' ? 'eq' : (name as Comparison),
      bound: compared?.kind === 'fields' ? { field: compared.other } : (given as number),
      ...(condition && { condition }),
    };
    return name === 'ne' ? negateCondition(test) : test;
  }
  return joinConditions('and', operators.map(parseBound));
}
