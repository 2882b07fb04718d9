// Holds the manual's table of what works where to what the translators do.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { day, decimal, field, known } from '@bouncer/core';
import { expect, it } from 'vitest';
import { ormsOn } from './posts';

/** For each row of the table: a rule that uses it, and the name that a refusal must give. */
const SAMPLES = {
  'Equality, order, lists, NULL': [['is', { status: { in: ['a', null] }, ownerId: { gt: 1 } }]],
  'Relations, `can`, `via`': [['can', ['viaEvery', ['is', { shares: { none: true } }]]]],
  '`OR`, `AND`, `NOT`, `known()`': [['is', { OR: [{ id: known(1) }, { NOT: [{ ownerId: 1 }] }] }]],
  '`viaAncestors`, to one row or many': [
    ['viaAncestors', ['is', { ownerId: 1 }], 'linked', ['is', { ownerId: 2 }]],
    /viaAncestors.*async where/,
  ],
  '`count`': [['is', { shares: { count: { lt: field('seats') } } }], /count of "shares".*async where/],
  '`startsWith`, `endsWith`, `contains`': [
    ['is', { status: { startsWith: 'a', endsWith: 'b', contains: 'c' } }],
  ],
  '`has`, `hasSome`, `hasEvery`': [['is', { tags: { has: 'a' } }], /hasSome.*related table/],
  '`path`': [['is', { meta: { path: ['a'], eq: 1 } }]],
  '`field()`': [['is', { seats: { lt: field('ownerId') } }]],
  '`decimal()`': [['is', { price: { lte: decimal('10.50') } }], /decimal\(\).*whole cents/],
  '`day()`': [['is', { due: { gte: day('2026-01-31') } }]],
};

const manual = readFileSync(
  join(import.meta.dirname, '../../../../../docs/reference/database-support.md'),
  'utf8',
);
const [head, , ...rows] = /## What works where\n[^|]*((?:\|.*\n)+)/
  .exec(manual)[1]
  .trim()
  .split('\n')
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

export function describeSupport(database, ormsOf, planOf) {
  it.each(ormsOn(database))(
    '%s does what the manual says it does, and refuses the rest by name',
    async (orm) => {
      const heading = orm === 'Prisma' ? orm : database.replace('PGlite', 'PostgreSQL');
      expect(rows.map(([feature]) => feature)).toEqual(Object.keys(SAMPLES));
      for (const row of rows) {
        const [rule, refusal] = SAMPLES[row[0]];
        const text = JSON.stringify(rule);
        // Where there are no arrays, there is no such column either.
        const sample =
          text.includes('tags') && !/^P/.test(database) ? JSON.parse(text.replace('tags', 'meta')) : rule;
        const outcome = await ormsOf()
          [orm].find(await planOf(sample))
          .then(
            () => 'Yes',
            ({ message }) => (refusal?.test(message) ? 'No' : message),
          );
        expect([row[0], outcome]).toEqual([row[0], row[head.indexOf(heading)]]);
      }
    },
  );
}
