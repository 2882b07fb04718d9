// JSON turns dates and bigints into strings. The condition's own values say which fields to turn back.
import type { Condition } from '../conditions/condition';
import type { Row } from '../conditions/rows';
import { isDate } from '../support/values';

/** What the tests of a field have. Any other condition has no `other` and no values, so its `field` is never read. */
type FieldParts = {
  field: string;
  other?: string;
  operator?: string;
  value?: unknown;
  values?: readonly unknown[];
};

/** With no zone, a time would be read in the browser's. */
const INSTANT = /^[+-]?\d+-\d\d-\d\dT.+(Z|[+-]\d\d:\d\d)$/;

/** The row, or else the fields that a test reads, with the types that they had on the server. */
export function reviveRow(condition: Condition, row: Row): Row {
  const { field, other, operator, value, values } = condition as FieldParts;
  // Two strings may be text, and equal dates have the same JSON, so they are compared as they are.
  if (other && (operator !== 'eq' || typeof row[field] !== typeof row[other]))
    return { [field]: reviveDate(row[field]), [other]: reviveDate(row[other]) };
  const like = value ?? values?.[0];
  const revive = isDate(like) ? reviveDate : typeof like === 'bigint' && reviveBigint;
  if (!revive) return row;
  const sent = row[field];
  return { [field]: Array.isArray(sent) ? sent.map(revive) : revive(sent) };
}

function reviveDate(sent: unknown): unknown {
  return typeof sent === 'string' && INSTANT.test(sent) ? new Date(sent) : sent;
}

function reviveBigint(sent: unknown): unknown {
  return typeof sent === 'string' && /^-?\d+$/.test(sent) ? BigInt(sent) : sent;
}
