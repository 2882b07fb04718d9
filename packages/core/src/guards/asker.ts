// Who is asking on a request, and their `forUser` object.
import type { Bouncer, BouncerForUser } from '../bouncer-types';
import { isSameData } from '../support/same-data';
import { watchUser } from './watch-user';

export interface Asker {
  readonly user: unknown;
  /** Made when it is first needed. */
  cached?: { readonly mine: BouncerForUser; hasChanged(): boolean };
}

/** The `user` option may make a new object on each call, so one with the same data is the same user. */
export function askerFor(user: unknown, known: Asker | undefined): Asker {
  return known && isSameData(known.user, user) ? known : { user };
}

/** The asker's `forUser` object, which holds no answer from before the user last changed. */
export function bouncerFor(asker: Asker, bouncer: Bouncer): BouncerForUser {
  if (asker.cached?.hasChanged()) asker.cached.mine.forget();
  asker.cached ??= { mine: bouncer.forUser(asker.user), hasChanged: watchUser(asker.user) };
  return asker.cached.mine;
}
