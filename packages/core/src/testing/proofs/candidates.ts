// A few values that stand for all: if any value of a type meets some facts, one of these does. Plain ones come first.
import type { FieldTest } from '../../conditions/condition';
import type { Budget } from './budget';
import type { FieldAtom, Literal } from './formula';
import { jsonCandidates } from './json-candidates';
import { datesAround, daysAround, decimalsAround, numbersAround, wholeAround } from './neighbours';
import { type FieldType, typeOfTest } from './tables';
import { textCandidates } from './text-candidates';

export type Fact = Literal<FieldAtom>;

/** `count` is the number of fields that are compared with each other, and so may each need a value of its own. */
export function* candidatesFor(
  budget: Budget,
  field: string,
  facts: readonly Fact[],
  types: readonly FieldType[],
  count: number,
): Generator<unknown> {
  budget.spend(facts.length);
  const required = facts.flatMap(({ atom, holds }) => (holds ? [atom.test] : []));
  const listed = required.find((test) => test.field === field && isEquality(test));
  if (listed) return yield* valuesOf(listed);

  for (const type of types) {
    const constants = facts.flatMap(({ atom: { test } }) =>
      typeOfTest(test) === type ? valuesOf(test) : [],
    );
    budget.spend(constants.length);
    yield* CANDIDATES[type]({ field, facts, required, constants: constants as never, count });
  }
  yield null;
}

const isEquality = (test: FieldTest) =>
  test.kind === 'in' || (test.kind === 'compare' && test.operator === 'eq');

function valuesOf(test: FieldTest): readonly unknown[] {
  return 'values' in test ? test.values : 'value' in test ? [test.value] : [];
}

interface Known<Constant> {
  readonly field: string;
  readonly facts: readonly Fact[];
  /** The tests that must hold. */
  readonly required: readonly FieldTest[];
  readonly constants: readonly Constant[];
  readonly count: number;
}

const CANDIDATES: Record<FieldType, (known: Known<never>) => Iterable<unknown>> = {
  boolean: () => [true, false],
  number: ({ constants, count }) => numbersAround(constants, count),
  bigint: ({ constants, count }) => wholeAround(constants, count),
  date: ({ constants, count }) => datesAround(constants, count),
  day: ({ constants, count }) => daysAround(constants, count),
  decimal: ({ constants, count }) => decimalsAround(constants, count),
  string: ({ field, required, constants, count }) => textCandidates(field, required, constants, count),
  array: ({ required }) => [required.flatMap(valuesOf)],
  json: ({ facts }) =>
    jsonCandidates(
      facts.flatMap(({ atom: { test }, holds }) => (test.kind === 'json' ? [{ ...test, holds }] : [])),
    ),
};
