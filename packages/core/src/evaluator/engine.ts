import type { Decision } from '../model/decision';
import { ENGINE, readMark } from '../support/marks';
import { mustBe } from '../support/values';
import type { Policy } from './evaluation';

/** The user of a `forUser` object. */
export interface Asking {
  user: unknown;
  /** Drops all that is cached, and goes on as this user. */
  startAgain(user: unknown): void;
}

/** The inside of a bouncer. It is kept on the bouncer, so that another copy of core can use it. */
export interface Engine {
  readonly policy: Policy;
  /** Set for a `forUser` object. */
  readonly asker: Asking | undefined;
  /** Like `check`, but it gives a promise only if an assertion was async. */
  decide(name: string, params: unknown): Decision | Promise<Decision>;
  /** Like `plan`. `cleared` has the objects that are known to hold no `anyRow`, and gains those that it searches. */
  plan(name: string, params: unknown, cleared: Set<unknown>): Promise<unknown>;
}

export function engineOf(bouncer: unknown): Engine {
  const engine = readMark<Engine>(bouncer, ENGINE);
  if (!engine) throw mustBe('The bouncer', 'the result of createBouncer()', bouncer);
  return engine;
}
