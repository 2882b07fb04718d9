import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';

/**
 * Like `bouncer.check`, but it gives a promise only if an assertion was async. For callback APIs.
 *
 * @example
 * const decision = decideNow(bouncer, 'post:view', params);
 * if (!(decision instanceof Promise)) callback(decision.allowed);
 */
export function decideNow(bouncer: unknown, name: string, params: unknown): Decision | Promise<Decision> {
  return engineOf(bouncer).decide(name, params);
}
