// Finding values for a field, or for several that are compared with each other.
import { assignValues } from './assign-values';
import type { Fact } from './candidates';
import { quote } from './describe';
import { FINEST } from './neighbours';
import { IMPOSSIBLE, type Outcome, unknownAbout } from './outcome';
import type { Solver } from './solver';
import { type FieldType, typeOfTest } from './tables';

export function solveFields({ budget, wantsExample }: Solver, facts: readonly Fact[]): Outcome {
  const [{ atom }] = facts as [Fact];
  const { field } = atom.test;
  const types = [...(atom.table.fields.get(field) as Set<FieldType>)];
  const links = facts.flatMap(({ atom: { test } }) => (test.kind === 'fields' ? [test.operator] : []));

  /** An example should have round values, but only the finest steps stand for all. */
  function tryValues(some: readonly Fact[], ofTypes: readonly FieldType[]): Outcome {
    for (let fineness = wantsExample ? 0 : FINEST; ; fineness++) {
      const outcome = assignValues(budget, some, ofTypes, fineness);
      if (outcome.kind === 'example' || fineness === FINEST) return outcome;
    }
  }

  const outcome = tryValues(facts, types.length > 0 ? types : ['number']);
  if (outcome.kind === 'example') return outcome;
  // They may be decimals that load as strings, of which '1' and '1.0' are unequal, and yet neither is less.
  if (types.length === 0) return links.includes('eq') ? tryValues(facts, ['decimal']) : outcome;
  const isOrderedText = types.includes('string') && links.some((operator) => operator !== 'eq');
  if (types.length === 1 && !isOrderedText) return outcome;

  // No few values stand for all that are both text and numbers or days, so only the tests of one type can rule out.
  const ofType = (type: FieldType) =>
    facts.filter(({ atom: { test } }) => test.kind === 'null' || typeOfTest(test) === type);
  return types.some((type) => tryValues(ofType(type), [type]).kind === 'impossible')
    ? IMPOSSIBLE
    : unknownAbout(`${quote(field)}, which is tested in the ways of two types`);
}
