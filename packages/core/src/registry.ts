import type { Decision } from './decision';
import type { Join } from './lists/filter';
import { CALLBACK, GUESTS, JOIN, markOf } from './marks';
import { A_COUNT, A_FUNCTION, AN_OBJECT, checkOptions } from './options';
import type { Run } from './run';
import { unknownName } from './suggest';
import { isRecord, mustBe } from './values';

export type Params = Record<string, unknown>;
type Leaf = (...args: unknown[]) => unknown;

export interface Assertion {
  readonly answer: Leaf;
  readonly takesUndefined: boolean;
  readonly join: Join | undefined;
}

export interface Activity {
  readonly ruleFor: Leaf;
  readonly allowsGuests: boolean;
}

/** A policy, checked and indexed by name. */
export interface Registry {
  readonly assertions: ReadonlyMap<unknown, Assertion>;
  readonly activities: ReadonlyMap<unknown, Activity>;
  readonly timeoutMs: number;
  readonly onDecision: ((decision: Decision, params: Params) => unknown) | undefined;
  /** Set while policy coverage is tracked: told of each evaluation before it starts. */
  observer: ((run: Run, activity: string) => void) | undefined;
}

export function isOperator(name: unknown): name is 'AND' | 'OR' | 'NOT' {
  return name === 'AND' || name === 'OR' || name === 'NOT';
}

export function createRegistry(options: Record<string, unknown>): Registry {
  checkOptions(options, {
    assertions: AN_OBJECT,
    activities: AN_OBJECT,
    timeoutMs: A_COUNT,
    onDecision: A_FUNCTION,
  });
  return {
    assertions: index('assertion', options.assertions, (answer, name) => {
      if (isOperator(name)) throw new Error(`The assertion "${name}" has an operator's name; rename it`);
      return { answer, takesUndefined: CALLBACK in answer, join: markOf<Join>(answer, JOIN) };
    }),
    activities: index('activity', options.activities, (ruleFor) => ({
      ruleFor,
      allowsGuests: GUESTS in ruleFor,
    })),
    timeoutMs: (options.timeoutMs as number | undefined) ?? 10_000,
    onDecision: options.onDecision as Registry['onDecision'],
    observer: undefined,
  };
}

function index<Entry>(
  kind: string,
  tree: unknown,
  toEntry: (leaf: Leaf, name: string) => Entry,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  function add(group: Params, prefix: string, ancestors: unknown[]): void {
    for (const [key, value] of Object.entries(group)) {
      const name = prefix + key;
      if (typeof value === 'function') {
        if (entries.has(name)) throw new Error(`The ${kind} "${name}" is defined twice; rename one`);
        entries.set(name, toEntry(value as Leaf, name));
      } else if (isGroup(value) && !ancestors.includes(value)) {
        add(value, `${name}:`, [...ancestors, value]);
      } else {
        throw mustBe(`The ${kind} "${name}"`, 'a function', value);
      }
    }
  }
  if (!isRecord(tree)) throw mustBe(`The ${kind} tree`, 'an object', tree);
  add(tree, '', [tree]);
  // Having been a property key, a name is the very string that a literal is, and compares in one step.
  return new Map(Object.entries(Object.fromEntries(entries)));
}

/** An object or a module's namespace, as against a Date, a Map or a RegExp. */
function isGroup(value: unknown): value is Params {
  return /Object]|Module]/.test(Object.prototype.toString.call(value));
}

/** Finds a registered entry, or throws with the nearest name. */
export function lookUp<Entry>(kind: string, entries: ReadonlyMap<unknown, Entry>, name: unknown): Entry {
  const entry = entries.get(name);
  if (entry === undefined) throw unknownName(kind, name, entries.keys() as Iterable<string>);
  return entry;
}
