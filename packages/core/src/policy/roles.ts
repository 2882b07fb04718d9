import { isPlainObject, mustBe, tagOf } from '../support/values';
import { lookUp } from './registry';

/** What `defineRoles` returns. Both methods throw if `role` is unknown, and work when they are detached. */
export interface Roles<Role extends string = string> {
  /** Whether one of the held roles is `role`, or inherits it. A held role that is not listed counts for nothing. */
  has(held: string | readonly string[] | ReadonlySet<string>, role: Role): boolean;
  /** `role` and every role that inherits it, in the order of their definition. */
  atLeast(role: Role): Role[];
}

/**
 * Defines roles, each with those that it inherits. It throws on a cycle and on an unknown parent.
 *
 * @example
 * const roles = defineRoles({ viewer: [], author: ['viewer'], editor: ['author'] });
 * roles.has(['editor'], 'viewer'); // true
 */
export function defineRoles<Role extends string>(
  definitions: Readonly<Record<Role, readonly NoInfer<Role>[]>>,
): Roles<Role> {
  if (!isPlainObject(definitions))
    throw mustBe('The roles', "an object literal, such as { viewer: [], author: ['viewer'] }", definitions);
  const parents = new Map<string, readonly string[]>(Object.entries(definitions));
  const names = [...parents.keys()] as Role[];
  const heirs = findHeirs(parents);
  checkForCycle(parents, heirs);
  const holders = new Map<string, Set<string>>();

  function holdersOf(role: string): Set<string> {
    const known = holders.get(role);
    if (known) return known;
    // A Set visits what is added while it is walked.
    const found = new Set([role]);
    for (const holder of found) for (const heir of lookUp('role', heirs, holder)) found.add(heir);
    holders.set(role, found);
    return found;
  }

  return {
    has(held, role) {
      const enough = holdersOf(role);
      return readHeld(held).some((one) => enough.has(one));
    },
    atLeast(role) {
      const enough = holdersOf(role);
      return names.filter((name) => enough.has(name));
    },
  };
}

/** For each role, those that inherit it directly. */
function findHeirs(parents: ReadonlyMap<string, readonly string[]>): Map<string, string[]> {
  const heirs = new Map([...parents.keys()].map((role): [string, string[]] => [role, []]));
  for (const [role, inherited] of parents) {
    if (!Array.isArray(inherited)) throw mustBe(`What "${role}" inherits`, 'an array of roles', inherited);
    for (const parent of inherited) lookUp('role', heirs, parent).push(role);
  }
  return heirs;
}

/** Takes away each role that has no parent left. Those that remain are in a cycle, or inherit from one. */
function checkForCycle(
  parents: ReadonlyMap<string, readonly string[]>,
  heirs: ReadonlyMap<string, readonly string[]>,
): void {
  const left = new Map([...parents].map(([role, inherited]) => [role, new Set(inherited)]));
  const free = new Set([...left.keys()].filter((role) => left.get(role)?.size === 0));
  for (const role of free) {
    left.delete(role);
    for (const heir of heirs.get(role) ?? []) {
      const others = left.get(heir);
      if (others?.delete(role) && others.size === 0) free.add(heir);
    }
  }
  let [role] = left.keys();
  if (role === undefined) return;
  const path = new Set<string>();
  for (; !path.has(role); [role] = left.get(role) as unknown as [string]) path.add(role);
  const cycle = [...path, role].slice([...path].indexOf(role));
  throw new Error(`The role "${role}" inherits itself: ${cycle.join(' -> ')}`);
}

/** Roles that were not loaded, or are rows and not names, must not pass for "has no role". */
function readHeld(held: unknown): readonly string[] {
  const list: unknown =
    typeof held === 'string' ? [held] : tagOf(held) === 'Set' ? [...(held as Set<unknown>)] : held;
  if (!Array.isArray(list)) throw mustBe('The held roles', 'a name, or an array or Set of names', held);
  for (const role of list) if (typeof role !== 'string') throw mustBe('A held role', 'a name', role);
  return list;
}
