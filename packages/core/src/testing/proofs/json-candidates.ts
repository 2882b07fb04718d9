// JSON to try.
import type { ConditionOf } from '../../conditions/condition';
import { matchesJson } from '../../conditions/match-json';

/** That what is at the path is, or is not, one of the values. */
type PathFact = Pick<ConditionOf<'json'>, 'path' | 'values'> & { readonly holds: boolean };

/** An object, with a value under each key that meets the facts about it, if any does. */
export function bestObject(facts: readonly PathFact[]): object {
  const keys = new Set(facts.flatMap(({ path }) => path.slice(0, 1)));
  const factsAt = (key: string) =>
    facts.flatMap((fact) => (fact.path[0] === key ? [{ ...fact, path: fact.path.slice(1) }] : []));
  return Object.fromEntries([...keys].map((key) => [key, bestValue(factsAt(key))]));
}

/** Null, a required value, or else an object, which equals no value. */
function bestValue(facts: readonly PathFact[]): unknown {
  const below = facts.filter(({ path }) => path.length > 0);
  const lists = facts
    .filter(({ path }) => path.length === 0)
    .map(({ values, holds }) => ({ set: new Set<unknown>(values), holds }));
  const candidates = [null, ...(lists.find(({ holds }) => holds)?.set ?? [bestObject(below)])];
  return (
    candidates.find(
      (value) => lists.every(({ set, holds }) => set.has(value) === holds) && meets(value, below),
    ) ?? null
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
