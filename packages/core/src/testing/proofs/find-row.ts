// Whether some row meets a condition. The proofs and the diff ask nothing else.
import { compileCondition } from '../../conditions/compile';
import type { Condition } from '../../conditions/condition';
import type { Row } from '../../conditions/rows';
import { copyData } from '../../support/copy-data';
import { Budget } from './budget';
import { describeExample } from './describe';
import { Formulas } from './formula';
import { type Example, GaveUp, type Related, type Unknown, unknownAbout } from './outcome';
import { Search } from './search';
import { inferTable, type Table } from './tables';
import { toFormula } from './to-formula';

export type Finding =
  | { readonly kind: 'impossible' }
  | Unknown
  /** The row has every field that the condition reads, and the text only those that matter. */
  | { readonly kind: 'example'; readonly row: Row; readonly text: string };

export function findRow(...conditions: Condition[]): Finding {
  // This throws on a kind that is not known.
  const whole = compileCondition({ kind: 'and', conditions });
  try {
    const table = inferTable(conditions);
    const budget = new Budget();
    const formulas = new Formulas(budget);
    const formula = toFormula(formulas, table, whole.condition);
    const prover = new Search(formulas, budget);
    if (prover.isImpossible(formula)) return { kind: 'impossible' };

    const outcome = new Search(formulas, budget, prover).solveRow(formula);
    if (outcome.kind !== 'example')
      return outcome.kind === 'unknown' ? outcome : unknownAbout('a tree or a count');
    const row = toRow(budget, outcome, table, new Map());
    const text = describeExample(outcome);
    return isMet(() => whole.matches(row))
      ? { kind: 'example', row, text }
      : unknownAbout(`whether this row can exist: ${text}`);
  } catch (thrown) {
    if (thrown instanceof GaveUp) return unknownAbout(thrown.message);
    throw thrown;
  }
}

function isMet(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

/** What does not matter is NULL, or has no rows. `path` has the rows that lead to this one, where a cycle may close. */
function toRow(budget: Budget, example: Example, table: Table, path: ReadonlyMap<Example, Row>): Row {
  const known = path.get(example);
  if (known) return known;
  const names = [...table.fields.keys(), ...table.relations.keys()];
  budget.spend(1 + names.length);
  const row: Row = Object.fromEntries(
    names.map((name) => [name, copyData(example.values.get(name) ?? null)]),
  );
  const longer = new Map(path).set(example, row);
  for (const [name, relation] of table.relations) {
    const related: Related = example.related.get(name) ?? (relation.to === 'many' ? [] : null);
    const convert = (inner: Example) => toRow(budget, inner, relation.table, longer);
    row[name] = Array.isArray(related) ? related.map(convert) : related && convert(related as Example);
  }
  return row;
}
