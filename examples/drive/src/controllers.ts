import { type Attach, anyRow, authorizeFields, type Plan, pickFields } from '@bouncer/core';
import { Activity, ActivityParams, ActivityPlan, ListActivity, UserBouncer } from '@bouncer/nest';
import { Body, Controller, Get, Inject, Patch, Post } from '@nestjs/common';
import { CHANGES, NEW_DOCUMENT, parse } from './input';
import { DocumentLoader, FolderLoader } from './loaders';
import { DocumentRepository, FolderRepository } from './repositories';
import type { DocumentRow, FolderRow } from './schema';

@Controller('folders')
export class FoldersController {
  constructor(@Inject(FolderRepository) private readonly folders: FolderRepository) {}

  @Get()
  @ListActivity('folder:view', () => ({ folder: anyRow }))
  list(@ActivityPlan() plan: Plan): Promise<FolderRow[]> {
    return this.folders.list(plan);
  }

  @Get(':id')
  @Activity('folder:view', FolderLoader)
  show(@ActivityParams() { folder }: { folder: FolderRow }): FolderRow {
    return folder;
  }
}

type Document = Attach<DocumentRow>;
type Readable = Partial<DocumentRow>;

const present = (mine: UserBouncer, document: Document): Promise<Readable> =>
  pickFields(mine, 'document:read', document, { document });

@Controller()
export class DocumentsController {
  constructor(
    @Inject(DocumentRepository) private readonly documents: DocumentRepository,
    @Inject(FolderRepository) private readonly folders: FolderRepository,
  ) {}

  @Get('documents')
  @ListActivity('document:view', () => ({ document: anyRow }))
  async list(@UserBouncer() mine: UserBouncer, @ActivityPlan() plan: Plan): Promise<Readable[]> {
    const found = await this.documents.list(plan);
    return Promise.all(found.map((document) => present(mine, document)));
  }

  @Get('documents/:id')
  @Activity('document:view', DocumentLoader)
  show(
    @UserBouncer() mine: UserBouncer,
    @ActivityParams() { document }: { document: Document },
  ): Promise<Readable> {
    return present(mine, document);
  }

  @Post('folders/:id/documents')
  @Activity('document:create', FolderLoader)
  async create(
    @UserBouncer() mine: UserBouncer,
    @ActivityParams() { folder }: { folder: FolderRow },
    @Body() body: unknown,
  ): Promise<Readable> {
    return present(mine, await this.documents.create({ ...parse(NEW_DOCUMENT, body), folderId: folder.id }));
  }

  @Patch('documents/:id')
  @Activity('document:update', DocumentLoader)
  async update(
    @UserBouncer() mine: UserBouncer,
    @ActivityParams() { document }: { document: Document },
    @Body() body: unknown,
  ): Promise<Readable> {
    const changes = parse(CHANGES, body);
    await authorizeFields(mine, 'document:write', changes, { document });
    // The guard saw the document where it is. Where it is going needs a check of its own.
    if (changes.folderId !== undefined) {
      const source = await this.folders.find(document.folderId);
      await mine.authorize('document:move', { source, target: await this.folders.find(changes.folderId) });
    }
    return present(mine, await this.documents.update(document.id, changes));
  }
}
