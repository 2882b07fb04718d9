// What the code for one kind of test needs of the search.
import type { Budget } from './budget';
import type { Formula, Formulas } from './formula';
import type { Outcome } from './outcome';

export interface Solver {
  readonly formulas: Formulas;
  readonly budget: Budget;
  /** If not, it matters only whether an outcome is `impossible`. */
  readonly wantsExample: boolean;
  /** For all that is asked of a row. */
  solveRow(formula: Formula): Outcome;
  /** For a part of what is asked of the row in hand. */
  solve(formula: Formula): Outcome;
  isImpossible(formula: Formula): boolean;
}
