// Finding related rows where their number has an upper bound.
import type { Formula } from './formula';
import { type Example, IMPOSSIBLE, type Outcome, withRelated } from './outcome';
import type { Solver } from './solver';

type Bound = { readonly inner: Formula; readonly count: number };

/** A kind of related row: whether it counts towards each bound. */
type Kind = { readonly counts: readonly boolean[]; readonly row: Outcome };

/** The rows so far, from the latest, and how many count towards each bound. */
type State = { readonly totals: readonly number[]; readonly row?: Outcome; readonly before?: State };

/** Each of `wanted` needs its count, and each of `upper` must stay below it. Rows are added one at a time, so the fewest come first. */
export function solveCounts(
  solver: Solver,
  relation: string,
  wanted: readonly Bound[],
  upper: readonly Bound[],
  solveOne: (parts: readonly Formula[]) => Outcome,
): Outcome {
  const bounds = [...wanted, ...upper];
  const kinds = findKinds(solver, bounds, solveOne);
  // A Map visits what is added while it is walked.
  const states = new Map<string, State>([['', { totals: bounds.map(() => 0) }]]);
  for (const state of states.values()) {
    const short = wanted.findIndex(({ count }, position) => state.totals[position] !== count);
    if (short < 0) return toOutcome(relation, state);
    solver.budget.spend(kinds.length * bounds.length);
    for (const { counts, row } of kinds.filter((kind) => kind.counts[short])) {
      const totals = bounds.map(({ count }, position) =>
        Math.min(count, (state.totals[position] as number) + Number(counts[position])),
      );
      const isWithin = upper.every(({ count }, position) => totals[wanted.length + position] !== count);
      if (isWithin && !states.has(`${totals}`)) states.set(`${totals}`, { totals, row, before: state });
    }
  }
  return IMPOSSIBLE;
}

function findKinds(
  { formulas }: Solver,
  bounds: readonly Bound[],
  solveOne: (parts: readonly Formula[]) => Outcome,
): Kind[] {
  let kinds: Kind[] = [{ counts: [], row: solveOne([]) }];
  for (const _ of bounds)
    kinds = kinds
      .flatMap(({ counts }) => [
        [...counts, true],
        [...counts, false],
      ])
      .map((counts) => {
        const parts = bounds
          .slice(0, counts.length)
          .map(({ inner }, position) => (counts[position] ? inner : formulas.not(inner)));
        return { counts, row: solveOne(parts) };
      })
      .filter(({ row }) => row.kind !== 'impossible');
  return kinds;
}

function toOutcome(relation: string, last: State): Outcome {
  const rows: Outcome[] = [];
  for (let state: State | undefined = last; state?.row; state = state.before) rows.push(state.row);
  return rows.find(({ kind }) => kind === 'unknown') ?? withRelated(relation, rows as Example[]);
}
