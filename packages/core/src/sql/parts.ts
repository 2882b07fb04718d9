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
  const between = [` ${operator} `];
  return (['('] as SqlParts<Sql>).concat(...operands.flatMap((parts) => [between, parts]).slice(1), ')');
}

export function groupSql<Sql>(test: SqlParts<Sql>, negated: boolean): SqlParts<Sql> {
  return [negated ? 'not (' : '(', ...test, ')'];
}

/** Puts commas between the items. */
export function listSql<Sql>(items: SqlParts<Sql>[]): SqlParts<Sql> {
  return items.flatMap((parts) => [', ', ...parts]).slice(1);
}

export const listColumns = <Sql>(columns: Sql[]): SqlParts<Sql> =>
  listSql<Sql>(columns.map((column) => [column]));

export const tuple = <Sql>(columns: Sql[]): SqlParts<Sql> => ['(', ...listColumns(columns), ')'];

/** Joins neighbouring strings, since a builder makes an object of every part. */
export function mergeText<Sql>(parts: SqlParts<Sql>): SqlParts<Sql> {
  const merged: SqlParts<Sql> = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === 'string' && typeof last === 'string') merged[merged.length - 1] = last + part;
    else merged.push(part);
  }
  return merged;
}
