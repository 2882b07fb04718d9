// Walking up a tree or a graph in memory, and telling a cycle from rows that only look alike.
import { fieldsOf, peekField } from '../support/fields-of';
import { isDate, isPlainObject } from '../support/values';
import { checkRow, type Row, readRelation } from './rows';

/** How many ancestors of two rows are compared, since a getter may make them endless. */
const MAX_COMPARED = 64;

/** Rows of different tables may share an id. More than this many are copies of one row, which cannot be told so. */
const MAX_WITH_ONE_ID = 1000;

/**
 * The rows that the relation leads to, in one step or more: nearest first, each once, and never the row itself.
 * `stopsAt` is asked about a row after the caller has taken it.
 */
export function* readAncestors(row: Row, relation: string, stopsAt: (above: Row) => boolean): Generator<Row> {
  const direct = readRelation(row, relation);
  const link = row[relation];
  // The row in hand may be a changed copy of one in the cycle.
  const isRowItself = (other: Row) =>
    other[relation] === link &&
    mayBeOfOneTable(row, other) &&
    (row.id === undefined ? hasValuesOf(other, row) : idOf(other) === idOf(row));
  const seen = new Set([row]);
  const byId = new Map([[idOf(row), [row]]]);
  const queue = [row];
  for (const below of queue) {
    for (const parent of below === row ? direct : readRelation(below, relation)) {
      const above = checkRow(parent);
      if (seen.has(above) || isRowItself(above)) continue;
      const id = idOf(above);
      const sameId = (id !== undefined && byId.get(id)) || [];
      if (sameId.some((earlier) => isRepeat(earlier, above, relation))) continue;
      // With the row's id and parents, it may be the row before a change, or another whose key has a second column.
      if (sameId.length === MAX_WITH_ONE_ID || (sameId[0] === row && hasSameItems(above[relation], direct)))
        throw new RangeError(
          `"${relation}" leads to rows with one id that cannot be told apart; attach the row`,
        );
      seen.add(above);
      byId.set(id, [...sameId, above]);
      yield above;
      if (!stopsAt(above)) queue.push(above);
    }
  }
}

/** An id such as a Buffer is a new object in each copy of its row. */
function idOf(row: unknown): unknown {
  const { id } = Object(row);
  const text = id && typeof id === 'object' && JSON.stringify(id);
  return text && text !== '{}' ? text : id;
}

const toList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [value]);

const hasSameItems = (list: unknown, other: readonly unknown[]) =>
  Array.isArray(list) && list.length === other.length && list.every((item) => other.includes(item));

/** An ORM or a getter may make a new copy of a row each time round. The copy has the same ancestors, as far as they are loaded. */
function isRepeat(first: Row, second: Row, relation: string): boolean {
  const pairs: (Row | null | undefined)[][] = [[first, second]];
  for (const [earlier, later] of pairs) {
    if (later === undefined || later === earlier) continue;
    if (!earlier || !later || !looksAlike(earlier, later)) return false;
    const above = later[relation];
    if (above === undefined) continue;
    const [ours, theirs] = [toList(earlier[relation]), toList(above)];
    if (ours.length !== theirs.length) return false;
    // Two copies may list their parents in different orders.
    for (const parent of theirs.slice(0, MAX_COMPARED - pairs.length) as (Row | null)[])
      pairs.push([ours.find((other) => idOf(other) === idOf(parent)) as Row, parent]);
  }
  return true;
}

const looksAlike = (first: Row, second: Row) =>
  mayBeOfOneTable(first, second) && hasValuesOf(first, second) && hasValuesOf(second, first);

/** A literal may be a copy of an entity. */
const mayBeOfOneTable = (first: Row, second: Row) =>
  first.constructor === second.constructor || isPlainObject(first) || isPlainObject(second);

/** Whether `row` has each plain value that `model` has. A model with none matches no row. */
function hasValuesOf(row: Row, model: Row): boolean {
  const read = (owner: Row, field: PropertyKey) => {
    const value = peekField(owner, field);
    return isDate(value) ? value.getTime() : value;
  };
  const plain = fieldsOf(model).flatMap((field) => {
    const [value, other] = [read(model, field), read(row, field)];
    // A getter that reads the clock says nothing of the row.
    const isPlain = value !== undefined && Object(value) !== value && Object.is(value, read(model, field));
    return isPlain ? [Object.is(value, other)] : [];
  });
  return plain.length > 0 && !plain.includes(false);
}
