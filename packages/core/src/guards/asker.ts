// Who is asking on a request, and their `forUser` object.
import type { Bouncer, BouncerForUser } from '../bouncer-types';
import { engineOf } from '../evaluator/engine';
import { isSameData } from '../support/same-data';
import { watchUser } from './watch-user';

export interface Asker {
  /** The copy that checks are given. Answers are cached by its identity. */
  user: unknown;
  /** The copy that the latest guard found, which is the one that the app would change. */
  latest: unknown;
  /** Made when it is first needed. */
  cached?: { readonly mine: BouncerForUser; hasChanged(): boolean };
}

/** The `user` option may make a new object on each call, so one with the same data is the same user. */
export function askerFor(user: unknown, known: Asker | undefined): Asker {
  return known && isSameData(known.user, user) ? known : { user, latest: user };
}

/** The asker's `forUser` object, which holds no answer from before the user last changed. */
export function bouncerFor(asker: Asker, bouncer: Bouncer): BouncerForUser {
  if (asker.cached?.hasChanged()) engineOf(asker.cached.mine).asker?.startAgain(asker.user);
  asker.cached ??= { mine: createForUser(asker, bouncer), hasChanged: watchUser(asker.user) };
  return asker.cached.mine;
}

/** Its `forget()` also moves on to the latest copy of the user, if the app has changed that. */
function createForUser(asker: Asker, bouncer: Bouncer): BouncerForUser {
  const mine = bouncer.forUser(asker.user);
  function forget(): void {
    if (!isSameData(asker.user, asker.latest)) {
      asker.user = asker.latest;
      asker.cached = { mine, hasChanged: watchUser(asker.user) };
    }
    engineOf(mine).asker?.startAgain(asker.user);
  }
  return Object.assign(mine, { forget });
}
