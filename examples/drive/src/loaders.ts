import { Inject, Injectable } from '@nestjs/common';
import { ID, parse } from './input';
import { DocumentRepository, FolderRepository } from './repositories';
import type { Document, Folder } from './schema';

/** Guards run before pipes, so a loader checks the id itself. */
type Request = { params: { id: string } };

@Injectable()
export class FolderLoader {
  constructor(@Inject(FolderRepository) private readonly folders: FolderRepository) {}

  async load({ params }: Request): Promise<{ folder: Folder }> {
    return { folder: await this.folders.find(parse(ID, params.id)) };
  }
}

@Injectable()
export class DocumentLoader {
  constructor(@Inject(DocumentRepository) private readonly documents: DocumentRepository) {}

  async load({ params }: Request): Promise<{ document: Document }> {
    return { document: await this.documents.find(parse(ID, params.id)) };
  }
}
