// SpiceDB's ids are strings. A check and a list must turn them the same way, or they would disagree.
import type { AnyOptions } from './options';

/** What SpiceDB takes. Any other id would fail a whole bulk check, and `*` stands for everyone. */
const OBJECT_ID = /^[\w/|=+-]{1,1024}$/;

/** An error does not quote the id, since it may be private. */
function toObjectId(id: unknown, name: string): string {
  if (typeof id !== 'string' && typeof id !== 'bigint' && !Number.isSafeInteger(id))
    throw new TypeError(
      `${name} must be a string, a safe integer or a bigint; got ${id === null ? id : typeof id}`,
    );
  if (OBJECT_ID.test(`${id}`)) return `${id}`;
  throw new RangeError(
    `${name} is no SpiceDB id, which has 1 to 1024 letters, digits or /_|-=+. Use another field`,
  );
}

export function subjectIdOf({ subjectIdField = 'id' }: AnyOptions, subject: unknown): string {
  return toObjectId(
    (subject as Record<string, unknown> | null)?.[subjectIdField],
    `The subject's "${subjectIdField}"`,
  );
}

/** Null where the row names no resource. */
export function resourceIdOf(
  { resourceIdField = 'id', resourceIdType = 'string' }: AnyOptions,
  row: unknown,
): string | null {
  const id = (row as Record<string, unknown> | null)?.[resourceIdField];
  if (id === null) return null;
  if (id === undefined)
    throw new TypeError(`The row has no "${resourceIdField}"; load it, or set the option "resourceIdField"`);
  if (typeof id !== resourceIdType)
    throw new TypeError(
      `The row's "${resourceIdField}" must be a ${resourceIdType}; got ${typeof id}. Set the option "resourceIdType"`,
    );
  return toObjectId(id, `The row's "${resourceIdField}"`);
}

/** The ids as the row's field holds them. One that no row could have is an error: under NOT, leaving it out would allow more. */
export function toFieldValues(
  { resourceIdType = 'string', resourceType }: AnyOptions,
  ids: string[],
): (string | number | bigint)[] {
  if (resourceIdType === 'string') return ids;
  return ids.map((id) => {
    if (/^(0|-?[1-9]\d*)$/.test(id)) {
      if (resourceIdType === 'bigint') return BigInt(id);
      if (Number.isSafeInteger(Number(id))) return Number(id);
    }
    throw new RangeError(
      `SpiceDB has a "${resourceType}" whose id is not exactly a ${resourceIdType}. Correct the option "resourceIdType", or delete its relationships`,
    );
  });
}
