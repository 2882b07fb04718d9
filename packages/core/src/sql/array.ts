import type { Condition } from '../conditions/condition';
import { joinSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';

/** The test on a column that is not NULL. The values are one parameter, which PostgreSQL reads as the column's type. */
export function testArray<Sql>(
  { sql, items }: SqlColumn<Sql>,
  { operator, values }: Extract<Condition, { kind: 'array' }>,
  bind: (text: string) => Sql,
): SqlParts<Sql> {
  const possible = values.filter((value) => items?.canHold?.(value) ?? true);
  if (operator === 'hasEvery' && possible.length < values.length) return joinSql('or', []);
  const literal = `{${possible.map((value) => `"${`${value}`.replace(/["\\]/g, '\\$&')}"`)}}`;
  return [sql, operator === 'hasSome' ? ' && ' : ' @> ', bind(literal)];
}
