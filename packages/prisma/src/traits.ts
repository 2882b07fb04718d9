// What a field of each Prisma type loads as, and which values its column can hold.
import type { ColumnTraits } from '@bouncer/core/sql';
import type { PrismaField } from './model';

type Type = ColumnTraits['type'];

const TYPES: Record<string, Type> = {
  String: 'string',
  Int: 'number',
  Float: 'number',
  BigInt: 'bigint',
  Boolean: 'boolean',
  DateTime: 'date',
  Decimal: 'decimal',
  Json: 'json',
};

/** These load like the plain types, but PostgreSQL compares them in its own way: 'a' equals 'A' in a citext. */
const UNSUPPORTED = /^(Char|Citext|Inet|Xml|Bit|VarBit|Money|Oid|Time|Timetz)$/;

export function traitsOf({ kind, type, isList, native = [] }: PrismaField): ColumnTraits {
  const [stored = ''] = native;
  const scalar: Type =
    kind === 'enum'
      ? 'string'
      : stored === 'Uuid'
        ? 'uuid'
        : UNSUPPORTED.test(stored)
          ? 'unsupported'
          : (TYPES[type] ?? 'unsupported');
  return isList
    ? { type: 'array', items: { type: scalar } }
    : { type: scalar, isExactNumber: type === 'BigInt' };
}

/** Without the sign. Of SQLite's 64 bits, Prisma loads as many as a number holds. */
const INT_BITS: Record<string, bigint> = { SmallInt: 15n, Long: 53n };

/** The least and the greatest value of a column that holds whole steps: integers, or milliseconds since 1970. */
export function rangeOf({ type, native = [] }: PrismaField): readonly [bigint, bigint] | undefined {
  // Prisma takes no date outside the years 1 to 9999.
  if (type === 'DateTime') return [-62_135_596_800_000n, 253_402_300_799_999n];
  if (type !== 'Int' && type !== 'BigInt') return undefined;
  const limit = 2n ** (type === 'BigInt' ? 63n : (INT_BITS[`${native[0]}`] ?? 31n));
  return [-limit, limit - 1n];
}

/** Prisma would cut 1.5 to 1, and fail on a number that is too large or a label that the enum lacks. */
export function canHold(field: PrismaField, value: unknown): boolean {
  const range = rangeOf(field);
  if (field.values) return field.values.includes(value as string);
  if (!range || typeof value === 'object') return true;
  return (
    (typeof value === 'bigint' || Number.isInteger(value)) &&
    (value as number) >= range[0] &&
    (value as number) <= range[1]
  );
}
