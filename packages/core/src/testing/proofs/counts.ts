// Finding the fewest related rows that meet several bounds on their number.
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
  const kinds = findKinds(solver, bounds, wanted.length, solveOne);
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

/** A row need not count towards one of the first `optional` bounds, though it could. */
function findKinds(
  { formulas, wantsExample }: Solver,
  bounds: readonly Bound[],
  optional: number,
  solveOne: (parts: readonly Formula[]) => Outcome,
): Kind[] {
  let kinds = [{ counts: [] as boolean[], parts: [] as Formula[], row: solveOne([]) }];
  for (const [position, { inner }] of bounds.entries()) {
    const otherwise = position < optional ? formulas.always : formulas.not(inner);
    kinds = kinds
      .flatMap(({ counts, parts }) =>
        [false, true].map((holds) => {
          const more = [...parts, holds ? inner : otherwise];
          return { counts: [...counts, holds], parts: more, row: solveOne(more) };
        }),
      )
      .filter(({ row }) => (wantsExample ? row.kind === 'example' : row.kind !== 'impossible'));
  }
  return kinds;
}

function toOutcome(relation: string, last: State): Outcome {
  const rows: Outcome[] = [];
  for (let state: State | undefined = last; state?.row; state = state.before) rows.push(state.row);
  rows.reverse();
  return rows.find(({ kind }) => kind === 'unknown') ?? withRelated(relation, rows as Example[]);
}
