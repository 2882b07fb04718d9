import { isDate, isPlainObject } from './values';

/** A deep copy of arrays, object literals and dates. Where `replace` gives a value, that is used in place of a copy. */
export function copyData(data: unknown, replace?: (value: unknown) => unknown): unknown {
  const copy = (value: unknown): unknown => {
    const replaced = replace?.(value);
    if (replaced !== undefined) return replaced;
    if (Array.isArray(value)) return value.map(copy);
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
    return isDate(value) ? new Date(value.getTime()) : value;
  };
  return copy(data);
}
