import { anyRow, createBouncer, viaAncestors, where } from '@bouncer/core';
import createKnex from 'knex';
import { Pool } from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { toKnex } from './knex';
import { selectAllowed } from './pg';
import { toSequelize } from './sequelize';

const url = process.env.TEST_POSTGRES_URL;
const ODD = "it's $1, $$, ? :a \\ é";
const columns = {
  id: 'number',
  up: 'number',
  title: 'string',
  at: 'timestamp',
  meta: 'json',
  score: 'number',
};
const notes = {
  table: 'recipe_notes',
  columns,
  relations: { parent: { table: 'recipe_notes', columns, on: { id: 'up' } } },
};

const { plan } = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: {
    is: ({ note, condition }) => ['is', note, condition],
    below: ({ note, condition }) => viaAncestors(note, 'parent', (above) => ['is', above, condition]),
  },
});

describe.runIf(url)('on a PostgreSQL server', () => {
  let pool;
  let knex;
  let sequelize;
  let Note;
  beforeAll(async () => {
    pool = new Pool({ connectionString: url });
    knex = createKnex({ client: 'pg', connection: url });
    sequelize = new Sequelize(url, { logging: false });
    Note = sequelize.define('Note', { mark: DataTypes.TEXT }, { tableName: notes.table, timestamps: false });
    await pool.query(`drop table if exists recipe_notes;
      create table recipe_notes (id integer, up integer, title text, at timestamptz, meta jsonb, score real, mark text)`);
    await pool.query(
      `insert into recipe_notes values (1, null, $1, '2026-01-01Z', '{"a":1}', 0.1), (2, 1, 'b', null, null, 2), (3, 2, null, null, '{}', 3)`,
      [ODD],
    );
  });
  afterAll(() => Promise.all([pool.end(), knex.destroy(), sequelize.close()]));

  it.each([
    ['is', { title: { ne: ODD } }, [2, 3]],
    ['is', { title: { in: ['007', 'b'] }, id: { gt: 1 } }, [2]],
    [
      'is',
      { title: { contains: '$$, ?' }, at: new Date('2026-01-01'), meta: { path: ['a'], eq: 1 }, score: 0.1 },
      [1],
    ],
    ['is', { parent: { is: { title: 'b' } } }, [3]],
    ['below', { title: ODD }, [2, 3]],
  ])('pg, Knex and Sequelize read and write the rows of %s %j', async (name, condition, expected) => {
    const given = await plan(name, { user: {}, note: anyRow, condition });
    const ids = (rows) => rows.map(({ id }) => id).sort();
    expect(ids((await pool.query(selectAllowed(given, notes))).rows)).toEqual(expected);
    expect(ids(await knex(notes.table).where(toKnex(knex, given, notes)))).toEqual(expected);
    expect(
      ids(
        await knex(notes.table)
          .where(toKnex(knex, given, notes))
          .update({ mark: 'a' }, 'id'),
      ),
    ).toEqual(expected);
    const allowed = toSequelize(sequelize, given, notes);
    expect(ids(await Note.findAll({ where: allowed }))).toEqual(expected);
    expect(ids((await Note.update({ mark: 'b' }, { where: allowed, returning: true }))[1])).toEqual(expected);
  });
});
