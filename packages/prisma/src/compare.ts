// Comparing a field that is not NULL with a value.
import type { Condition } from '@bouncer/core';
import type { PrismaField } from './model';
import { canHold, rangeOf } from './traits';
import { exactValue, type Filter, joinFilters } from './where';

type Comparison = Extract<Condition, { kind: 'compare' }>;
type Value = Comparison['value'];

export const KEYS = { eq: 'equals', lt: 'lt', lte: 'lte', gt: 'gt', gte: 'gte' } as const;
const DAY = 86_400_000;

export function compare(
  name: string,
  field: PrismaField,
  operator: Comparison['operator'],
  value: Value,
): Filter {
  if (!rangeOf(field) || (operator === 'eq' && typeof value !== 'object'))
    return canHold(field, value) && { [name]: { [KEYS[operator]]: exactValue(field.type, value) } };

  // A loaded date has lost its microseconds, so it stands for its whole millisecond. Every test becomes gte or lt.
  const exact = typeof value === 'object' ? value.getTime() : (value as number | bigint);
  const at = typeof exact === 'bigint' ? exact : BigInt(Math.ceil(exact));
  const after = (typeof exact === 'bigint' ? exact : BigInt(Math.floor(exact))) + 1n;
  const from = (whole: bigint) => bound(name, field, 'gte', whole);
  const until = (whole: bigint) => bound(name, field, 'lt', whole);
  return {
    eq: () => joinFilters('AND', [from(at), until(after)]),
    lt: () => until(at),
    lte: () => until(after),
    gt: () => from(after),
    gte: () => from(at),
  }[operator]();
}

function bound(name: string, field: PrismaField, key: 'gte' | 'lt', whole: bigint): Filter {
  // Prisma cuts a date to its day for a date column, so round up first.
  const limit = field.native?.[0] === 'Date' ? BigInt(Math.ceil(Number(whole) / DAY) * DAY) : whole;
  const [least, greatest] = rangeOf(field) as [bigint, bigint];
  if (limit <= least || limit > greatest) return limit <= least === (key === 'gte');
  const value = field.type === 'BigInt' ? limit : Number(limit);
  return { [name]: { [key]: field.type === 'DateTime' ? new Date(value as number) : value } };
}

export function isIn(name: string, field: PrismaField, values: readonly Value[]): Filter {
  // A date stands for a range, and a boolean field has no `in`.
  if (field.type === 'DateTime' || field.type === 'Boolean')
    return joinFilters(
      'OR',
      [...new Set(values)].map((value) => compare(name, field, 'eq', value)),
    );
  const possible = values.filter((value) => canHold(field, value));
  return possible.length > 0 && { [name]: { in: possible.map((value) => exactValue(field.type, value)) } };
}
