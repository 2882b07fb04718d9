import { askPlainly } from '../cache/answers';
import type { Ask } from '../cache/cache';
import type { Decision } from '../model/decision';
import { isOperator } from '../model/rule';
import { ASK, GUESTS, readMark, TAKES_UNDEFINED } from '../support/marks';
import { A_COUNT, A_FUNCTION, AN_OBJECT, checkOptions } from '../support/options';
import { unknownName } from '../support/suggest';
import { isRecord, mustBe, tagOf } from '../support/values';
import type { Params } from './params';

type PolicyFunction = (...args: unknown[]) => unknown;

export interface Assertion {
  /** The policy's own function, for its marks. */
  readonly answer: PolicyFunction;
  readonly ask: Ask;
}

/** The mark of an assertion that has its own way to use the cache. A bundle without such an assertion does not carry that code. */
interface OwnAsk {
  /** A wrapper may have copied the mark, and must then be called like any other function. */
  readonly assertion: unknown;
  readonly ask: Ask;
}

/** Has the evaluator use `ask` in place of calling the assertion. The two must give the same answers. */
export function withAsk<Fn extends object>(assertion: Fn, ask: Ask): Fn {
  return Object.assign(assertion, { [ASK]: { assertion, ask } satisfies OwnAsk });
}

export function askOf(assertion: PolicyFunction): Ask {
  const own = readMark<OwnAsk>(assertion, ASK);
  return own?.assertion === assertion ? own.ask : askPlainly(assertion, TAKES_UNDEFINED in assertion);
}

export interface Activity {
  readonly ruleFor: PolicyFunction;
  readonly allowsGuests: boolean;
}

/** A policy, checked and indexed by name. */
export interface Registry {
  readonly assertions: ReadonlyMap<unknown, Assertion>;
  readonly activities: ReadonlyMap<unknown, Activity>;
  readonly precondition: ((activity: string, params: Params) => unknown) | undefined;
  readonly timeoutMs: number;
  readonly onDecision: ((decision: Decision, params: Params) => unknown) | undefined;
}

export function createRegistry(options: Record<string, unknown>): Registry {
  checkOptions(options, {
    assertions: AN_OBJECT,
    activities: AN_OBJECT,
    precondition: A_FUNCTION,
    timeoutMs: A_COUNT,
    onDecision: A_FUNCTION,
  });
  return {
    assertions: indexTree('assertion', options.assertions, toAssertion),
    activities: indexTree('activity', options.activities, (ruleFor) => ({
      ruleFor,
      allowsGuests: GUESTS in ruleFor,
    })),
    precondition: options.precondition as Registry['precondition'],
    timeoutMs: (options.timeoutMs as number | undefined) ?? 10_000,
    onDecision: options.onDecision as Registry['onDecision'],
  };
}

function toAssertion(answer: PolicyFunction, name: string): Assertion {
  if (isOperator(name)) throw new Error(`The assertion "${name}" has an operator's name; rename it`);
  return { answer, ask: askOf(answer) };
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
