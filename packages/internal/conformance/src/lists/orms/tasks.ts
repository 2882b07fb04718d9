// One schema of tasks, as each ORM attaches a row of it. `transact` gives the same, in a transaction, and a way to write there.
import * as forDrizzle from '@bouncer/drizzle';
import * as forKysely from '@bouncer/kysely';
import * as forPrisma from '@bouncer/prisma';
import * as forTypeOrm from '@bouncer/typeorm';
import { Kysely, sql } from 'kysely';
import { EntitySchema } from 'typeorm';
import { openPrisma } from './prisma-client';

const KEY_TYPES = { postgres: 'uuid', sqlite: 'text collate nocase', mysql: 'varchar(36)' };
export const OWNERS = ['aaaaaaaa-0000-4000-8000-000000000001', 'aaaaaaaa-0000-4000-8000-000000000002'];

/** A project and a folder have a key of two columns. An owner's key matches in either letter case. */
export const tablesFor = (dialect) => `
  create table tasks (id integer primary key, org integer, project integer, folder integer, owner ${KEY_TYPES[dialect]});
  create table projects (org integer, n integer, locked integer, primary key (org, n));
  create table folders (org integer, n integer, up integer, locked integer, primary key (org, n));
  create table owners (id ${KEY_TYPES[dialect]} primary key, locked integer);
  create table tags (id integer primary key, locked integer);
  create table "_TagToTask" ("A" integer, "B" integer);
  insert into tasks values (1, 1, 1, 3, '${OWNERS[0]}'), (2, 2, 1, 3, '${OWNERS[1]}'), (3, 1, null, null, null);
  insert into projects values (1, 1, 1), (1, 2, 0), (2, 1, 0), (2, 2, 1);
  insert into folders values (1, 1, null, 1), (1, 2, 1, 0), (1, 3, 2, 0), (2, 1, null, 0), (2, 2, 1, 0), (2, 3, 2, 1);
  insert into owners values ('${OWNERS[0]}', 1), ('${OWNERS[1]}', 0);
  insert into tags values (7, 1), (8, 0);
  insert into "_TagToTask" values (7, 1), (8, 1), (8, 2)`;

const NUMBERS = {
  tasks: ['id', 'org', 'project', 'folder'],
  projects: ['org', 'n', 'locked'],
  folders: ['org', 'n', 'up', 'locked'],
  owners: ['locked'],
  tags: ['id', 'locked'],
  _TagToTask: ['A', 'B'],
};
const TEXTS = { tasks: ['owner'], owners: ['id'] };
const columnsOf = (table, number, text) =>
  Object.fromEntries([
    ...NUMBERS[table].map((name) => [name, number(name)]),
    ...(TEXTS[table] ?? []).map((name) => [name, text(name)]),
  ]);

/** `describe` gives a table as the translator takes it. */
function describeTables(describe) {
  const folders = describe('folders');
  folders.relations = { parent: { ...folders, on: { org: 'org', n: 'up' } } };
  const relations = {
    inProject: { ...describe('projects'), on: { org: 'org', n: 'project' } },
    inFolder: { ...folders, on: { org: 'org', n: 'folder' } },
    ownedBy: { ...describe('owners'), on: { id: 'owner' } },
    tags: { ...describe('tags'), on: { id: 'A' }, through: { ...describe('_TagToTask'), on: { B: 'id' } } },
  };
  return { task: { ...describe('tasks'), relations }, folder: folders };
}

const LOCK = 'update projects set locked = 1';

function openDrizzle({ core, sqlDialect, drizzle, schema }, onQuery) {
  const table = sqlDialect === 'postgres' && schema ? core.pgSchema(schema).table : core.table;
  const columnsFor = (name) =>
    columnsOf(
      name,
      () => core.integer().notNull(),
      () => (core.uuid ?? core.text)(),
    );
  const tables = describeTables((name) => ({ table: table(name, columnsFor(name)) }));
  const on =
    (db) =>
    (rows, kind = 'task') =>
      forDrizzle.attach(rows, tables[kind].table, { db, relations: tables[kind].relations });
  const db = drizzle({ logger: { logQuery: onQuery } });
  return {
    attach: on(db),
    transact: (run) =>
      db.transaction((tx) =>
        run(on(tx), () => tx.update(tables.task.relations.inProject.table).set({ locked: 1 })),
      ),
  };
}

function openKysely({ dialect, sqlDialect, schema }, onQuery) {
  const text = () => (sqlDialect === 'postgres' ? 'uuid' : 'string');
  const tables = describeTables((table) => ({ table, columns: columnsOf(table, () => 'number', text) }));
  const on =
    (db) =>
    (rows, kind = 'task') => {
      const { table, ...options } = tables[kind];
      return forKysely.attach(rows, table, { db, ...options });
    };
  const db = new Kysely({ dialect, log: onQuery });
  return {
    attach: on(schema ? db.withSchema(schema) : db),
    transact: (run) => db.transaction().execute((tx) => run(on(tx), () => sql.raw(LOCK).execute(tx))),
  };
}

async function openTypeOrm({ typeorm, sqlDialect }, onQuery) {
  const entity = (name, keys, relations) => {
    const column = (type) => (field) => ({
      type,
      primary: keys.includes(field),
      nullable: !keys.includes(field),
    });
    const columns = columnsOf(name, column(Number), column(sqlDialect === 'postgres' ? 'uuid' : String));
    return new EntitySchema({ name, columns, relations });
  };
  const toOne = (target, on) => ({
    type: 'many-to-one',
    target,
    joinColumn: Object.entries(on).map(([referencedColumnName, name]) => ({ name, referencedColumnName })),
  });
  const source = await typeorm([
    entity('tasks', ['id'], {
      inProject: toOne('projects', { org: 'org', n: 'project' }),
      inFolder: toOne('folders', { org: 'org', n: 'folder' }),
      ownedBy: toOne('owners', { id: 'owner' }),
      tags: {
        type: 'many-to-many',
        target: 'tags',
        joinTable: { name: '_TagToTask', joinColumn: { name: 'B' }, inverseJoinColumn: { name: 'A' } },
      },
    }),
    entity('projects', ['org', 'n']),
    entity('folders', ['org', 'n'], { parent: toOne('folders', { org: 'org', n: 'up' }) }),
    entity('owners', ['id']),
    entity('tags', ['id']),
  ]);
  source.logger.logQuery = onQuery;
  const on =
    (manager) =>
    (rows, kind = 'task') =>
      forTypeOrm.attach(rows, manager.getRepository(`${kind}s`));
  return {
    attach: on(source.manager),
    transact: (run) => source.transaction((manager) => run(on(manager), () => manager.query(LOCK))),
    close: () => source.destroy(),
  };
}

const MODELS = `
model Task {
  id        Int      @id
  org       Int
  project   Int?
  folder    Int?
  owner     String?  @db.Uuid
  inProject Project? @relation(fields: [org, project], references: [org, n])
  inFolder  Folder?  @relation(fields: [org, folder], references: [org, n])
  ownedBy   Owner?   @relation(fields: [owner], references: [id])
  tags      Tag[]
  @@map("tasks")
}
model Project {
  org    Int
  n      Int
  locked Int
  tasks  Task[]
  @@id([org, n])
  @@map("projects")
}
model Folder {
  org      Int
  n        Int
  up       Int?
  locked   Int
  tasks    Task[]
  parent   Folder?  @relation("tree", fields: [org, up], references: [org, n])
  children Folder[] @relation("tree")
  @@id([org, n])
  @@map("folders")
}
model Owner {
  id     String @id @db.Uuid
  locked Int
  tasks  Task[]
  @@map("owners")
}
model Tag {
  id     Int    @id
  locked Int
  tasks  Task[]
  @@map("tags")
}`;

async function openPrismaTasks(database, onQuery) {
  const { prisma, schema } = await openPrisma(database, MODELS);
  prisma.$on('query', onQuery);
  const on =
    (db) =>
    (rows, kind = 'task') =>
      forPrisma.attach(rows, kind === 'task' ? schema.Task : schema.Folder, { db });
  return {
    attach: on(prisma),
    transact: (run) =>
      prisma.$transaction((tx) => run(on(tx), () => tx.project.updateMany({ data: { locked: 1 } }))),
    close: () => prisma.$disconnect(),
  };
}

export const ORMS = {
  Drizzle: openDrizzle,
  Kysely: openKysely,
  TypeORM: openTypeOrm,
  Prisma: openPrismaTasks,
};
