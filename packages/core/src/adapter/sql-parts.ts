/** SQL text, as strings, between a query builder's own pieces. No string holds a name or a value. */
export type SqlParts<Sql> = (string | Sql)[];

/** SQLite refuses an expression that is 1,000 deep, and counts each operand of a chain as a level. */
const LONGEST_CHAIN = 16;

/** Joins expressions, in parentheses. With none, `and` is true and `or` is false. */
export function joinSql<Sql>(operator: 'and' | 'or', operands: SqlParts<Sql>[]): SqlParts<Sql> {
  if (operands.length === 0) return [operator === 'and' ? '(1 = 1)' : '(1 = 0)'];
  if (operands.length > LONGEST_CHAIN) {
    const half = operands.length >> 1;
    return joinSql(operator, [
      joinSql(operator, operands.slice(0, half)),
      joinSql(operator, operands.slice(half)),
    ]);
  }
  return [
    '(',
    ...operands.flatMap((parts, position) => (position ? [` ${operator} `, ...parts] : parts)),
    ')',
  ];
}
