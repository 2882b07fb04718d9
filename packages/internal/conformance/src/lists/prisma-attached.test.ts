import { createBouncer, where } from '@bouncer/core';
import { attach, toPrisma } from '@bouncer/prisma';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DATABASES, openDatabase } from './databases';
import { openPrisma } from './orms/prisma-client';

/** The two relations have one name. */
const MODELS = `
model Author {
  id    String @id
  notes Note[] @relation("notes")
}
model Patient {
  id    String @id
  notes Note[] @relation("notes")
}
model Team {
  id     String  @id
  visits Visit[]
}
model Visit {
  teamId String
  at     DateTime
  isOpen Boolean
  team   Team @relation(fields: [teamId], references: [id])
  @@id([teamId, at])
}
model Note {
  id        Int     @id
  authorId  String
  patientId String
  author    Author  @relation("notes", fields: [authorId], references: [id])
  patient   Patient @relation("notes", fields: [patientId], references: [id])
}`;

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: { view: ({ row, condition }) => ['is', row, condition] },
});

describe.runIf(DATABASES.includes('PostgreSQL'))('an attached row of Prisma', () => {
  let database;
  let prisma;
  let schema;
  beforeAll(async () => {
    database = await openDatabase('PostgreSQL', 'prisma_attached');
    ({ prisma, schema } = await openPrisma(database, MODELS));
    await database.exec(`create collation loose (provider = icu, locale = 'en-u-ks-level1-kn', deterministic = false);
      create table "Note" (id integer, "authorId" text, "patientId" text collate loose);
      insert into "Note" values (1, 'a', 'soren'), (2, 'a', 'W7')`);
  });
  afterAll(() => Promise.all([prisma.$disconnect(), database.close()]));

  it('refuses to go through rows whose key holds a date', async () => {
    await database.exec(`create table "Team" as select 'a' as id;
      create table "Visit" as select 'a' as "teamId", now() as at, true as "isOpen"`);
    const condition = { visits: { some: { isOpen: true, team: { is: { visits: { count: 1 } } } } } };
    const row = attach({ id: 'a' }, schema.Team, { db: prisma });
    const { error } = await bouncer.check('view', { user: {}, row, condition });
    expect(error.message).toMatch('DateTime in a key of Visit');
  });

  async function withoutNotes(ids) {
    const rows = attach(
      ids.map((id) => ({ id })),
      schema.Patient,
      { db: prisma },
    );
    const allowed = await bouncer.filter('view', rows, (row) => ({
      user: {},
      row,
      condition: { notes: { none: true } },
    }));
    return allowed.map(({ id }) => id);
  }

  it('joins on its own relation, where another has the same name', async () => {
    expect(await withoutNotes(['a', 'soren'])).toEqual(['a']);
  });

  it('finds what a collation takes for its key, beside the stored spelling too', async () => {
    expect(await withoutNotes(['soren', 'søren', 'SOREN', 'W7', 'W007', 'W70', 'é'])).toEqual(['W70', 'é']);
  });

  it('fails on a nested write that would change its key', async () => {
    const row = attach({ patientId: 'a', patient: { connect: { id: 'b' } } }, schema.Note, { db: prisma });
    const { error } = await bouncer.check('view', { user: {}, row, condition: { patient: { is: null } } });
    expect(error.message).toContain('Set "patientId" in its place');
  });

  it('needs a schema that says how models are joined, and a list does not', () => {
    const { key, ...released } = schema.Note;
    expect(() => attach({}, released, { db: prisma })).toThrow('run prisma generate');
    expect(toPrisma({ kind: 'none' }, released)).toEqual(toPrisma({ kind: 'none' }, schema.Note));
  });
});
