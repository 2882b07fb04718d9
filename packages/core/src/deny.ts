import type { Reason } from './decision';
import { DENIAL } from './marks';
import { unknownName } from './suggest';
import { isRecord, mustBe } from './values';

/** A "no" with words for the client. Only `deny()` makes one. */
export interface Denial {
  /** Exists for the compiler alone, so that a look-alike object is no answer. */
  readonly '~denial': true;
}

/** What `deny()` tells the client. */
interface DenialDetails {
  readonly message: string;
  readonly code: string | undefined;
  readonly status: number | undefined;
}

/**
 * Denies with a message that the client may see.
 *
 * @example
 * const isOwner = (post: Post, user: User) => post.ownerId === user.id || deny('No such post', { status: 404 });
 */
export function deny(message: string, options?: { code?: string; status?: number }): Denial {
  if (typeof message !== 'string') throw mustBe('The message of deny()', 'a string', message);
  const details =
    options === undefined ? { message, code: undefined, status: undefined } : withOptions(message, options);
  return { [DENIAL]: details } as unknown as Denial;
}

/** Spelt out, since this runs on each refusal, and `checkOptions` would cost more than the whole check. */
function withOptions(message: string, options: unknown): DenialDetails {
  if (!isRecord(options)) throw mustBe('The options', 'an object', options);
  for (const name in options)
    if (name !== 'code' && name !== 'status' && Object.hasOwn(options, name))
      throw unknownName('option', name, ['code', 'status']);
  const { code, status } = options;
  if (code !== undefined && typeof code !== 'string') throw mustBe('The option "code"', 'a string', code);
  if (status !== undefined && !is4xx(status)) throw mustBe('The option "status"', 'a 4xx code', status);
  return { message, code, status };
}

function is4xx(status: unknown): status is number {
  return Number.isInteger(status) && Math.floor((status as number) / 100) === 4;
}

/** What `deny()` really gives. */
interface Marked {
  readonly [DENIAL]: DenialDetails;
}

/** It looks for the message, so that a proxy that has every property is no denial. */
export function isDenial(answer: unknown): answer is Marked {
  return typeof (answer as Partial<Marked> | null | undefined)?.[DENIAL]?.message === 'string';
}

/** The reason that a denial gives, with no key for what it left out. */
export function reasonFor(assertion: string, denial: Marked): Reason {
  const { message, code, status } = denial[DENIAL];
  const reason: { -readonly [Key in keyof Reason]: Reason[Key] } = { assertion, message };
  if (code !== undefined) reason.code = code;
  if (status !== undefined) reason.status = status;
  return reason;
}
