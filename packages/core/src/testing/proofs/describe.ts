// Conditions and examples as one line of text.
import type { Comparison, Condition, FieldTest, RelationTest } from '../../conditions/condition';
import { isDate, isPlainObject } from '../../support/values';
import type { Example, Related } from './outcome';

/** Whatever would break a line, or cannot be seen, is escaped. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{C}\u2028\u2029]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

export const describeName = (name: string): string => (/^[\w$:.-]+$/.test(name) ? name : quote(name));

const describeEntries = (entries: (readonly [string, string])[]) =>
  entries.length > 0
    ? `{ ${entries.map(([name, text]) => `${describeName(name)}: ${text}`).join(', ')} }`
    : '{}';

const MAX_LISTED = 10;

function describeList(items: readonly string[]): string {
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return `[${[...items.slice(0, MAX_LISTED), ...more].join(', ')}]`;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return describeList(value.map(describeValue));
  if (isPlainObject(value))
    return describeEntries(Object.entries(value).map(([key, inner]) => [key, describeValue(inner)]));
  return isDate(value) ? value.toISOString() : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
}

export function describeExample(example: Example, path: readonly Example[] = []): string {
  if (path.includes(example))
    return example === path.at(-1) ? '(itself)' : `(the row ${path.length - 1 - path.indexOf(example)} back)`;
  function describeRelated(related: Related): string {
    if (!Array.isArray(related))
      return related ? describeExample(related as Example, [...path, example]) : 'null';
    const times = new Map<Example, number>();
    for (const row of related) times.set(row, (times.get(row) ?? 0) + 1);
    return describeList(
      [...times].map(([row, count]) => `${count > 1 ? `${count} × ` : ''}${describeRelated(row)}`),
    );
  }
  return describeEntries([
    ...[...example.values].map(([name, value]) => [name, describeValue(value)] as const),
    ...[...example.related].map(([name, related]) => [name, describeRelated(related)] as const),
  ]);
}

const SIGNS: Record<Comparison, string> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' };

export function describeCondition(condition: Condition): string {
  if ('field' in condition) return `${describeName(condition.field)} ${describeTest(condition)}`;
  if ('relation' in condition) return describeRelation(condition);
  if (condition.kind === 'not') return `not (${describeCondition(condition.condition)})`;
  const parts = condition.conditions.map((part) =>
    'conditions' in part ? `(${describeCondition(part)})` : describeCondition(part),
  );
  return parts.join(` ${condition.kind} `) || `${condition.kind === 'and'}`;
}

function describeTest(test: FieldTest): string {
  switch (test.kind) {
    case 'null':
      return 'is null';
    case 'in':
      return `in ${describeValue(test.values)}`;
    case 'json':
      return `at ${describeValue(test.path)} in ${describeValue(test.values)}`;
    case 'array':
      return `${test.operator} ${describeValue(test.values)}`;
    case 'text':
      return `${test.operator} ${quote(test.value)}`;
    case 'fields':
      return `${SIGNS[test.operator]} ${describeName(test.other)}`;
    default:
      return `${SIGNS[test.operator]} ${describeValue(test.value)}`;
  }
}

/** A condition that is written by hand has no trees. */
function describeRelation(test: RelationTest): string {
  const rows = `${describeName(test.relation)}${test.condition ? ` where (${describeCondition(test.condition)})` : ''}`;
  if (test.kind !== 'count') return `has ${rows}`;
  const { operator, bound } = test;
  return `count of ${rows} ${SIGNS[operator]} ${typeof bound === 'number' ? bound : describeName(bound.field)}`;
}
