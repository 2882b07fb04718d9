// For a translator that is not told its database. The SQL suits PostgreSQL, and SQLite too but for arrays and JSON.
import type { ConditionOf } from '../../conditions/condition';
import type { BindText, SqlDialect } from '../dialect';
import { joinSql, type SqlParts } from '../parts';
import { postgres } from './postgres';

export const unnamed: SqlDialect = /* @__PURE__ */ Object.assign({}, postgres, { textToSql });

/** SQLite's LIKE ignores letter case, so a second test follows it. */
function textToSql<Sql>(column: Sql, test: ConditionOf<'text'>, bind: BindText<Sql>): SqlParts<Sql> {
  const like = postgres.textToSql(column, test, bind);
  if (test.value === '') return like;
  return joinSql('and', [like, EXACT_TESTS[test.operator](postgres.exactText([column]), test.value, bind)]);
}

type ExactTest = <Sql>(text: SqlParts<Sql>, value: string, bind: BindText<Sql>) => SqlParts<Sql>;

/** In characters, as SQL counts. */
const lengthOf = (value: string) => [...value].length;

const EXACT_TESTS: Record<ConditionOf<'text'>['operator'], ExactTest> = {
  startsWith: (text, value, bind) => ['substr(', ...text, `, 1, ${lengthOf(value)}) = `, bind(value)],
  endsWith: (text, value, bind) => [
    'substr(',
    ...text,
    ', length(',
    ...text,
    `) - ${lengthOf(value) - 1}, ${lengthOf(value)}) = `,
    bind(value),
  ],
  contains: (text, value, bind) => [
    'length(replace(',
    ...text,
    ', ',
    bind(value),
    ", '')) < length(",
    ...text,
    ')',
  ],
};
