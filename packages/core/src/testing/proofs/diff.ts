import { type Condition, negateCondition } from '../../conditions/condition';
import type { Where } from '../../conditions/where-types';
import { decodeCondition, type SnapshotEntry } from '../../snapshot/format';
import { readSnapshot } from '../../snapshot/read-snapshot';
import { AN_OBJECT, checkOptions } from '../../support/options';
import { unknownName } from '../../support/suggest';
import { constantCondition, readAssumption } from './assumption';
import { describeName } from './describe';
import { type Finding, findRow } from './find-row';

/** What an activity means now, against before. `different` is both wider and narrower. */
export interface SnapshotChange {
  readonly activity: string;
  readonly change: 'wider' | 'different' | 'unknown' | 'added' | 'narrower' | 'removed';
  /** Example rows, for an activity that takes one. */
  readonly nowAllowed?: Record<string, unknown>;
  readonly nowDenied?: Record<string, unknown>;
}

export interface SnapshotDiff {
  /** Those that may open something come first. An activity that means the same has none. */
  readonly changes: readonly SnapshotChange[];
  /** A line for each change, for a reviewer. */
  toMarkdown(): string;
}

const ORDER: readonly SnapshotChange['change'][] = [
  'wider',
  'different',
  'unknown',
  'added',
  'narrower',
  'removed',
];

/** A snapshot, also in the type that an imported JSON file has. */
type Stored<Rows> = { readonly '~rows'?: Rows; readonly version: number; readonly activities: object };

/** A change, and what its line says after its name. */
type Line = { readonly change: SnapshotChange; readonly details: readonly string[] };

/**
 * Compares what two snapshots of one user mean, over every possible row. For each activity, `assume` rules out rows that
 * the schema makes impossible. It throws as `readSnapshot` does.
 *
 * @example
 * console.log(diffSnapshots(committed, await snapshotFor(user)).toMarkdown());
 */
export function diffSnapshots<Rows>(
  before: Stored<unknown>,
  after: Stored<Rows>,
  options: { assume?: NoInfer<{ [Name in keyof Rows]?: Where<Rows[Name]> }> } = {},
): SnapshotDiff {
  checkOptions(options, { assume: AN_OBJECT });
  const [old, now] = [entriesOf(before), entriesOf(after)];
  const names = new Set([...now.keys(), ...old.keys()]);
  const assumptions = new Map(Object.entries(options.assume ?? {}));
  for (const name of assumptions.keys()) if (!names.has(name)) throw unknownName('activity', name, names);

  const lines = [...names]
    .flatMap(
      (name) => compare(name, old.get(name), now.get(name), readAssumption(assumptions.get(name))) ?? [],
    )
    .sort((first, second) => ORDER.indexOf(first.change.change) - ORDER.indexOf(second.change.change));
  return {
    changes: lines.map(({ change }) => change),
    toMarkdown: () => lines.map(toMarkdownLine).join('\n') || 'No activity has changed.',
  };
}

function entriesOf(snapshot: Stored<unknown>): Map<string, SnapshotEntry> {
  readSnapshot(snapshot);
  return new Map(Object.entries(snapshot.activities));
}

function conditionOf(entry: SnapshotEntry): Condition {
  const rows = typeof entry === 'boolean' ? entry : entry.rows;
  return typeof rows === 'boolean' ? constantCondition(rows) : decodeCondition(rows);
}

function compare(
  activity: string,
  before: SnapshotEntry | undefined,
  after: SnapshotEntry | undefined,
  assumed: Condition,
): Line | undefined {
  if (after === undefined) return { change: { activity, change: 'removed' }, details: [] };
  const takesRow = typeof after === 'object' || typeof before === 'object';
  const [old, now] = [conditionOf(before ?? false), conditionOf(after)];
  const opened = findRow(now, negateCondition(old), assumed);
  if (before === undefined) {
    const details =
      opened.kind === 'impossible' ? ['It allows nothing.'] : describe('allows', opened, takesRow);
    return { change: { activity, change: 'added' }, details };
  }

  const closed = findRow(old, negateCondition(now), assumed);
  const [isWider, isNarrower] = [opened.kind === 'example', closed.kind === 'example'];
  const isUnknown = opened.kind === 'unknown' || closed.kind === 'unknown';
  if (!isWider && !isNarrower && !isUnknown) return undefined;
  return {
    change: {
      activity,
      change: isUnknown ? 'unknown' : !isNarrower ? 'wider' : isWider ? 'different' : 'narrower',
      ...(takesRow && opened.kind === 'example' && { nowAllowed: opened.row }),
      ...(takesRow && closed.kind === 'example' && { nowDenied: closed.row }),
    },
    details: [...new Set([...describe('allows', opened, takesRow), ...describe('denies', closed, takesRow)])],
  };
}

function describe(verb: 'allows' | 'denies', finding: Finding, takesRow: boolean): string[] {
  if (finding.kind === 'impossible') return [];
  if (finding.kind === 'unknown') return [`Could not decide ${asCode(finding.about)}.`];
  return [`Now ${verb} ${!takesRow ? 'it' : finding.text === '{}' ? 'every row' : asCode(finding.text)}.`];
}

function toMarkdownLine({ change: { activity, change }, details }: Line): string {
  return [`- **${change}** ${asCode(describeName(activity))}`, details.join(' ')].filter(Boolean).join(': ');
}

/** Markdown reads nothing inside a code span, which only a run of as many backticks can end. */
function asCode(text: string): string {
  const fence = '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1,
  );
  const space = fence.length > 1 ? ' ' : '';
  return `${fence}${space}${text}${space}${fence}`;
}
