import type { Reason } from '../model/decision';

/**
 * The reasons so far, as a linked list from the latest. Most are dropped unread, and going back to an
 * earlier link is cheaper than cutting an array.
 */
export interface ReasonList {
  readonly reason: Reason;
  readonly earlier: ReasonList | undefined;
}

/** From the first to the latest. */
export function reasonsToArray(latest: ReasonList | undefined): Reason[] {
  let count = 0;
  for (let link = latest; link; link = link.earlier) count++;
  const reasons = new Array<Reason>(count);
  for (let link = latest; link; link = link.earlier) reasons[--count] = link.reason;
  return reasons;
}
