import { v1 } from '@authzed/authzed-node';
import { resourceIdOf } from './ids';
import type { AnyOptions, Client } from './options';
import { describeAsker, undecidedError } from './request';

/** SpiceDB takes 10,000, but its response repeats each item, and gRPC's limit for one message is 4 MB. */
const BULK_SIZE = 1000;

type Answer = boolean | Error;

/** The checks that can go in one request, which has one consistency, with the position of each among the calls. */
interface Group {
  readonly consistency: v1.Consistency;
  readonly items: v1.CheckBulkPermissionsRequestItem[];
  readonly positions: number[];
}

/** One answer for each call. What is wrong with one call is its answer; an outage rejects. */
export async function checkAll(client: Client, options: AnyOptions, calls: unknown[][]): Promise<Answer[]> {
  const answers: Answer[] = calls.map(() => false);
  const groups = new Map<string | undefined, Group>();
  for (const [position, [row, ...args]] of calls.entries()) {
    try {
      const { subject, consistency, context } = describeAsker(options, args);
      const objectId = resourceIdOf(options, row);
      if (objectId === null) continue;
      const { requirement } = consistency;
      const key =
        requirement.oneofKind === 'atLeastAsFresh'
          ? `@${requirement.atLeastAsFresh.token}`
          : requirement.oneofKind;
      const group = groups.get(key) ?? { consistency, items: [], positions: [] };
      groups.set(key, group);
      group.items.push({
        resource: { objectType: options.resourceType, objectId },
        permission: options.permission,
        subject,
        context,
      });
      group.positions.push(position);
    } catch (thrown) {
      answers[position] =
        thrown instanceof Error ? thrown : new Error('An option has thrown', { cause: thrown });
    }
  }

  for (const { consistency, items, positions } of groups.values()) {
    for (let start = 0; start < items.length; start += BULK_SIZE) {
      const found = await (calls.length === 1 ? checkOne : checkInBulk)(
        client,
        consistency,
        items.slice(start, start + BULK_SIZE),
      );
      for (const [offset, answer] of found.entries()) answers[positions[start + offset] as number] = answer;
    }
  }
  return answers;
}

async function checkOne(
  client: Client,
  consistency: v1.Consistency,
  [item]: Group['items'],
): Promise<Answer[]> {
  return [toAnswer(await client.checkPermission(v1.CheckPermissionRequest.create({ ...item, consistency })))];
}

async function checkInBulk(
  client: Client,
  consistency: v1.Consistency,
  items: Group['items'],
): Promise<Answer[]> {
  const { pairs } = await client.checkBulkPermissions({ consistency, items, withTracing: false });
  return items.map(({ resource, subject }, position) => {
    const { request, response } = pairs[position] ?? {};
    // An answer that was matched to another item could let the wrong user in.
    if (
      request?.resource?.objectId !== resource?.objectId ||
      request?.subject?.object?.objectId !== subject?.object?.objectId
    )
      throw new Error('SpiceDB did not answer a bulk check item by item, in order; upgrade it');
    if (response?.oneofKind === 'error')
      return new Error(`SpiceDB could not check: ${response.error.message}`, { cause: response.error });
    return response?.oneofKind === 'item' ? toAnswer(response.item) : undecidedError(undefined);
  });
}

function toAnswer({ permissionship, partialCaveatInfo }: v1.CheckBulkPermissionsResponseItem): Answer {
  if (permissionship === v1.CheckPermissionResponse_Permissionship.HAS_PERMISSION) return true;
  if (permissionship === v1.CheckPermissionResponse_Permissionship.NO_PERMISSION) return false;
  return undecidedError(partialCaveatInfo);
}
