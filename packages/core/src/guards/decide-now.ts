import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';
import { isThenable } from '../support/values';

/**
 * Like `bouncer.check`, but it gives a promise only if an assertion was async. For callback APIs.
 *
 * @example
 * const decision = decideNow(bouncer, 'post:view', params);
 * if (!(decision instanceof Promise)) callback(decision.allowed);
 */
export function decideNow(bouncer: unknown, name: string, params: unknown): Decision | Promise<Decision> {
  const decision = engineOf(bouncer).decide(name, params);
  // An app may have replaced `Promise`, and the caller's `instanceof` must hold all the same.
  return isThenable(decision) ? Promise.resolve(decision) : decision;
}
