// What holds in every tree, and in every graph with cycles too. A row is not its own ancestor, though it may be its own parent.
import { atomsOf, type Formula, type Formulas, type Literal, type RelationAtom } from './formula';
import type { Solver } from './solver';
import { atLeast, someAncestor } from './to-formula';

type TreeAtom = RelationAtom & { kind: 'tree' };
export type TreeFact = Literal<TreeAtom>;

/** Whether an ancestor that must exist is one that must not. */
export function findTreeConflict(solver: Solver, facts: readonly TreeFact[]): boolean {
  const { formulas } = solver;
  const atomsThat = (holds: boolean) => facts.filter((fact) => fact.holds === holds).map(({ atom }) => atom);
  return atomsThat(true).some((sought) => {
    // A walk that stops only where this one does reaches all that this one reaches.
    const reaching = atomsThat(false).filter(({ until }) =>
      solver.isImpossible(formulas.all([until, formulas.not(sought.until)])),
    );
    return solver.isImpossible(
      formulas.all([sought.inner, ...reaching.map(({ inner }) => formulas.not(inner))]),
    );
  });
}

/** Where a tree's relation is also tested in another way, this adds what ties the tests together. */
export function withTreeFacts(formulas: Formulas, formula: Formula): Formula {
  const atoms = atomsOf(formula).filter((atom) => atom.kind !== 'field');
  const mixed = atoms.filter(({ kind, name, inner }) => kind !== 'tree' || inner.names.includes(name));
  const trees = atoms.filter(
    (atom): atom is TreeAtom => atom.kind === 'tree' && mixed.some(({ name }) => name === atom.name),
  );
  return formulas.all([formula, ...trees.map((atom) => factsAbout(formulas, atom))]);
}

function factsAbout(formulas: Formulas, atom: TreeAtom): Formula {
  const { inner, until, relation } = atom;
  const isAbove = someAncestor(formulas, atom, inner, until);
  const leadsToOne = formulas.any([inner, formulas.all([formulas.not(until), isAbove])]);
  const hasParent = (test: Formula) => atLeast(formulas, atom, 1, test);
  const ways = [
    someAncestor(formulas, atom, leadsToOne, until),
    ...(relation.to ? [hasParent(leadsToOne)] : []),
  ];
  return formulas.all([
    // What a parent or an ancestor leads to is an ancestor, or else the row itself.
    formulas.any([formulas.not(formulas.any(ways)), inner, isAbove]),
    // A row with an ancestor has a parent.
    relation.to ? formulas.any([formulas.not(isAbove), hasParent(formulas.always)]) : formulas.always,
  ]);
}
