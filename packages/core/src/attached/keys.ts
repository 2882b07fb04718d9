// Reading a row's join key. One that the database would not match must not pass for "no related row".
import { valueTypeOf } from '../conditions/condition';
import { isStorableText } from '../support/values';
import type { KeyValue, RowKey } from './source';

/** The types of column whose keys load as strings, and which the database reads in its own way. */
const AS_TEXT = /^(uuid|decimal|day)$/;

/** `isOptional` is for the row's own key in a tree, which a row that is not saved yet lacks. */
export function checkKey({ name, value, type, isExactNumber }: RowKey, isOptional: boolean): KeyValue | null {
  if (value === null || (value === undefined && isOptional)) return null;
  if (value === undefined)
    throw new TypeError(
      `The attached row has no "${name}", which a test of a relation needs; select it, and use null for none`,
    );
  const refuse = (problem: string) => new TypeError(`The key "${name}" of the attached row ${problem}`);
  const given = valueTypeOf(value);
  if (!given || given === 'date') throw refuse('must be a string, a number, a bigint or a boolean');
  const wanted = type && type !== 'unsupported' && (AS_TEXT.test(type) ? 'string' : type);
  if (wanted && given !== wanted) throw refuse(`is a ${given}, and its column holds a ${wanted}; convert it`);
  // A database may round 1.5 when the row is saved, and so relate it to a row that this key does not find.
  const isWhole =
    typeof value === 'number' ? Number.isSafeInteger(value) : !isExactNumber || /^-?\d+$/.test(`${value}`);
  if (!isWhole) throw refuse('must be a whole number, and not one that has lost digits');
  // The database would fail too, and with it every other row of the batch.
  if (type === 'uuid' && !/^[\da-f]{32}$/i.test(`${value}`.replace(/[-{}]/g, '')))
    throw refuse('is not a UUID');
  if (typeof value === 'string' && !isStorableText(value))
    throw refuse('holds a NUL or half a surrogate pair, which a database does not keep');
  return value as KeyValue;
}

/** The field that a count is compared with. To a count, any fraction is as good as a half, which every type of column keeps exactly. */
export function checkBound(bound: RowKey): KeyValue | null {
  const { value } = bound;
  const isFraction = bound.type === 'number' && Number.isFinite(value) && !Number.isInteger(value);
  return isFraction ? Math.floor(value as number) + 0.5 : checkKey(bound, false);
}
