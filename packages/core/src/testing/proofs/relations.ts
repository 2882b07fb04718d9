// Finding the related rows. Each is a smaller search.

import { solveCounts } from './counts';
import { quote } from './describe';
import { isBoundFact, solveFieldBounds } from './field-bounds';
import type { Formula, Literal, RelationAtom } from './formula';
import { type Example, IMPOSSIBLE, type Outcome, unknownAbout, withRelated } from './outcome';
import type { Solver } from './solver';
import { findTreeConflict, type TreeFact } from './trees';

export type CountFact = Literal<RelationAtom & { kind: 'atLeast' }>;

/** An example has no more rows than this in one relation. */
const MAX_ROWS = 100_000;

/** Up to this size, an example is worth the search for the fewest rows. */
const MAX_STATES = 64;

/** The facts are about one relation, unless a count is compared with a field. */
export function solveRelations(solver: Solver, facts: readonly Literal[]): Outcome {
  if (facts.some(isBoundFact)) return solveFieldBounds(solver, facts);
  const trees = facts.filter((fact): fact is TreeFact => fact.atom.kind === 'tree');
  if (trees.length === 0) return solveRelation(solver, facts as CountFact[]);
  const others = solver.solve(solver.formulas.all(facts.filter(({ atom }) => atom.kind !== 'tree')));
  return others.kind === 'impossible' || findTreeConflict(solver, trees)
    ? IMPOSSIBLE
    : unknownAbout(`viaAncestors(${quote((trees[0] as TreeFact).atom.name)})`);
}

function solveRelation(solver: Solver, facts: readonly CountFact[]): Outcome {
  const { formulas } = solver;
  const { name, relation } = (facts[0] as CountFact).atom;
  const wanted = facts.filter(({ holds }) => holds).map(({ atom }) => atom);
  const limits = facts.filter(({ holds }) => !holds).map(({ atom }) => atom);
  const ofEach = formulas.all(
    limits.filter(({ count }) => count === 1).map(({ inner }) => formulas.not(inner)),
  );
  const solveOne = (parts: readonly Formula[]) => solver.solveRow(formulas.all([ofEach, ...parts]));

  if (relation.to === 'one') {
    if (wanted.length === 0) return withRelated(name, null);
    const row = solveOne(wanted.map(({ inner }) => inner));
    return row.kind === 'example' ? withRelated(name, row) : row;
  }
  const alone = wanted.map(({ inner }) => solveOne([inner]));
  if (alone.some(({ kind }) => kind === 'impossible')) return IMPOSSIBLE;
  if (wanted.some(({ count }) => count > MAX_ROWS))
    return unknownAbout(`a count of ${quote(name)} over ${MAX_ROWS}`);
  const upper = limits.filter(({ count }) => count > 1);
  const isSmall = wanted.reduce((states, { count }) => states * (count + 1), 1) <= MAX_STATES;
  if (upper.length > 0 || (solver.wantsExample && isSmall))
    return solveCounts(solver, name, wanted, upper, solveOne);
  const unknown = alone.find(({ kind }) => kind === 'unknown');
  if (unknown || !solver.wantsExample) return unknown ?? withRelated(name, []);
  return withRelated(name, shareRows(solver, wanted, solveOne));
}

/** Lets one row serve several tests where it can, so that the example is small. */
function shareRows(
  { budget }: Solver,
  wanted: readonly CountFact['atom'][],
  solveOne: (parts: readonly Formula[]) => Outcome,
): Example[] {
  const rows: Formula[][] = [];
  for (const { inner, count } of wanted) {
    budget.spend(count);
    const fitting = rows.filter((parts) => solveOne([...parts, inner]).kind === 'example').slice(0, count);
    for (const parts of fitting) parts.push(inner);
    for (let added = fitting.length; added < count; added++) rows.push([inner]);
  }
  return rows.map((parts) => solveOne(parts) as Example);
}
