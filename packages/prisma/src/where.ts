// Building a `where` that keeps its meaning wherever it is nested.

export type Where = Record<string, unknown>;

/** Prisma drops an empty AND, OR or object in some places, so a constant is kept as one until the top. */
export type Filter = Where | boolean;

export function joinFilters(operator: 'AND' | 'OR', filters: Filter[]): Filter {
  const neutral = operator === 'AND';
  if (filters.includes(!neutral)) return !neutral;
  const rest = filters.filter((filter) => filter !== neutral);
  return rest.length > 1 ? { [operator]: rest } : (rest[0] ?? neutral);
}

/** Only for a filter that is never NULL. */
export const negateFilter = (filter: Filter): Filter =>
  typeof filter === 'boolean' ? !filter : { NOT: filter };

/**
 * The client's own objects for these belong to one generated client. Prisma sends the result of `toJSON` as it is,
 * and this is what it would send for them.
 */
const tagged = ($type: string, value: unknown) => ({ toJSON: () => ({ $type, value }) });

export const DB_NULL: object = /* @__PURE__ */ tagged('Enum', 'DbNull');
export const ANY_NULL: object = /* @__PURE__ */ tagged('Enum', 'AnyNull');
export const fieldRef = (model: string, field: string): object =>
  tagged('FieldRef', { _ref: field, _container: model });

/** Prisma rounds a plain number that has more digits than this, in JSON and in Prisma 6 for a Float too. */
const isShort = (value: unknown) => typeof value !== 'number' || Number(value.toPrecision(15)) === value;

/** A value for a field of this type, in a form that keeps all its digits. */
export function exactValue(type: string, value: unknown): unknown {
  if (isShort(value) || (type !== 'Float' && type !== 'Json')) return value;
  return tagged(type === 'Json' ? 'Json' : 'Decimal', `${value}`);
}
