import { v1 } from '@authzed/authzed-node';
import { MAX_PLAN_VALUES } from '@bouncer/core/sql';
import type { AnyOptions, Client } from './options';
import { describeAsker, undecidedError } from './request';

/** The most that SpiceDB takes by default. */
const PAGE_SIZE = 1000;

/** The id of every resource on which the subject has the permission. It rejects rather than give only some. */
export async function lookUpIds(client: Client, options: AnyOptions, args: unknown[]): Promise<string[]> {
  const { resourceType: resourceObjectType, permission } = options;
  const request = {
    ...describeAsker(options, args),
    resourceObjectType,
    permission,
    optionalLimit: PAGE_SIZE,
  };
  // A resource comes once for each way to it, and one definite way settles it.
  const found = new Map<string, v1.LookupResourcesResponse>();
  const cursors = new Set<string>();

  // SpiceDB drops repeats within a page, so a short page may not be the last. Only an empty one is.
  for (let page = await client.lookupResources(request); page.length > 0; ) {
    for (const result of page)
      if (!isDefinite(found.get(result.resourceObjectId))) found.set(result.resourceObjectId, result);
    if (found.size > MAX_PLAN_VALUES) {
      throw new RangeError(
        `The subject has "${permission}" on more than ${MAX_PLAN_VALUES} of "${resourceObjectType}", the limit for one query. Page through the rows with filter() instead`,
      );
    }
    const optionalCursor = page.at(-1)?.afterResultCursor;
    if (!optionalCursor || cursors.has(optionalCursor.token))
      throw new Error('SpiceDB gave no cursor for the next page of a look-up, so the list may be incomplete');
    cursors.add(optionalCursor.token);
    page = await client.lookupResources({ ...request, optionalCursor });
  }

  for (const result of found.values())
    if (!isDefinite(result)) throw undecidedError(result.partialCaveatInfo);
  return [...found.keys()];
}

function isDefinite(result: v1.LookupResourcesResponse | undefined): boolean {
  return result?.permissionship === v1.LookupPermissionship.HAS_PERMISSION;
}
