// JSON turns dates and bigints into strings. The condition's own values say which fields to turn back.

import type { FieldTest } from '../conditions/condition';
import type { RowTest } from '../conditions/rows';
import { isDate } from '../support/values';

/** With no zone, a time would be read in the browser's. */
const INSTANT = /^[+-]?\d+-\d\d-\d\dT.+(Z|[+-]\d\d:\d\d)$/;

/** A test that first gives the fields that it reads the types that they had on the server. */
export function revivingFields(condition: FieldTest, test: RowTest): RowTest {
  const { field } = condition;
  if (condition.kind === 'fields') {
    const { other, operator } = condition;
    // Two strings may be text, and equal dates have the same JSON, so they are compared as they are.
    return {
      condition,
      matches: (row) =>
        operator === 'eq' && typeof row[field] === typeof row[other]
          ? test.matches(row)
          : test.matches({ [field]: reviveDate(row[field]), [other]: reviveDate(row[other]) }),
    };
  }
  const like = 'values' in condition ? condition.values[0] : 'value' in condition && condition.value;
  const revive = isDate(like) ? reviveDate : typeof like === 'bigint' && reviveBigint;
  if (!revive) return test;
  const reviveAll = (sent: unknown) => (Array.isArray(sent) ? sent.map(revive) : revive(sent));
  return { condition, matches: (row) => test.matches({ [field]: reviveAll(row[field]) }) };
}

function reviveDate(sent: unknown): unknown {
  return typeof sent === 'string' && INSTANT.test(sent) ? new Date(sent) : sent;
}

function reviveBigint(sent: unknown): unknown {
  return typeof sent === 'string' && /^-?\d+$/.test(sent) ? BigInt(sent) : sent;
}
