/** What an operand comes to. Each is worse than the last. The build inlines them as small integers. */
export enum Verdict {
  Allowed,
  Denied,
  /** Denied by a callback's error, which may be an outage: NOT must not turn it into "allowed". */
  Doubted,
  Failed,
  /** Failed in a way that no later operand may make good. */
  Aborted,
}

/** A verdict, now or later. */
export type Result = Verdict | Promise<Verdict>;
