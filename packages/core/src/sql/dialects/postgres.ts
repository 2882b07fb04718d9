import type { ConditionOf, Value } from '../../conditions/condition';
import type { BindText, SqlDialect } from '../dialect';
import { joinSql, listSql, type SqlParts } from '../parts';
import { LIKE_ESCAPE, likePatternOf } from '../patterns';
import { toPostgresDate } from '../postgres-date';
import type { SqlColumn } from '../sql-column';
import { castNumber, withCommon } from './common';

export const postgres: SqlDialect = /* @__PURE__ */ withCommon({
  exactText,
  holdsYear: () => true,
  textToSql: (column, { operator, value }, bind) =>
    joinSql('and', [[...exactText([column]), ' like ', bind(likePatternOf(operator, value)), LIKE_ESCAPE]]),
  jsonToSql,
  arrayToSql,
  columnTypes: {},
  bindNumber: castNumber,
  // In an array, a timestamp with a time zone and one without are an error, and not converted.
  inMilliseconds: ({ sql, column }) => sql`array[date_trunc('milliseconds', ${column})]`,
  utcText: toPostgresDate,
});

function exactText<Sql>(text: SqlParts<Sql>): SqlParts<Sql> {
  return ['cast(', ...text, ' as text)'];
}

/** Each parameter is text first, since a driver would encode one of the type jsonb again. A key never indexes an array. */
function jsonToSql<Sql>(
  document: Sql,
  { path, values }: ConditionOf<'json'>,
  bind: BindText<Sql>,
): SqlParts<Sql> {
  const text = (value: string) => exactText([bind(value)]);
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

const ARRAY_TESTS: Record<ConditionOf<'array'>['operator'], { sign: string; needsAll: boolean }> = {
  hasSome: { sign: ' && ', needsAll: false },
  hasEvery: { sign: ' @> ', needsAll: true },
};

/** The values are one parameter, which PostgreSQL reads as the column's type. It fails on one that an item cannot be. */
function arrayToSql<Sql>(
  { sql, items }: SqlColumn<Sql>,
  { operator, values }: ConditionOf<'array'>,
  bind: BindText<Sql>,
): SqlParts<Sql> {
  const { sign, needsAll } = ARRAY_TESTS[operator];
  const possible = values.filter(
    (value) => fitsBits(value, items?.bits) && (items?.canHold?.(value) ?? true),
  );
  if (needsAll && possible.length < values.length) return joinSql('or', []);
  return [sql, sign, bind(`{${possible.map((value) => `"${`${value}`.replace(/["\\]/g, '\\$&')}"`)}}`)];
}

function fitsBits(value: Value, bits: number | undefined): boolean {
  if (!bits) return true;
  const whole = Number.isInteger(value) ? BigInt(value as number) : value;
  return typeof whole === 'bigint' && BigInt.asIntN(bits, whole) === whole;
}
