import type { Decision } from '../model/decision';
import { type Call, isOperator } from '../model/rule';
import { CACHING, CALLBACK, GUESTS, readMark } from '../support/marks';
import { A_COUNT, A_FUNCTION, AN_OBJECT, checkOptions } from '../support/options';
import { unknownName } from '../support/suggest';
import { isRecord, mustBe, tagOf } from '../support/values';
import type { Params } from './params';

type PolicyFunction = (...args: unknown[]) => unknown;

export interface Assertion {
  readonly answer: PolicyFunction;
  readonly takesUndefined: boolean;
  readonly withCache: Caching['withCache'] | undefined;
}

/**
 * The mark of an assertion that can save work between the checks that share a cache. The code is kept on the
 * assertion, so that a bundle without such an assertion does not carry it.
 */
export interface Caching {
  /** A wrapper may have copied the mark, and must then be called like any other assertion. */
  readonly assertion: unknown;
  /** Takes a `Cache`, and gives a `CachedAssertion` for it, or undefined where it has no use for one. */
  withCache(name: unknown, cache: object): unknown;
}

export interface Activity {
  readonly ruleFor: PolicyFunction;
  readonly allowsGuests: boolean;
}

/** A policy, checked and indexed by name. */
export interface Registry {
  readonly assertions: ReadonlyMap<unknown, Assertion>;
  readonly activities: ReadonlyMap<unknown, Activity>;
  readonly timeoutMs: number;
  readonly onDecision: ((decision: Decision, params: Params) => unknown) | undefined;
}

export function createRegistry(options: Record<string, unknown>): Registry {
  checkOptions(options, {
    assertions: AN_OBJECT,
    activities: AN_OBJECT,
    timeoutMs: A_COUNT,
    onDecision: A_FUNCTION,
  });
  return {
    assertions: indexTree('assertion', options.assertions, toAssertion),
    activities: indexTree('activity', options.activities, (ruleFor) => ({
      ruleFor,
      allowsGuests: GUESTS in ruleFor,
    })),
    timeoutMs: (options.timeoutMs as number | undefined) ?? 10_000,
    onDecision: options.onDecision as Registry['onDecision'],
  };
}

function toAssertion(answer: PolicyFunction, name: string): Assertion {
  if (isOperator(name)) throw new Error(`The assertion "${name}" has an operator's name; rename it`);
  const caching = readMark<Caching>(answer, CACHING);
  return {
    answer,
    takesUndefined: CALLBACK in answer,
    withCache: caching?.assertion === answer ? caching.withCache : undefined,
  };
}

function indexTree<Entry>(
  kind: string,
  tree: unknown,
  toEntry: (leaf: PolicyFunction, name: string) => Entry,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  function addGroup(group: Params, prefix: string, ancestors: unknown[]): void {
    for (const [key, value] of Object.entries(group)) {
      const name = prefix + key;
      if (typeof value === 'function') {
        if (entries.has(name)) throw new Error(`The ${kind} "${name}" is defined twice; rename one`);
        entries.set(name, toEntry(value as PolicyFunction, name));
      } else if (isGroup(value) && !ancestors.includes(value)) {
        addGroup(value, `${name}:`, [...ancestors, value]);
      } else {
        throw mustBe(`The ${kind} "${name}"`, 'a function', value);
      }
    }
  }
  if (!isRecord(tree)) throw mustBe(`The ${kind} tree`, 'an object', tree);
  addGroup(tree, '', [tree]);
  // Intern the keys by way of an object, so that look-ups compare by pointer.
  return new Map(Object.entries(Object.fromEntries(entries)));
}

/** An object or a module's namespace, and not a Date, a Map or a RegExp. */
export function isGroup(value: unknown): value is Params {
  return /(Object|Module)$/.test(tagOf(value));
}

/** Finds an assertion or an activity, or throws with the nearest name. */
export function lookUp<Entry>(kind: string, entries: ReadonlyMap<unknown, Entry>, name: unknown): Entry {
  const entry = entries.get(name);
  if (entry === undefined) throw unknownName(kind, name, entries.keys() as Iterable<string>);
  return entry;
}

/** Throws if an argument is undefined, which usually means a misspelt param. */
export function checkArguments(call: Call): void {
  for (let position = 1; position < call.length; position++) {
    if (call[position] === undefined)
      throw new TypeError(
        `Argument ${position} of "${call[0]}" is undefined; check the params, or pass null for none`,
      );
  }
}
