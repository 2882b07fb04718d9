// Taking out of a condition what can never hold, or must always.
import { type Condition, joinConditions, negateCondition, unknownKindError } from './condition';

/** The same condition without its constant parts, or a boolean if it is one as a whole. */
export function foldCondition(condition: Condition): Condition | boolean {
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const neutral = condition.kind === 'and';
      const parts = condition.conditions.map(foldCondition).filter((part) => part !== neutral);
      if (parts.includes(!neutral)) return !neutral;
      return parts.length === 0 ? neutral : joinConditions(condition.kind, parts as Condition[]);
    }
    case 'not': {
      const inner = foldCondition(condition.condition);
      return typeof inner === 'boolean' ? !inner : negateCondition(inner);
    }
    case 'exists':
    case 'ancestors': {
      const { condition: given, ...relation } = condition;
      const inner = given ? foldCondition(given) : true;
      return typeof inner === 'boolean' ? inner && relation : { ...relation, condition: inner };
    }
    case 'in':
    case 'json':
      return condition.values.length > 0 && condition;
    case 'array':
      // `hasEvery: []` still needs an array that is not NULL.
      return (condition.values.length > 0 || condition.operator !== 'hasSome') && condition;
    case 'null':
    case 'compare':
    case 'text':
    case 'decimal':
    case 'day':
    case 'fields':
      return condition;
    default:
      throw unknownKindError(condition);
  }
}
