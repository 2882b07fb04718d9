// A count that is compared with a field, such as "fewer members than seats".

import type { FieldTest } from '../../conditions/condition';
import { valuesOf } from './candidates';
import { quote } from './describe';
import type { Formula, Literal, RelationAtom } from './formula';
import { IMPOSSIBLE, type Outcome, unknownAbout } from './outcome';
import type { Solver } from './solver';
import { countBeyond, fieldToFormula } from './to-formula';

type BoundFact = Literal<RelationAtom & { kind: 'below' | 'above' }>;

export const isBoundFact = (fact: Literal): fact is BoundFact =>
  fact.atom.kind === 'below' || fact.atom.kind === 'above';

/** It proves only what holds whatever the field's value is. For an example, it tries some values. */
export function solveFieldBounds(solver: Solver, facts: readonly Literal[]): Outcome {
  const { formulas } = solver;
  const bounds = facts.filter(isBoundFact);
  const others = solver.solve(formulas.all(facts.filter((fact) => !isBoundFact(fact))));
  if (
    others.kind === 'impossible' ||
    bounds.some((lower) => bounds.some((upper) => conflicts(solver, lower, upper)))
  )
    return IMPOSSIBLE;

  const { name, field, table } = (bounds[0] as BoundFact).atom;
  const toValue = table.fields.get(field)?.has('bigint') ? BigInt : Number;
  for (const value of solver.wantsExample ? valuesToTry(facts) : []) {
    const test: FieldTest =
      value === null
        ? { kind: 'null', field }
        : { kind: 'compare', field, operator: 'eq', value: toValue(value) };
    const rest = facts.map((fact) =>
      isBoundFact(fact) && fact.atom.field === field ? withValue(solver, fact, value) : fact,
    );
    const outcome = solver.solve(formulas.all([fieldToFormula(formulas, table, test), ...rest]));
    if (outcome.kind === 'example') return outcome;
  }
  return unknownAbout(`the count of ${quote(name)} against field(${quote(field)})`);
}

/** Whether some rows would have to reach the field's value, while rows that include them stay short of it. */
function conflicts(solver: Solver, lower: BoundFact, upper: BoundFact): boolean {
  const isLower = ({ atom, holds }: BoundFact) => (atom.kind === 'above') === holds;
  const { formulas } = solver;
  return (
    lower.atom.relation === upper.atom.relation &&
    lower.atom.field === upper.atom.field &&
    isLower(lower) &&
    !isLower(upper) &&
    (lower.holds || upper.holds) &&
    solver.isImpossible(formulas.all([lower.atom.inner, formulas.not(upper.atom.inner)]))
  );
}

function withValue({ formulas }: Solver, { atom, holds }: BoundFact, value: number | null): Formula {
  const test = value === null ? formulas.never : countBeyond(formulas, atom, atom.inner, atom.kind, value);
  return holds ? test : formulas.not(test);
}

/** The whole numbers around 1 and around each other number in the facts, from the least, and then NULL and -1. */
function valuesToTry(facts: readonly Literal[]): (number | null)[] {
  const numbers = facts.flatMap(({ atom }) => {
    if (atom.kind !== 'field') return atom.kind === 'atLeast' ? [atom.count] : [];
    return valuesOf(atom.test).map(Number);
  });
  const near = [1, ...numbers].flatMap((number) => [-1, 0, 1].map((step) => Math.round(number) + step));
  return [
    ...[...new Set(near)].filter(Number.isSafeInteger).sort((a, b) => Math.abs(a) - Math.abs(b)),
    null,
    -1,
  ];
}
