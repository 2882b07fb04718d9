import type { Decision } from './decision';
import { ENGINE, markOf } from './marks';
import type { Registry } from './registry';
import { mustBe } from './values';

/** The inside of a bouncer. It travels on the bouncer, so that another copy of core can use it. */
export interface Engine {
  readonly registry: Registry;
  /** As `check`, but with no promise where every assertion answers at once. */
  decide(name: string, params: unknown): Decision | Promise<Decision>;
}

export function engineOf(bouncer: unknown): Engine {
  const engine = markOf<Engine>(bouncer, ENGINE);
  if (!engine) throw mustBe('The bouncer', 'the result of createBouncer()', bouncer);
  return engine;
}
