import type { Condition } from '@bouncer/core';
import { refuseField } from '@bouncer/core/sql';
import type { PrismaField } from './model';
import { ANY_NULL, DB_NULL, exactValue, type Filter, joinFilters, negateFilter } from './where';

/**
 * Under NOT, Prisma's `array_contains` also holds for whatever is not an array. There, an array is known by this
 * spelling of its first position. An object that has it as a key is left out of the list.
 */
const FIRST_ITEM = ' +0000000000';

/** The test is true or false on a NULL column too. */
export function jsonToFilter(
  { native }: PrismaField,
  { field, path, values }: Extract<Condition, { kind: 'json' }>,
): Filter {
  const at = (keys: readonly string[], test: object) => ({
    [field]: keys.length > 0 ? { path: keys, ...test } : test,
  });
  const isPresent = (keys: readonly string[]) => at(keys, { not: DB_NULL });
  // Prisma reads a key such as '0' as a position, where it meets an array.
  const meetsArray = joinFilters(
    'OR',
    path.flatMap((key, depth) => {
      const before = path.slice(0, depth);
      return /^\s*[+-]?\d+$/.test(key)
        ? [{ AND: [at(before, { array_contains: [] }), isPresent([...before, FIRST_ITEM])] }]
        : [];
    }),
  );
  if (meetsArray && native?.[0] === 'Json')
    throw refuseField(
      field,
      'Prisma cannot tell a key of digits from a position in a json column; make it jsonb',
    );
  return joinFilters(
    'OR',
    values.map((value) =>
      value === null
        ? joinFilters('OR', [at(path, { equals: ANY_NULL }), meetsArray])
        : joinFilters('AND', [
            at(path, { equals: exactValue('Json', value) }),
            isPresent(path),
            negateFilter(meetsArray),
          ]),
    ),
  );
}
