import type { Bouncer } from '../bouncer-types';
import { engineOf } from '../evaluator/engine';
import { type Trace, traceEvaluation } from '../evaluator/trace';
import type { Registry } from '../policy/registry';

const PRECONDITION = '(precondition)';

/** An assertion, in the rules of one activity or of the precondition. */
type Branch = {
  readonly activity: string;
  readonly assertion: string;
};

/** The outcomes that each assertion of one activity has had. */
type Outcomes = Map<string, Set<Trace['outcome']>>;

/** What no check has reached. `String()` of it lists the gaps. */
export interface CoverageReport {
  readonly isComplete: boolean;
  readonly neverAsked: string[];
  readonly neverAllowed: Branch[];
  readonly neverDenied: Branch[];
  /** Assertions that were in no rule. An activity is a function, so a rule that it never returned is not seen. */
  readonly neverUsed: string[];
  toString(): string;
}

export interface Coverage {
  report(): CoverageReport;
  /** Throws with the report unless it has no gap. */
  assertComplete(): void;
  /** Ends the tracking. The report stays. */
  stop(): void;
}

/**
 * Records, from now on, what each check on this bouncer reaches: direct calls and guards alike.
 *
 * @example
 * const coverage = trackCoverage(bouncer);
 * afterAll(() => coverage.assertComplete());
 */
export function trackCoverage<P>(bouncer: Bouncer<P>): Coverage {
  const { policy } = engineOf(bouncer);
  const outcomes = new Map<string, Outcomes>();
  const earlier = policy.onEvaluate;
  let isTracking = true;

  function outcomesOf(activity: string): Outcomes {
    const seen: Outcomes = outcomes.get(activity) ?? new Map();
    outcomes.set(activity, seen);
    return seen;
  }

  /** What is under a `can` counts for the activity that it names, and the precondition counts once for all. */
  function recordOutcomes({ kind, name, outcome, operands }: Trace, owner: string, asked: string): void {
    const seen = outcomesOf(owner);
    if (kind === 'assertion') seen.set(name, (seen.get(name) ?? new Set<Trace['outcome']>()).add(outcome));
    const next = kind === 'can' || kind === 'canAs' ? name : kind === 'activity' ? asked : owner;
    for (const operand of operands) recordOutcomes(operand, next, asked);
  }

  policy.onEvaluate = (evaluation, activity) => {
    earlier?.(evaluation, activity);
    if (!isTracking) return;
    const owner = policy.precondition ? PRECONDITION : activity;
    outcomesOf(owner);
    traceEvaluation(evaluation, (tree) => recordOutcomes(tree, owner, activity));
  };

  return {
    report: () => summarize(policy, outcomes),
    assertComplete() {
      const report = summarize(policy, outcomes);
      if (!report.isComplete) throw new Error(String(report));
    },
    stop() {
      isTracking = false;
    },
  };
}

function summarize(registry: Registry, outcomes: Map<string, Outcomes>): CoverageReport {
  const branches = [...outcomes].flatMap(([activity, seen]) =>
    [...seen].map(([assertion, had]) => ({ activity, assertion, had })),
  );
  const without = (outcome: Trace['outcome']) =>
    branches
      .filter(({ had }) => !had.has(outcome))
      .map(({ activity, assertion }) => ({ activity, assertion }));
  const used = new Set(branches.map(({ assertion }) => assertion));

  const neverAsked = ([...registry.activities.keys()] as string[]).filter((name) => !outcomes.has(name));
  const neverUsed = ([...registry.assertions.keys()] as string[]).filter((name) => !used.has(name));
  const neverAllowed = without('allowed');
  const neverDenied = without('denied');
  const gaps = [
    ...neverAsked.map((activity) => `${activity} was never asked`),
    ...neverAllowed.map(({ activity, assertion }) => `${activity}: ${assertion} never allowed`),
    ...neverDenied.map(({ activity, assertion }) => `${activity}: ${assertion} never denied`),
    ...neverUsed.map((assertion) => `${assertion} was in no rule`),
  ];
  const isComplete = gaps.length === 0;
  const text = isComplete
    ? 'The policy is fully covered.'
    : ['No test reaches these parts of the policy:', ...gaps].join('\n  ');
  return Object.defineProperty({ isComplete, neverAsked, neverAllowed, neverDenied, neverUsed }, 'toString', {
    value: () => text,
  });
}
