// The reasons of a run. Most are dropped unread, so they are kept in a chain: an array costs more to grow and cut.
import type { Reason } from './decision';

/** The latest note leads to all the others, and going back to an earlier one drops those since. */
export interface Note {
  readonly reason: Reason;
  readonly earlier: Note | undefined;
}

export function note(run: { note: Note | undefined }, reason: Reason): void {
  run.note = { reason, earlier: run.note };
}

/** In the order in which they were noted. */
export function reasonsOf(latest: Note | undefined): Reason[] {
  let count = 0;
  for (let each = latest; each; each = each.earlier) count++;
  const reasons = new Array<Reason>(count);
  for (let each = latest; each; each = each.earlier) reasons[--count] = each.reason;
  return reasons;
}
