// Taking out of a condition what can never hold, or must always.
import {
  type Condition,
  type ConditionOf,
  joinConditions,
  negateCondition,
  type RelationTest,
  type TreeTest,
  unknownKindError,
} from './condition';
import { COMPARISONS } from './match-values';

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
      const inner = foldInner(condition.condition);
      return inner && withInner(condition, inner);
    }
    case 'ancestorsUntil': {
      const inner = foldInner(condition.condition);
      return inner && treeTest(condition.relation, inner, foldInner(condition.until));
    }
    case 'count':
      return foldCount(condition);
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

const foldInner = (condition: Condition | undefined) => (condition ? foldCondition(condition) : true);

function withInner<Test extends RelationTest>(
  { condition: _, ...test }: Test,
  inner: Condition | true,
): Test {
  return (inner === true ? test : { ...test, condition: inner }) as Test;
}

/** The plainest test that some ancestor meets `sought`, with no step from one that meets `until`. */
export function treeTest(relation: string, sought: Condition | true, until: Condition | boolean): TreeTest {
  // If any ancestor will do, the nearest does.
  if (sought === true || until === false) return withInner({ kind: 'ancestors', relation }, sought);
  return { kind: 'ancestorsUntil', relation, condition: sought, ...(until !== true && { until }) };
}

function foldCount(test: ConditionOf<'count'>): Condition | boolean {
  const { operator, bound } = test;
  const inner = foldInner(test.condition);
  if (typeof bound === 'number') {
    const holds = (count: number) => COMPARISONS[operator](count, bound);
    const counts = inner === false ? [0] : [0, Math.max(bound, 0), Number.POSITIVE_INFINITY];
    if (counts.every((count) => holds(count) === holds(0))) return holds(0);
  }
  return withInner(test, inner || joinConditions('or', []));
}
