// A test of one column, in SQL that agrees with the test in memory.
import { type Comparison, type FieldTest, unknownKindError } from '../conditions/condition';
import { compare, isIn, isOneOf, SIGNS } from './compare';
import { dialectOf } from './dialects';
import { groupSql, joinSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';
import { checkTest } from './supported-tests';

/** `other` is the second column of a comparison of two. */
export function fieldToSql<Sql>(
  column: SqlColumn<Sql>,
  test: FieldTest,
  negated: boolean,
  other?: SqlColumn<Sql>,
): SqlParts<Sql> {
  checkTest(test, column, other);
  const bindText = column.bindText ?? column.bind;
  if (test.kind === 'json') {
    const document = column.asLoaded ?? column.sql;
    const isAmong =
      test.values.length > 0 ? dialectOf(column).jsonToSql(document, test, bindText) : joinSql<Sql>('or', []);
    return groupSql(isAmong, negated);
  }
  if (test.kind === 'null') {
    const tests = [nullToSql(column, !negated)];
    if (column.loadsAsNull) tests.push(groupSql([column.loadsAsNull], negated));
    return joinSql(negated ? 'and' : 'or', tests);
  }
  const tests = [presentToSql(column, test, negated, bindText, other as SqlColumn<Sql>)];
  // Stated beside the test, and not with COALESCE around it, so that the index is still used.
  for (const each of other ? [column, other] : [column])
    if (!each.notNull) tests.push(nullToSql(each, negated));
  return joinSql(negated ? 'or' : 'and', tests);
}

function nullToSql<Sql>(column: SqlColumn<Sql>, isNull: boolean): SqlParts<Sql> {
  return [column.sql, isNull ? dialectOf(column).isNull : ' is not null'];
}

/** The test on a column that is not NULL. */
function presentToSql<Sql>(
  column: SqlColumn<Sql>,
  test: Exclude<FieldTest, { kind: 'null' | 'json' }>,
  negated: boolean,
  bindText: (text: string) => Sql,
  other: SqlColumn<Sql>,
): SqlParts<Sql> {
  const dialect = dialectOf(column);
  const signOf = (operator: Comparison) => ` ${SIGNS[operator][negated ? 1 : 0]} `;
  switch (test.kind) {
    case 'text':
      return groupSql(dialect.textToSql(column.sql, test, bindText), negated);
    case 'array':
      // `checkTest` has refused a dialect that has no arrays.
      return groupSql(dialect.arrayToSql?.(column, test, bindText) as SqlParts<Sql>, negated);
    case 'in':
      return isOneOf(column, test.values, negated) ?? isIn(column, test.values, negated);
    case 'compare': {
      const own = test.operator === 'eq' ? isOneOf(column, [test.value], negated) : undefined;
      return own ?? compare(column, test.operator, test.value, negated);
    }
    case 'fields':
      return [...asLoaded(column, other, test), signOf(test.operator), ...asLoaded(other, column, test)];
    case 'day':
      return [column.sql, signOf(test.operator), bindText(test.value)];
    case 'decimal':
      return [
        column.sql,
        signOf(test.operator),
        'cast(',
        bindText(test.value),
        ` as ${dialect.decimalType})`,
      ];
    default:
      throw unknownKindError(test);
  }
}

function asLoaded<Sql>(
  column: SqlColumn<Sql>,
  other: SqlColumn<Sql>,
  { operator }: { operator: Comparison },
): SqlParts<Sql> {
  if (column.booleans) return groupSql([column.booleans.true], false);
  const type = column.type ?? other.type;
  // Two decimals that load as strings are equal only if their texts are.
  return operator === 'eq' && (type === 'string' || type === 'uuid' || type === 'decimal')
    ? dialectOf(column).exactText([column.sql])
    : [column.asLoaded ?? column.sql];
}
