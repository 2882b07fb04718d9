// Reading the fields and relations of a row in memory. What was not loaded is an error.
import { viewRow } from '../evaluator/attached-hooks';
import { isPlaceholder } from '../support/entities';
import { isPlainObject, isRecord, mustBe, tagOf } from '../support/values';
import type { Condition } from './condition';

export type Row = Record<string, unknown>;

/** A compiled condition. */
export interface RowTest {
  readonly condition: Condition;
  matches(row: Row): boolean;
}

/** It does not call `isRecord`, which sees every kind of object, and is slower for it. */
export function checkRow(row: unknown): Row {
  if (
    typeof row !== 'object' ||
    row === null ||
    Array.isArray(row) ||
    typeof (row as Row).then === 'function'
  )
    throw mustBe('A row', 'an object', row);
  return row as Row;
}

export function readField(row: Row, field: string): unknown {
  return checkLoaded(field, row[field]);
}

export function checkLoaded(field: string, value: unknown): unknown {
  if (value === undefined || typeof value === 'function' || value === Object.prototype)
    throw notLoadedError(field);
  return value;
}

function notLoadedError(field: string): Error {
  return new TypeError(`The row has no "${field}"; load it, and use null for none`);
}

/** With no `to`, it may be of either kind. */
export function readRelation(row: Row, relation: string, to?: 'one' | 'many'): readonly unknown[] {
  // An attached row may be reached from a loaded one. No query can be made here, so its view throws.
  const value = readField(viewRow(row), relation);
  if (to ? to === 'many' : Array.isArray(value)) {
    if (!Array.isArray(value)) throw mustBe(`The relation "${relation}"`, 'loaded as an array', value);
    return value;
  }
  if (value !== null && !isRecord(value))
    throw mustBe(`The relation "${relation}"`, 'loaded as a row or null', value);
  return value === null ? [] : [value];
}

const ID_TYPES = /^(Date|Uint8Array|ArrayBuffer|String|Number|BigInt|Decimal|Map|Set)$/;

/** An ORM may leave an id in place of a row that it has not loaded, and a plain assertion would find no fields on it. */
export function checkRelatedRow(relation: string, value: unknown): Row {
  const row = checkRow(value);
  if (isPlainObject(value) || !(isPlaceholder(row) || ID_TYPES.test(tagOf(row)))) return viewRow(row);
  throw new TypeError(
    `The relation "${relation}" is not loaded: it holds an id or a reference in place of a row. Load it, as with populate(), and unwrap a reference`,
  );
}
