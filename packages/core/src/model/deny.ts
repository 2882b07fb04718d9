import { DENIAL } from '../support/marks';
import { unknownName } from '../support/suggest';
import { isPlainObject, isRecord, mustBe } from '../support/values';
import type { Reason } from './decision';

/** A "no" with a message for the client. Only `deny()` makes one. */
export interface Denial {
  /** These exist only in the type, so that a look-alike object does not compile as an answer. */
  readonly '~denial': true;
  readonly '~written': true;
  /** So that code that reads a rule's first item still compiles. */
  readonly [position: number]: undefined;
}

/** What `deny()` tells the client. */
interface DenialContent {
  readonly message: string;
  readonly code: string | undefined;
  readonly status: number | undefined;
  readonly details: Reason['details'];
}

/**
 * Denies with a message that the client may see, as an assertion's answer or as a rule. `details` is plain data to go
 * with it, such as the values for a translation. It throws on an unknown option, or a status that is not 4xx.
 *
 * @example
 * const isOwner = (post: Post, user: User) => post.ownerId === user.id || deny('No such post', { status: 404 });
 */
export function deny(
  message: string,
  options?: { code?: string; status?: number; details?: object },
): Denial {
  if (typeof message !== 'string') throw mustBe('The message of deny()', 'a string', message);
  const content =
    options === undefined
      ? { message, code: undefined, status: undefined, details: undefined }
      : readDenialOptions(message, options);
  return { [DENIAL]: content } as unknown as Denial;
}

/** Does not use `checkOptions`, which would take longer than the rest of the check. */
function readDenialOptions(message: string, options: unknown): DenialContent {
  if (!isRecord(options)) throw mustBe('The options', 'an object', options);
  for (const name in options)
    if (name !== 'code' && name !== 'status' && name !== 'details' && Object.hasOwn(options, name))
      throw unknownName('option', name, ['code', 'status', 'details']);
  const { code, status, details } = options;
  if (code !== undefined && typeof code !== 'string') throw mustBe('The option "code"', 'a string', code);
  if (status !== undefined && !is4xx(status)) throw mustBe('The option "status"', 'a 4xx code', status);
  if (details !== undefined && !isPlainObject(details))
    throw mustBe('The option "details"', 'an object literal', details);
  return { message, code, status, details: details && Object.freeze({ ...details }) };
}

function is4xx(status: unknown): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) < 500;
}

/** What `deny()` returns at run time. */
export interface MarkedDenial {
  readonly [DENIAL]: DenialContent;
}

/** Checks the message's type, so that a proxy that has every property does not pass for a denial. */
export function isDenial(answer: unknown): answer is MarkedDenial {
  return typeof (answer as Partial<MarkedDenial> | null | undefined)?.[DENIAL]?.message === 'string';
}

/** The reason has no key for an option that was not given. */
export function denialToReason(assertion: string, denial: MarkedDenial): Reason {
  const { message, code, status, details } = denial[DENIAL];
  const reason: { -readonly [Key in keyof Reason]: Reason[Key] } = { assertion, message };
  if (code !== undefined) reason.code = code;
  if (status !== undefined) reason.status = status;
  if (details !== undefined) reason.details = details;
  return reason;
}
