// A test of one column, in SQL that agrees with the test in memory.
import type { Comparison } from '../conditions/condition';
import { testArray } from './array';
import { checkTest, type FieldTest } from './check-test';
import { compare, isIn, isOneOf, SIGNS } from './compare';
import { exactText } from './dialect';
import { testJson } from './json';
import { groupSql, joinSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';
import { testText } from './text';

/** `other` is the second column of a comparison of two. */
export function testColumn<Sql>(
  column: SqlColumn<Sql>,
  test: FieldTest,
  negated: boolean,
  other?: SqlColumn<Sql>,
): SqlParts<Sql> {
  checkTest(test, column, other);
  const bindText = column.bindText ?? column.bind;
  if (test.kind === 'json') return groupSql(testJson(column, test, bindText), negated);
  if (test.kind === 'null') {
    const tests = [testNull(column, !negated)];
    if (column.loadsAsNull) tests.push(groupSql([column.loadsAsNull], negated));
    return joinSql(negated ? 'and' : 'or', tests);
  }
  const tests = [testPresent(column, test, negated, bindText, other as SqlColumn<Sql>)];
  // Stated beside the test, and not with COALESCE around it, so that the index is still used.
  for (const each of other ? [column, other] : [column])
    if (!each.notNull) tests.push(testNull(each, negated));
  return joinSql(negated ? 'or' : 'and', tests);
}

/** In MySQL, IS NULL also holds for the date 0000-00-00. */
function testNull<Sql>({ sql, dialect }: SqlColumn<Sql>, isNull: boolean): SqlParts<Sql> {
  return [sql, isNull ? (dialect === 'mysql' ? ' <=> null' : ' is null') : ' is not null'];
}

/** The test on a column that is not NULL. */
function testPresent<Sql>(
  column: SqlColumn<Sql>,
  test: Exclude<FieldTest, { kind: 'null' | 'json' }>,
  negated: boolean,
  bindText: (text: string) => Sql,
  other: SqlColumn<Sql>,
): SqlParts<Sql> {
  if (test.kind === 'text') return groupSql(testText(column, test, bindText), negated);
  if (test.kind === 'array') return groupSql(testArray(column, test, bindText), negated);
  if (test.kind === 'in') return isOneOf(column, test.values, negated) ?? isIn(column, test.values, negated);
  if (test.kind === 'compare') {
    const own = test.operator === 'eq' ? isOneOf(column, [test.value], negated) : undefined;
    return own ?? compare(column, test.operator, test.value, negated);
  }
  const sign = ` ${SIGNS[test.operator][negated ? 1 : 0]} `;
  if (test.kind === 'fields')
    return [...asLoaded(column, other, test), sign, ...asLoaded(other, column, test)];
  if (test.kind === 'day') return [column.sql, sign, bindText(test.value)];
  // Without the cast, MySQL would compare two doubles.
  return [
    column.sql,
    sign,
    'cast(',
    bindText(test.value),
    column.dialect === 'mysql' ? ' as decimal(65, 30))' : ' as numeric)',
  ];
}

function asLoaded<Sql>(
  column: SqlColumn<Sql>,
  other: SqlColumn<Sql>,
  { operator }: { operator: Comparison },
): SqlParts<Sql> {
  const type = column.type ?? other.type;
  // Two decimals that load as strings are equal only if their texts are.
  return operator === 'eq' && (type === 'string' || type === 'uuid' || type === 'decimal')
    ? exactText([column.sql], column.dialect)
    : [column.asLoaded ?? column.sql];
}
