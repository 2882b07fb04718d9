// What Prisma can test exactly on SQLite.
import { type FieldTest, refuseField } from '@bouncer/core/sql';
import type { PrismaField } from './model';
import type { Where } from './where';

/** Prisma takes 999, and the rest is left for the caller's own. */
export const MAX_SQLITE_VALUES = 900;

const PROBLEMS: Record<string, string> = {
  DateTime:
    'Prisma compares a DateTime on SQLite as it is stored, which differs with what wrote it; keep the time as a number, in a BigInt',
  Json: "Prisma's JSON path is not exact on SQLite; keep the value in a column of its own",
};

/** For a test that is not for null. */
export function checkOnSqlite(test: FieldTest, { type, values }: PrismaField): void {
  const problem = PROBLEMS[type];
  if (problem) throw refuseField(test.field, problem);
  if (test.kind === 'text' && test.operator !== 'startsWith' && !values)
    throw refuseField(
      test.field,
      `Prisma's ${test.operator} ignores letter case on SQLite; use startsWith, or keep that part in a column of its own`,
    );
}

/** SQLite's LIKE ignores letter case, so a prefix is tested as a range. */
export function rangeOfPrefix(prefix: string): Where {
  const points = Array.from(
    prefix.replace(/\u{10FFFF}+$/u, ''),
    (character) => character.codePointAt(0) as number,
  );
  const last = points.pop();
  if (last === undefined) return { gte: prefix };
  // The code points of the surrogates are no characters.
  return { gte: prefix, lt: String.fromCodePoint(...points, last === 0xd7ff ? 0xe000 : last + 1) };
}
