/** An operand that led to a denial, with what its `deny()` said. */
export interface Reason {
  /** Its name, or `deny` for a `deny()` that stands in a rule. */
  readonly assertion: string;
  readonly message?: string;
  readonly code?: string;
  readonly status?: number;
  readonly details?: Readonly<Record<string, unknown>>;
  /** The error that a `fromCallback` assertion refused with. Not enumerable, since it may be private. */
  readonly cause?: unknown;
}

type Decided<Name, Outcome, Allowed> = {
  readonly activity: Name;
  readonly outcome: Outcome;
  readonly allowed: Allowed;
  /** The first error, even if a later operand decided the rule. */
  readonly error?: Error;
};

/**
 * The result of a check.
 *
 * @example
 * const decision = await bouncer.check('post:update', { user, post });
 * if (decision.outcome === 'denied') console.log(decision.reasons);
 */
export type Decision<Name extends string = string> =
  | Decided<Name, 'allowed', true>
  | Decided<Name, 'unauthenticated', false>
  | (Decided<Name, 'denied', false> & { readonly reasons: readonly Reason[] })
  | (Decided<Name, 'error', false> & { readonly error: Error });
