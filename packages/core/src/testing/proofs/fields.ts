// Finding values for a field, or for several that are compared with each other. The real matcher tests each.

import type { Row } from '../../conditions/rows';
import type { Budget } from './budget';
import { candidatesFor, type Fact } from './candidates';
import { quote } from './describe';
import { IMPOSSIBLE, type Outcome, unknownAbout, withValues } from './outcome';
import { type FieldType, typeOfTest } from './tables';

export function solveFields(budget: Budget, facts: readonly Fact[]): Outcome {
  const [{ atom }] = facts as [Fact];
  const { field } = atom.test;
  const types = [...(atom.table.fields.get(field) as Set<FieldType>)];
  if (types.length === 1) return tryValues(budget, facts, types);
  if (types.length === 0) {
    const outcome = tryValues(budget, facts, ['number']);
    // They may be decimals that load as strings, of which '1' and '1.0' are unequal, and yet neither is less.
    const mayDiffer = facts.some(({ atom: { test } }) => test.kind === 'fields' && test.operator === 'eq');
    return outcome.kind === 'impossible' && mayDiffer ? tryValues(budget, facts, ['decimal']) : outcome;
  }

  // The candidates for two types do not stand for every value that has both.
  const outcome = tryValues(budget, facts, types);
  if (outcome.kind === 'example') return outcome;
  const ofType = (type: FieldType) =>
    facts.filter(({ atom: { test } }) => test.kind === 'null' || typeOfTest(test) === type);
  return types.some((type) => tryValues(budget, ofType(type), [type]).kind === 'impossible')
    ? IMPOSSIBLE
    : unknownAbout(`the tests of ${quote(field)} as a ${types.join(' and as a ')}`);
}

function tryValues(budget: Budget, facts: readonly Fact[], types: readonly FieldType[]): Outcome {
  const fields = [...new Set(facts.flatMap(({ names }) => names))];
  /** For each field, the facts that can be tested once it has its value. */
  const testable = fields.map((_, position) =>
    facts.filter(({ names }) => Math.max(...names.map((name) => fields.indexOf(name))) === position),
  );
  const row: Row = Object.create(null);
  let unknown: Outcome | undefined;

  function isMet({ atom, holds }: Fact): boolean {
    budget.spend(1);
    try {
      return atom.compiled.matches(row) === holds;
    } catch {
      unknown = unknownAbout(`the tests of ${quote(atom.test.field)}, which need values of different types`);
      return false;
    }
  }
  function assignFrom(position: number): boolean {
    const field = fields[position];
    if (field === undefined) return true;
    for (const value of candidatesFor(budget, field, facts, types, fields.length)) {
      row[field] = value;
      if (testable[position]?.every(isMet) && assignFrom(position + 1)) return true;
    }
    return false;
  }
  budget.spend(fields.length ** 2 * facts.length);
  return assignFrom(0) ? withValues(Object.entries(row)) : (unknown ?? IMPOSSIBLE);
}
