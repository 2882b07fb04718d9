import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';

/**
 * As `bouncer.check`, but with no promise where every assertion answers at once. For callback APIs.
 *
 * @example
 * const decision = decideNow(bouncer, 'post:view', params);
 * if (!(decision instanceof Promise)) callback(decision.allowed);
 */
export function decideNow(bouncer: unknown, name: string, params: unknown): Decision | Promise<Decision> {
  return engineOf(bouncer).decide(name, params);
}
