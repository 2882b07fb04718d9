/** The result of an operand, from best to worst. The build inlines these as small integers. */
export enum Verdict {
  Allowed,
  Denied,
  /** Denied by a callback's error. That may be an outage, so NOT must not turn it into "allowed". */
  DeniedByError,
  /** An error. A later operand of an OR can still allow. */
  Failed,
  /** An error that fails the whole check, even inside an OR. */
  Aborted,
}

/** A promise only where an assertion was async. */
export type MaybeVerdict = Verdict | Promise<Verdict>;
