// JSON to try.
import type { ConditionOf } from '../../conditions/condition';
import { matchesJson } from '../../conditions/match-json';

/** That what is at the path is, or is not, one of the values. */
type PathFact = Pick<ConditionOf<'json'>, 'path' | 'values'> & { readonly holds: boolean };

/** A required value, or else an object, which equals no value and has the best candidate under each key. */
export function* jsonCandidates(facts: readonly PathFact[]): Generator<unknown> {
  const listed = facts.find(({ path, holds }) => path.length === 0 && holds);
  if (listed) return yield* listed.values;
  const keys = new Set(facts.flatMap(({ path }) => path.slice(0, 1)));
  yield Object.fromEntries(
    [...keys].map((key) => {
      const inner = facts.flatMap((fact) =>
        fact.path[0] === key ? [{ ...fact, path: fact.path.slice(1) }] : [],
      );
      return [key, [null, ...jsonCandidates(inner)].find((value) => meets(value, inner)) ?? null];
    }),
  );
}

/** The value is put under a key, since the field itself may not be a string of JSON. */
function meets(value: unknown, facts: readonly PathFact[]): boolean {
  return facts.every(
    ({ path, values, holds }) =>
      matchesJson({ json: { value } }, { kind: 'json', field: 'json', path: ['value', ...path], values }) ===
      holds,
  );
}
