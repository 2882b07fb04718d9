import { PGlite } from '@electric-sql/pglite';
import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';

// An app of your own would keep these as drizzle-kit migrations.
const TABLES = `
  create table organisations (id serial primary key, name text not null);
  create table users (id serial primary key, token text not null unique);
  create table memberships (organisation_id integer references organisations, user_id integer references users,
    role text not null, primary key (user_id, organisation_id));
  create table folders (id serial primary key, organisation_id integer not null references organisations,
    parent_id integer references folders, name text not null);
  create index on folders (parent_id);
  create table shares (folder_id integer references folders, user_id integer references users,
    access text not null, primary key (user_id, folder_id));
  create table documents (id serial primary key, folder_id integer not null references folders,
    title text not null, budget integer)`;

/** Ids count from 1, in the order given. The README draws these rows. */
const DEMO_ROWS = `
  insert into organisations (name) values ('North'), ('South');
  insert into users (token) values ('owner'), ('manager'), ('editor'), ('viewer'), ('outsider');
  insert into memberships values
    (1, 1, 'owner'), (1, 2, 'manager'), (1, 3, 'editor'), (1, 4, 'viewer'), (2, 3, 'manager'), (2, 5, 'editor');
  insert into folders (organisation_id, parent_id, name) values
    (1, null, 'Company'), (1, 1, 'Projects'), (1, 2, 'Website'), (1, 3, 'Drafts'), (1, 1, 'Finance'), (2, null, 'Sales');
  insert into shares values (2, 3, 'edit'), (5, 3, 'view'), (3, 4, 'edit'), (1, 5, 'edit');
  insert into documents (folder_id, title, budget) values
    (1, 'Handbook', null), (2, 'Roadmap', 9000), (4, 'Home page', 1200), (5, 'Forecast', 50000), (6, 'Leads', 300)`;

/** An embedded PostgreSQL that starts afresh each time. */
@Injectable()
export class Database implements OnModuleInit, OnApplicationShutdown {
  readonly #client = new PGlite();
  readonly db: PgliteDatabase = drizzle(this.#client, { casing: 'snake_case' });

  async onModuleInit(): Promise<void> {
    await this.#client.exec(`${TABLES}; ${DEMO_ROWS}`);
  }

  onApplicationShutdown(): Promise<void> {
    return this.#client.close();
  }
}
