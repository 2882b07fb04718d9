import type { Attach, Plan } from '@bouncer/core';
import { attach, toDrizzle } from '@bouncer/drizzle';
import { Inject, Injectable, NotFoundException } from '@nestjs/common';
import { and, eq, inArray, type SQL } from 'drizzle-orm';
import { Database } from './database';
import {
  type DocumentRow,
  documents,
  type FolderRow,
  folders,
  memberships,
  shares,
  type User,
  users,
} from './schema';

const folderRelations = {
  parent: { table: folders, on: { id: 'parentId' } },
  shares: { table: shares, on: { folderId: 'id' } },
};
const documentRelations = { folder: { table: folders, on: { id: 'folderId' }, relations: folderRelations } };

@Injectable()
export class UserRepository {
  constructor(@Inject(Database) private readonly database: Database) {}

  async findByToken(token: string): Promise<User | undefined> {
    const [user] = await this.database.db.select({ id: users.id }).from(users).where(eq(users.token, token));
    return user;
  }

  /** The ids of the organisations in which the user has one of the roles. */
  async organisationsOf(user: User, roles: string[]): Promise<number[]> {
    const found = await this.database.db
      .select()
      .from(memberships)
      .where(and(eq(memberships.userId, user.id), inArray(memberships.role, roles)));
    return found.map(({ organisationId }) => organisationId);
  }
}

@Injectable()
export class FolderRepository {
  constructor(@Inject(Database) private readonly database: Database) {}

  list(plan: Plan): Promise<FolderRow[]> {
    return this.database.db
      .select()
      .from(folders)
      .where(toDrizzle(plan, folders, { relations: folderRelations }))
      .orderBy(folders.id);
  }

  async find(id: number): Promise<Attach<FolderRow>> {
    const { db } = this.database;
    const [row] = await db.select().from(folders).where(eq(folders.id, id));
    if (!row) throw new NotFoundException(`There is no folder ${id}`);
    return attach(row, folders, { db, relations: folderRelations });
  }
}

@Injectable()
export class DocumentRepository {
  constructor(@Inject(Database) private readonly database: Database) {}

  list(plan: Plan): Promise<Attach<DocumentRow>[]> {
    return this.#findWhere(toDrizzle(plan, documents, { relations: documentRelations }));
  }

  async find(id: number): Promise<Attach<DocumentRow>> {
    const [document] = await this.#findWhere(eq(documents.id, id));
    if (!document) throw new NotFoundException(`There is no document ${id}`);
    return document;
  }

  async create(values: typeof documents.$inferInsert): Promise<Attach<DocumentRow>> {
    const [row] = await this.database.db.insert(documents).values(values).returning();
    return this.find((row as DocumentRow).id);
  }

  async update(id: number, changes: Partial<DocumentRow>): Promise<Attach<DocumentRow>> {
    await this.database.db.update(documents).set(changes).where(eq(documents.id, id));
    return this.find(id);
  }

  async #findWhere(condition: SQL): Promise<Attach<DocumentRow>[]> {
    const { db } = this.database;
    const rows = await db.select().from(documents).where(condition).orderBy(documents.id);
    return attach(rows, documents, { db, relations: documentRelations });
  }
}
