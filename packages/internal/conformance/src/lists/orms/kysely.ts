import { attach, toKysely } from '@bouncer/kysely';
import { Kysely, sql } from 'kysely';
import { relationsBetween } from './relations';

const COMMON = {
  id: 'number',
  parentId: 'number',
  ownerId: 'number',
  seats: 'number',
  status: 'string',
  note: 'string',
  score: 'float',
  isPublic: 'boolean',
  due: 'dayString',
  meta: 'json',
  price: 'decimal',
};
const COLUMNS = {
  postgres: { at: 'timestamp', until: 'timestamp', coarse: 'localDay', tags: 'string[]' },
  sqlite: { at: 'milliseconds', until: 'milliseconds', coarse: 'seconds' },
  mysql: { at: 'timestamp', until: 'timestamp', coarse: 'localDay' },
};

/** What an app does to give a value the type that it has declared. */
const CONVERT = {
  boolean: Boolean,
  milliseconds: (time) => new Date(time),
  seconds: (time) => new Date(time * 1000),
};

/** The variant has an alias. On PostgreSQL it names no dialect, and gives the alias alone. */
export function openKysely({ name, dialect, sqlDialect }) {
  const db = new Kysely({ dialect });
  const columns = { ...COMMON, ...COLUMNS[sqlDialect], ...(name === 'PGlite' && { coarse: 'utcDay' }) };
  const relations = relationsBetween(
    { table: 'posts', columns },
    { table: 'shares', columns: { postId: 'number', teamId: 'number' } },
    { table: '_linked', columns: { A: 'number', B: 'number' } },
  );
  const convert = (field, value) =>
    (field === 'meta' && sqlDialect === 'sqlite'
      ? JSON.parse
      : (CONVERT[columns[field]] ?? ((same) => same)))(value);
  const allowedBy = (plan) => toKysely(plan, 'posts', { columns, relations, dialect: sqlDialect });
  return {
    db,
    update: (plan, changes) => db.updateTable('posts').set(changes).where(allowedBy(plan)).execute(),
    remove: (plan) => db.deleteFrom('posts').where(allowedBy(plan)).execute(),
    async load() {
      const posts = await db
        .selectFrom('posts')
        .selectAll()
        .select(sql`cast(due as char(10))`.as('due'))
        .execute();
      const converted = posts.map((post) =>
        Object.fromEntries(
          Object.entries(post).map(([field, value]) => [
            field,
            value === null ? null : convert(field, value),
          ]),
        ),
      );
      return [converted, await db.selectFrom('shares').selectAll().execute()];
    },
    attach: (rows, isVariant) => attach(rows, isVariant ? 'posts as p' : 'posts', { db, columns, relations }),
    findEither(plan, first, second) {
      const where = sql`id = ${first} or id = ${second}`;
      return db
        .selectFrom('posts')
        .selectAll()
        .where(toKysely(plan, 'posts', { db, columns, relations, dialect: sqlDialect, where }))
        .execute();
    },
    find(plan, { isVariant, isNegated, id, walk }) {
      const from = isVariant ? 'posts as p' : 'posts';
      const allowed =
        isVariant && sqlDialect === 'postgres'
          ? toKysely(plan, 'p', { columns, relations })
          : toKysely(plan, from, { columns, relations, dialect: sqlDialect, walk });
      const condition = isNegated ? sql`not ${allowed}` : allowed;
      return db
        .selectFrom(from)
        .select('id')
        .where(id ? sql`id = ${id} and ${condition}` : condition)
        .execute();
    },
  };
}
