// Picking one of its candidates for each field, so that all the facts hold. The real matcher tests each.
import type { Row } from '../../conditions/rows';
import type { Budget } from './budget';
import { candidatesFor, type Fact } from './candidates';
import { quote } from './describe';
import { IMPOSSIBLE, type Outcome, unknownAbout, withValues } from './outcome';
import type { FieldType } from './tables';

/** The values that each field may still have. */
type Choices = ReadonlyMap<string, readonly unknown[]>;

export function assignValues(
  budget: Budget,
  facts: readonly Fact[],
  types: readonly FieldType[],
  fineness: number,
): Outcome {
  const fields = [...new Set(facts.flatMap(({ names }) => names))];
  const links = facts.filter(({ names }) => names.length > 1);
  let unknown: Outcome | undefined;

  function isMet({ atom, holds }: Fact, row: Row): boolean {
    const value = row[atom.test.field];
    const { length = 0 } = atom.test.kind === 'json' ? atom.test.values : Array.isArray(value) ? value : [];
    budget.spend(1 + (length >> 2));
    try {
      return atom.compiled.matches(row) === holds;
    } catch {
      unknown = unknownAbout(`the tests of ${quote(atom.test.field)}, which need values of different types`);
      return false;
    }
  }

  function valuesFor(field: string): unknown[] {
    const own = facts.filter(({ names }) => names.length === 1 && names[0] === field);
    const values: unknown[] = [];
    for (const value of candidatesFor(budget, { field, facts, count: fields.length, fineness }, types)) {
      const row = { [field]: value };
      if (own.every((fact) => isMet(fact, row))) values.push(value);
      if (values.length > 0 && links.length === 0) break;
    }
    return values;
  }

  /** Drops each value that no value of another field goes with. */
  function narrow(choices: Choices): Choices {
    const left = new Map(choices);
    const valuesOf = (field: string) => left.get(field) as unknown[];
    for (const link of links) {
      const [first, second] = link.names as [string, string];
      for (const [ours, theirs] of [
        [first, second],
        [second, first],
      ] as const) {
        const goesWith = (value: unknown) =>
          valuesOf(theirs).some((other) => isMet(link, { [theirs]: other, [ours]: value }));
        left.set(ours, valuesOf(ours).filter(goesWith));
      }
    }
    return fields.some((field) => valuesOf(field).length !== choices.get(field)?.length)
      ? budget.nested(() => narrow(left))
      : left;
  }

  function assign(given: Choices): Choices | undefined {
    const choices = narrow(given);
    if ([...choices.values()].some((values) => values.length === 0)) return undefined;
    const open = [...choices].find(([, values]) => values.length > 1);
    if (!open) return choices;
    for (const value of open[1]) {
      const found = assign(new Map(choices).set(open[0], [value]));
      if (found) return found;
    }
  }
  const found = assign(new Map(fields.map((field) => [field, valuesFor(field)])));
  return found ? withValues([...found].map(([field, [value]]) => [field, value])) : (unknown ?? IMPOSSIBLE);
}
