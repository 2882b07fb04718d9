// MySQL and MariaDB. Only MariaDB is tested.
import type { ConditionOf, FieldTest, Value } from '../../conditions/condition';
import type { BindText, SqlDialect } from '../dialect';
import { joinSql, listSql, type SqlParts } from '../parts';
import { LIKE_ESCAPE, likePatternOf } from '../patterns';
import { refuseField, type SqlColumn } from '../sql-column';
import { toUtcText } from '../time-zone';
import { isAmongTyped, JSON_NUMBER } from '../typed-json';

export const mysql: SqlDialect = {
  findProblem,
  // With no cast to this, it would compare two doubles.
  decimalType: 'decimal(65, 30)',
  // IS NULL also holds for the date 0000-00-00.
  isNull: ' <=> null',
  exactText,
  exactlyIn,
  // It reads any other date as NULL.
  holdsYear: (year) => year >= 1 && year <= 9999,
  textToSql,
  jsonToSql,

  columnTypes: {
    // It sends a float as six digits, and compares it as the longer double that it stands for.
    float: ({ sql, column }) => ({ compared: sql`(concat(${column}) + 0e0)` }),
    json: ({ sql, column }) => ({ loadsAsNull: sql`json_type(${column}) = 'NULL'` }),
  },
  undeclared({ field }) {
    throw refuseField(
      field,
      'MySQL takes any string for the number 0, so it needs the type of each column; declare it in "columns"',
    );
  },
  bindNumber: ({ param }, value) => param(value),
  inMilliseconds: ({ sql, column }) => sql`left(cast(${column} as datetime(6)), 23)`,
  utcText: toUtcText,
  asTimestamp: ({ sql }, time) => sql`cast(${time} as datetime(3))`,
  interval: (ms) => `interval ${ms / 1000} second`,

  cannotWalkUp: (relation) =>
    `On MySQL, viaAncestors needs the rows of the table that "${relation}" leads to, by a key that is known never to be NULL: in Kysely, one named id. Filter that table itself, and not a view, a bare alias or its soft-deleted rows, as toTypeOrmWhere may`,
  failIfCutShort,
  digitsAsKey: (digits) => ['cast(', digits, ` as ${mysql.decimalType})`],
  rowsToSql: (rows) => rows.flatMap((row, n) => [n === 0 ? 'select ' : ' union all select ', ...row]),
  readBeforeWriting,
};

function findProblem(test: FieldTest): string | undefined {
  if (test.kind === 'json' && test.path.some((key) => key.startsWith('-')))
    return 'MariaDB cannot find a key that starts with "-"; store the keys with a prefix';
  if (test.kind === 'decimal' && !/^-?\d{1,35}(\.\d{1,30})?$/.test(test.value))
    return 'MySQL takes a decimal() of at most 35 digits, and 30 more after the point';
}

/** Its collations ignore letter case, accents or trailing spaces. Its bytes in UTF-8 ignore nothing. */
function exactText<Sql>(text: SqlParts<Sql>): SqlParts<Sql> {
  return ['cast(convert(', ...text, ' using utf8mb4) as binary)'];
}

/** Its index takes 'A' for 'a', and rounds 1.5 to the column's scale. */
function exactlyIn<Sql>(column: SqlColumn<Sql>, values: readonly Value[]): SqlParts<Sql> | undefined {
  const isText = typeof values[0] === 'string';
  if (!isText && !values.some((value) => typeof value === 'number' && !Number.isInteger(value)))
    return undefined;
  const exactly = (piece: Sql): SqlParts<Sql> => (isText ? exactText([piece]) : [piece, ' + 0']);
  const list = listSql(values.map((value) => exactly(column.bind(value))));
  return [...exactly(column.compared ?? column.sql), ' in (', ...list, ')'];
}

function textToSql<Sql>(
  column: Sql,
  { operator, value }: ConditionOf<'text'>,
  bind: BindText<Sql>,
): SqlParts<Sql> {
  const exact = [
    ...exactText([column]),
    ' like ',
    ...exactText([bind(likePatternOf(operator, value))]),
    LIKE_ESCAPE,
  ];
  return joinSql('and', [...(operator === 'startsWith' ? rangeOfPrefix(column, value, bind) : []), exact]);
}

/**
 * A looser test that it has an index for. In some collations its own range for LIKE misses a row whose next
 * character is an emoji or a tab, so this one starts a visible character earlier. If that is punctuation, as at the
 * end of a path, the range can stop before the digits.
 */
function rangeOfPrefix<Sql>(column: Sql, prefix: string, bind: (text: string) => Sql): SqlParts<Sql>[] {
  const [, head, last = ''] = /^(.+)([!-~])/s.exec(prefix) ?? [];
  if (!head) return [];
  const startsWith = (text: string): SqlParts<Sql> => [
    column,
    ' like ',
    bind(likePatternOf('startsWith', text)),
    LIKE_ESCAPE,
  ];
  if (last > '/') return [startsWith(head)];
  // The first operand serves a collation that ignores punctuation.
  return [
    joinSql('or', [
      startsWith(head + last),
      joinSql('and', [startsWith(head), [column, ' < ', bind(`${head}0`)]]),
    ]),
  ];
}

function jsonToSql<Sql>(
  document: Sql,
  { path, values }: ConditionOf<'json'>,
  bind: BindText<Sql>,
): SqlParts<Sql> {
  const keys = path.map((key) => JSON.stringify(key)).join('.');
  const extracted = (): SqlParts<Sql> => ['json_extract(', document, ', ', bind(`$.${keys}`), ')'];
  return isAmongTyped<Sql>(
    {
      type: () => ['lower(coalesce(json_type(', ...extracted(), "), 'null'))"],
      scalar: () => ['json_unquote(', ...extracted(), ')'],
    },
    {
      string: { names: "'string'", read: exactText },
      number: JSON_NUMBER,
      boolean: { names: "'boolean'", read: exactText },
    },
    values,
    bind,
  );
}

/**
 * MariaDB stops a recursion at `max_recursive_iterations` with only a warning. This test overflows if a row was
 * missed. The error quotes the expression, and so gives the advice.
 */
function failIfCutShort<Sql>(missed: SqlParts<Sql>): SqlParts<Sql> {
  return [
    "exp(length('The tree is too deep: raise max_recursive_iterations') * 99 * exists (",
    ...missed,
    ')) > 0',
  ];
}

/**
 * MariaDB changes each row as it finds it, so a subquery can see what the statement has already changed. It finds all
 * the rows first only if a subquery names the table directly, and not through a derived table, a recursive query, a
 * view that is not merged or a cascade. The subqueries are in a comment that only MariaDB reads, since MySQL refuses
 * such a write.
 */
function readBeforeWriting<Sql>(test: SqlParts<Sql>, subqueries: SqlParts<Sql>[]): SqlParts<Sql> {
  return ['(', ...test, ' /*M!', ...subqueries.flatMap((parts) => [' and not exists ', ...parts]), ' */)'];
}
