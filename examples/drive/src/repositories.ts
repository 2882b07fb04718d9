import type { Plan } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { Inject, Injectable, NotFoundException } from '@nestjs/common';
import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { Database } from './database';
import {
  type Document,
  type DocumentRow,
  documents,
  type Folder,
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

  async find(id: number): Promise<Folder> {
    const folder = (await this.findWithAncestors([id])).get(id);
    if (!folder) throw new NotFoundException(`There is no folder ${id}`);
    return folder;
  }

  /** These folders and all above them, by id, each with its parent and its shares. */
  async findWithAncestors(ids: number[]): Promise<Map<number, Folder>> {
    const { db } = this.database;
    const chain = sql`(with recursive chain as (
      select id, parent_id from folders where ${inArray(folders.id, ids)}
      union select folders.id, folders.parent_id from folders join chain on folders.id = chain.parent_id
    ) select id from chain)`;
    const rows = await db.select().from(folders).where(inArray(folders.id, chain));
    const found = new Map(
      rows.map((row): [number, Folder] => [row.id, { ...row, parent: null, shares: [] }]),
    );
    for (const folder of found.values())
      folder.parent = (folder.parentId && found.get(folder.parentId)) || null;
    for (const share of await db.select().from(shares).where(inArray(shares.folderId, chain)))
      found.get(share.folderId)?.shares.push(share);
    return found;
  }
}

@Injectable()
export class DocumentRepository {
  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(FolderRepository) private readonly folders: FolderRepository,
  ) {}

  list(plan: Plan): Promise<Document[]> {
    return this.#findWhere(toDrizzle(plan, documents, { relations: documentRelations }));
  }

  async find(id: number): Promise<Document> {
    const [document] = await this.#findWhere(eq(documents.id, id));
    if (!document) throw new NotFoundException(`There is no document ${id}`);
    return document;
  }

  async create(values: typeof documents.$inferInsert): Promise<Document> {
    const [row] = await this.database.db.insert(documents).values(values).returning();
    return this.find((row as DocumentRow).id);
  }

  async update(id: number, changes: Partial<DocumentRow>): Promise<Document> {
    await this.database.db.update(documents).set(changes).where(eq(documents.id, id));
    return this.find(id);
  }

  async #findWhere(condition: SQL): Promise<Document[]> {
    const rows = await this.database.db.select().from(documents).where(condition).orderBy(documents.id);
    const found = await this.folders.findWithAncestors([...new Set(rows.map(({ folderId }) => folderId))]);
    return rows.map((row) => ({ ...row, folder: found.get(row.folderId) as Folder }));
  }
}
