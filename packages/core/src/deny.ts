import { DENIAL } from './marks';
import { checkOptions, type Expectation } from './options';
import { mustBe } from './values';

/** A "no" with words for the client. Only `deny()` makes one. */
export interface Denial {
  /** Exists for the compiler alone, so that a look-alike object is no answer. */
  readonly '~denial': true;
}

/** What `deny()` tells the client. */
export interface DenialDetails {
  readonly message: string;
  readonly code?: string;
  readonly status?: number;
}

const OPTIONS: Record<string, Expectation> = {
  code: ['a string', (code) => typeof code === 'string'],
  status: ['a 4xx code', (status) => Number.isInteger(status) && Math.floor((status as number) / 100) === 4],
};

/**
 * Denies with a message that the client may see.
 *
 * @example
 * const isOwner = (post: Post, user: User) => post.ownerId === user.id || deny('No such post', { status: 404 });
 */
export function deny(message: string, options?: { code?: string; status?: number }): Denial {
  if (typeof message !== 'string') throw mustBe('The message of deny()', 'a string', message);
  if (options !== undefined) checkOptions(options, OPTIONS);
  return { [DENIAL]: { message, ...options } } as unknown as Denial;
}
