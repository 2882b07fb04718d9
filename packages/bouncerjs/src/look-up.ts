// Finding a name such as `post:view` in a tree, which may hold class instances and may change at any time.
import { unknownName } from '@bouncer/core/adapter';
import type { Leaf, Tree } from './types';

const isGroup = (value: unknown): value is Tree => Object(value) === value;

/** What every object or function has, such as `constructor` and `call`, is not part of a policy. */
function childOf(group: Tree, key: string): unknown {
  const builtIn = typeof group === 'function' ? Function.prototype : Object.prototype;
  const isOwn = Object.prototype.propertyIsEnumerable.call(group, key) && key !== 'prototype';
  return isOwn || !(key in builtIn || key === 'prototype') ? group[key] : undefined;
}

/** A key may hold a `:` itself. A nested one comes first, as it is the only kind that 0.1 found. */
export function findIn(tree: unknown, name: unknown): unknown {
  if (!isGroup(tree) || typeof name !== 'string') return undefined;
  for (let end = name.indexOf(':'); end >= 0; end = name.indexOf(':', end + 1)) {
    const found = findIn(childOf(tree, name.slice(0, end)), name.slice(end + 1));
    if (found) return found;
  }
  return childOf(tree, name);
}

/** It throws with the nearest known name. */
export function lookUp(kind: string, tree: unknown, name: unknown): Leaf {
  const found = findIn(tree, name);
  if (!found) throw unknownName(kind, name, namesIn(tree, '', new Set()));
  return found as Leaf;
}

function namesIn(tree: unknown, prefix: string, seen: Set<unknown>): string[] {
  if (!isGroup(tree) || seen.has(tree)) return [];
  seen.add(tree);
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'function' ? prefix + key : namesIn(value, `${prefix}${key}:`, seen),
  );
}

/** `getActivity` and `getAssertion` give whatever is at a name, as in 0.1, but only a function can be run. */
export function asFunction(kind: string, name: unknown, found: unknown): Leaf {
  if (typeof found !== 'function') throw new TypeError(`The ${kind} "${name}" must be a function`);
  return found as Leaf;
}
