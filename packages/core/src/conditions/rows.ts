// Reading the fields and relations of a row in memory. What was not loaded is an error.
import { isRecord, mustBe } from '../support/values';

export type Row = Record<string, unknown>;

export function checkRow(row: unknown): Row {
  if (!isRecord(row)) throw mustBe('A row', 'an object', row);
  return row;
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

export function readRelation(row: Row, relation: string, to: 'one' | 'many'): readonly unknown[] {
  const value = readField(row, relation);
  if (to === 'many') {
    if (!Array.isArray(value)) throw mustBe(`The relation "${relation}"`, 'loaded as an array', value);
    return value;
  }
  if (value !== null && !isRecord(value))
    throw mustBe(`The relation "${relation}"`, 'loaded as a row or null', value);
  return value === null ? [] : [value];
}

/** The rows up the chain, nearest first and each once. If the chain leads back to the row, that is left out. */
export function* readAncestors(row: Row, relation: string): Generator<Row> {
  const parentOf = (child: Row) => readRelation(child, relation, 'one')[0] as Row | undefined;
  const parent = parentOf(row);
  // The row in hand may be a copy of one in the chain, and a getter may make a new copy of each.
  const isRowItself = (other: Row) =>
    other[relation] === parent && (row.id === undefined ? hasSameValues(row, other) : other.id === row.id);
  const seen = new Set([row]);
  const byId = new Map([[row.id, row]]);
  for (let above = parent; above && !seen.has(above) && !isRowItself(above); above = parentOf(above)) {
    const earlier = above.id !== undefined && byId.get(above.id);
    if (earlier && hasSameValues(earlier, above) && hasSameValues(above, earlier)) return;
    seen.add(above);
    byId.set(above.id, earlier || above);
    yield above;
  }
}

function hasSameValues(first: Row, second: Row): boolean {
  const plain = Object.entries(first).filter(([, value]) => Object(value) !== value);
  return plain.every(([field, value]) => second[field] === value) && (plain.length > 0 || 'id' in first);
}
