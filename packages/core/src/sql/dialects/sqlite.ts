import type { ConditionOf } from '../../conditions/condition';
import type { BindText, SqlDialect } from '../dialect';
import type { SqlParts } from '../parts';
import { patternOf } from '../patterns';
import { toUtcText } from '../time-zone';
import { isAmongTyped, JSON_NUMBER } from '../typed-json';
import { castNumber, columnTypes, withCommon } from './common';

export const sqlite: SqlDialect = /* @__PURE__ */ withCommon({
  lacksDecimals: 'SQLite has no exact numbers for decimal(); store whole cents in an integer',
  exactText,
  // Such a column is compared as text.
  holdsYear: (year, storage) => storage !== 'utcTimestamp' || (year >= 1 && year <= 9999),
  // Its LIKE ignores letter case, and its GLOB does not.
  textToSql: (column, { operator, value }, bind) => [
    column,
    ' glob ',
    bind(patternOf(operator, value.replace(/[*?[]/g, '[$&]'), '*')),
  ],
  jsonToSql,
  columnTypes: {
    // A column declared NOCASE would otherwise take 'A' for 'a'.
    string: (on) => ({ ...columnTypes.string?.(on), compared: on.sql`${on.column} collate binary` }),
  },
  // Not every driver binds a bigint.
  bindNumber: (on, value) => castNumber(on, value, true),
  inMilliseconds: ({ sql, column }) => sql`strftime('%Y-%m-%d %H:%M:%f', ${column})`,
  utcText: toUtcText,
});

function exactText<Sql>(text: SqlParts<Sql>): SqlParts<Sql> {
  return ['cast(', ...text, ' as text) collate binary'];
}

function jsonToSql<Sql>(
  document: Sql,
  { path, values }: ConditionOf<'json'>,
  bind: BindText<Sql>,
): SqlParts<Sql> {
  // It ends a key at any quote, escaped or not.
  const quote = (key: string) =>
    JSON.stringify(key).replace(/\\["\\]/g, (pair) => (pair === '\\"' ? '\\u0022' : pair));
  const at = (name: string): SqlParts<Sql> => [
    `${name}(`,
    document,
    ', ',
    bind(`$.${path.map(quote).join('.')}`),
    ')',
  ];
  return isAmongTyped<Sql>(
    { type: () => ['coalesce(', ...at('json_type'), ", 'null')"], scalar: () => at('json_extract') },
    {
      string: { names: "'text'", read: exactText },
      number: JSON_NUMBER,
      boolean: { ...JSON_NUMBER, names: "'true', 'false'", write: (value) => (value ? '1' : '0') },
    },
    values,
    bind,
  );
}
