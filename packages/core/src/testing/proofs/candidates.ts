// A few values that stand for all: if any value of a type meets some facts, one of these does. Plain ones come first.
import type { FieldTest } from '../../conditions/condition';
import type { Budget } from './budget';
import type { FieldAtom, Literal } from './formula';
import { bestObject } from './json-candidates';
import {
  datesAround,
  daysAround,
  decimalsAround,
  numbersAround,
  type Steps,
  wholeAround,
} from './neighbours';
import { type FieldType, typeOfTest } from './tables';
import { textCandidates } from './text-candidates';

export type Fact = Literal<FieldAtom>;

interface Question extends Steps {
  readonly field: string;
  readonly facts: readonly Fact[];
}

export function* candidatesFor(
  budget: Budget,
  question: Question,
  types: readonly FieldType[],
): Generator<unknown> {
  const { field, facts } = question;
  budget.spend(facts.length);
  const required = facts.flatMap(({ atom, holds }) => (holds ? [atom.test] : []));
  const listed = required.find((test) => test.field === field && isEquality(test));
  if (listed) return yield* valuesOf(listed);

  for (const type of types) {
    const constants = facts.flatMap(({ atom: { test } }) =>
      typeOfTest(test) === type ? valuesOf(test) : [],
    );
    budget.spend(constants.length);
    yield* CANDIDATES[type]({ ...question, required, constants: constants as never });
  }
  yield null;
}

const isEquality = (test: FieldTest) =>
  test.kind === 'in' || (test.kind === 'compare' && test.operator === 'eq');

export function valuesOf(test: FieldTest): readonly unknown[] {
  return 'values' in test ? test.values : 'value' in test ? [test.value] : [];
}

interface Known extends Question {
  /** The tests that must hold. */
  readonly required: readonly FieldTest[];
  /** They are of the type in hand. */
  readonly constants: readonly never[];
}

const CANDIDATES: Record<FieldType, (known: Known) => Iterable<unknown>> = {
  boolean: () => [true, false],
  number: (known) => numbersAround(known.constants, known),
  bigint: (known) => wholeAround(known.constants, known),
  date: (known) => datesAround(known.constants, known),
  day: (known) => daysAround(known.constants, known),
  decimal: (known) => decimalsAround(known.constants, known),
  string: ({ field, required, constants, count }) => textCandidates(field, required, constants, count),
  array: ({ required }) => [required.flatMap(valuesOf)],
  json: ({ facts }) => [
    bestObject(
      facts.flatMap(({ atom: { test }, holds }) => (test.kind === 'json' ? [{ ...test, holds }] : [])),
    ),
  ],
};
