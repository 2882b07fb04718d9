// Walking up a chain of parents in memory, and telling a cycle from rows that only look alike.
import { fieldsOf, peekField } from '../support/fields-of';
import { isDate, isPlainObject } from '../support/values';
import { type Row, readRelation } from './rows';

/** How far two chains are compared, since a getter may make either of them endless. */
const MAX_COMPARED = 64;

/** The rows up the chain, nearest first and each once. If the chain leads back to the row, that is left out. */
export function* readAncestors(row: Row, relation: string): Generator<Row> {
  const parentOf = (child: Row) => readRelation(child, relation, 'one')[0] as Row | undefined;
  const parent = parentOf(row);
  // The row in hand may be a changed copy of one in the cycle.
  const isRowItself = (other: Row) =>
    other[relation] === parent &&
    mayBeOfOneTable(row, other) &&
    (row.id === undefined ? hasValuesOf(other, row) : other.id === row.id);
  const seen = new Set([row]);
  const byId = new Map([[row.id, [row]]]);
  for (let above = parent; above && !seen.has(above) && !isRowItself(above); above = parentOf(above)) {
    const sameId = (above.id !== undefined && byId.get(above.id)) || [];
    if (sameId.some((earlier) => isRepeat(earlier, above as Row, relation))) return;
    seen.add(above);
    byId.set(above.id, [...sameId, above]);
    yield above;
  }
}

/** An ORM or a getter may make a new copy of a row each time round. The copy has the same ancestors, as far as they are loaded. */
function isRepeat(first: Row, second: Row, relation: string): boolean {
  let [earlier, later]: unknown[] = [first, second];
  for (let count = 0; count < MAX_COMPARED && later !== undefined && later !== earlier; count++) {
    if (!earlier || !later || !looksAlike(earlier as Row, later as Row)) return false;
    [earlier, later] = [(earlier as Row)[relation], (later as Row)[relation]];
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
  const plain = fieldsOf(model)
    .map((field) => [field, read(model, field)] as const)
    .filter(([, value]) => value !== undefined && Object(value) !== value);
  return plain.length > 0 && plain.every(([field, value]) => Object.is(read(row, field), value));
}
