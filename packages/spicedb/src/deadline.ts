import type { Client } from './options';

/** A client that starts no request after the deadline, since nobody waits for the next page or batch then. */
export function stoppingAt(client: Client, deadline: number): Client {
  function inTime(): Client {
    if (Date.now() < deadline) return client;
    throw new Error('SpiceDB gave no whole answer within timeoutMs');
  }
  return {
    checkPermission: (request) => inTime().checkPermission(request),
    checkBulkPermissions: (request) => inTime().checkBulkPermissions(request),
    lookupResources: (request) => inTime().lookupResources(request),
  };
}
