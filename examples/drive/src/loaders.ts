import type { Attach } from '@bouncer/core';
import { Inject, Injectable } from '@nestjs/common';
import { ID, parse } from './input';
import { DocumentRepository, FolderRepository } from './repositories';
import type { DocumentRow, FolderRow } from './schema';

/** Guards run before pipes, so a loader checks the id itself. */
type Request = { params: { id: string } };

@Injectable()
export class FolderLoader {
  constructor(@Inject(FolderRepository) private readonly folders: FolderRepository) {}

  async load({ params }: Request): Promise<{ folder: Attach<FolderRow> }> {
    return { folder: await this.folders.find(parse(ID, params.id)) };
  }
}

@Injectable()
export class DocumentLoader {
  constructor(@Inject(DocumentRepository) private readonly documents: DocumentRepository) {}

  async load({ params }: Request): Promise<{ document: Attach<DocumentRow> }> {
    return { document: await this.documents.find(parse(ID, params.id)) };
  }
}
