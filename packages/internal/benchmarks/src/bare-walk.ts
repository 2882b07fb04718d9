// The least that can be done with a rule's arrays: no check of any kind, and no async answer. It shows how
// much of a check is the price of the rule's form, and how much is Bouncer's.
import type { Asker, Policy } from './large-policy';

type Rule = readonly unknown[];
type Leaf = (first: unknown, second?: unknown) => unknown;

function index(groups: object): Map<unknown, Leaf> {
  const leaves = Object.entries(groups).flatMap(([group, members]) =>
    Object.entries<Leaf>(members).map(([key, leaf]) => [`${group}:${key}`, leaf] as const),
  );
  // By way of an object, as in core, so that the names are interned.
  return new Map(Object.entries(Object.fromEntries(leaves)));
}

export function createBareWalk(policy: Policy): Asker {
  const assertions = index(policy.assertions);
  const activities = index(policy.activities);

  function walk(rule: Rule): boolean {
    const head = rule[0];
    if (head === 'NOT') return !walk(rule[1] as Rule);
    if (head !== 'OR' && head !== 'AND') {
      const assertion = assertions.get(head) as Leaf;
      return (rule.length === 2 ? assertion(rule[1]) : assertion(rule[1], rule[2])) === true;
    }
    const isOr = head === 'OR';
    for (let i = 1; i < rule.length; i++) if (walk(rule[i] as Rule) === isOr) return isOr;
    return !isOr;
  }
  return (name, params) => walk((activities.get(name) as Leaf)(params) as Rule);
}
