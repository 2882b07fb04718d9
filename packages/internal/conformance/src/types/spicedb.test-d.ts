import type { v1 } from '@authzed/authzed-node';
import { createBouncer } from '@bouncer/core';
import { spiceDbPermission } from '@bouncer/spicedb';
import { it } from 'vitest';

type Doc = { id: string; folderId: number };
type User = { id: string; token?: string };
declare const client: v1.ZedClientInterface;
const options = { resourceType: 'doc', permission: 'read', subjectType: 'user' };

it('checks the client, the fields and the arguments', () => {
  const isReader = spiceDbPermission<Doc, User, [ip: string]>(client.promises, {
    ...options,
    resourceIdField: 'folderId',
    consistency: ({ token }) => (token ? { atLeastAsFresh: token } : 'minimizeLatency'),
    context: (user, ip) => ({ id: user.id, ip: ip.trim() }),
  });
  createBouncer({ assertions: { isReader }, activities: { view: ({ user, doc }: { user: User; doc: Doc }) => ['isReader', doc, user, '::1'] } });
  // @ts-expect-error no address
  createBouncer({ assertions: { isReader }, activities: { view: ({ user, doc }: { user: User; doc: Doc }) => ['isReader', doc, user] } });
  // @ts-expect-error not client.promises
  spiceDbPermission<Doc, User>(client, options);
  // @ts-expect-error no such field
  spiceDbPermission<Doc, User>(client.promises, { ...options, resourceIdField: 'folderID' });
});
