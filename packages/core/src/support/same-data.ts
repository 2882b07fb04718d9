import { isDate, isPlainObject } from './values';

/**
 * Whether two values are the same, or are dates, arrays or object literals with the same contents. An instance of
 * a class may have private state, so it equals only itself. What is nested too deep, or in a cycle, differs.
 */
export function isSameData(first: unknown, second: unknown, depth = 0): boolean {
  if (first === second) return true;
  if (isDate(first)) return isDate(second) && +first === +second;
  const isSameKind = Array.isArray(first)
    ? Array.isArray(second)
    : isPlainObject(first) && isPlainObject(second);
  if (!isSameKind || depth === 64) return false;
  const [ours, theirs] = [first, second] as [Entries, Entries];
  const keys = Reflect.ownKeys(ours);
  return (
    keys.length === Reflect.ownKeys(theirs).length &&
    keys.every((key) => Object.hasOwn(theirs, key) && isSameData(ours[key], theirs[key], depth + 1))
  );
}

type Entries = Record<PropertyKey, unknown>;
