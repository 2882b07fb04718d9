import type { Condition } from '../conditions/condition';
import { exactText } from './dialect';
import { joinSql, listSql, type SqlParts } from './parts';
import type { SqlColumn } from './sql-column';

type JsonTest = Extract<Condition, { kind: 'json' }>;
type Bind<Sql> = (text: string) => Sql;

/** The test is true or false on a NULL column too. A key never indexes an array. */
export function testJson<Sql>(column: SqlColumn<Sql>, test: JsonTest, bind: Bind<Sql>): SqlParts<Sql> {
  const { dialect, sql, asLoaded: document = sql } = column;
  if (test.values.length === 0) return joinSql('or', []);
  return dialect === 'sqlite' || dialect === 'mysql'
    ? testByType(dialect, document, test, bind)
    : testJsonb(document, test, bind);
}

/** Each parameter is text first, since a driver would encode one of the type jsonb again. */
function testJsonb<Sql>(document: Sql, { path, values }: JsonTest, bind: Bind<Sql>): SqlParts<Sql> {
  const text = (value: string): SqlParts<Sql> => ['cast(', bind(value), ' as text)'];
  return [
    '(coalesce((',
    document,
    ')::jsonb',
    ...path.flatMap((key) => [' -> ', ...text(key)]),
    ", 'null') in (",
    ...listSql<Sql>(values.map((value) => [...text(JSON.stringify(value)), '::jsonb'])),
    '))',
  ];
}

/** SQLite and MySQL would take true for 1, or "1" for 1, so each value is tested with its type. */
function testByType<Sql>(
  dialect: 'sqlite' | 'mysql',
  document: Sql,
  { path, values }: JsonTest,
  bind: Bind<Sql>,
): SqlParts<Sql> {
  const isSqlite = dialect === 'sqlite';
  // SQLite ends a key at any quote, escaped or not.
  const quote = (key: string) =>
    isSqlite
      ? JSON.stringify(key).replace(/\\["\\]/g, (pair) => (pair === '\\"' ? '\\u0022' : pair))
      : JSON.stringify(key);
  const at = (name: string): SqlParts<Sql> => [
    `${name}(`,
    document,
    ', ',
    bind(`$.${path.map(quote).join('.')}`),
    ')',
  ];
  const type = (): SqlParts<Sql> =>
    isSqlite
      ? ['coalesce(', ...at('json_type'), ", 'null')"]
      : ['lower(coalesce(json_type(', ...at('json_extract'), "), 'null'))"];
  const scalar = (): SqlParts<Sql> =>
    isSqlite ? at('json_extract') : ['json_unquote(', ...at('json_extract'), ')'];
  const asText = (text: SqlParts<Sql>) => exactText(text, dialect);
  const asNumber = (text: SqlParts<Sql>): SqlParts<Sql> => ['cast(', ...text, ' as double)'];

  function isAmong(types: string, read: typeof asText, wanted: readonly unknown[]): SqlParts<Sql>[] {
    if (wanted.length === 0) return [];
    // CASE keeps a value of another type from being cast, which is an error in MySQL's updates.
    const test = ['case when ', ...type(), ` in (${types}) then `, ...read(scalar()), ' in ('];
    return [[...test, ...listSql(wanted.map((value) => read([bind(`${value}`)]))), ') else 1 = 0 end']];
  }
  const ofType = (name: string) => values.filter((value) => typeof value === name);
  const booleans = ofType('boolean');
  return joinSql('or', [
    ...(values.includes(null) ? [[...type(), " = 'null'"]] : []),
    ...isAmong(isSqlite ? "'text'" : "'string'", asText, ofType('string')),
    ...isAmong("'integer', 'real', 'double', 'decimal', 'unsigned integer'", asNumber, ofType('number')),
    ...(isSqlite
      ? isAmong("'true', 'false'", asNumber, booleans.map(Number))
      : isAmong("'boolean'", asText, booleans)),
  ]);
}
