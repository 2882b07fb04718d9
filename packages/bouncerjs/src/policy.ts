// A policy of 0.1, put on the evaluator of @bouncer/core.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  createBouncer,
  type Decision,
  EvaluationError,
  fromCallback,
  NotAuthorizedError,
} from '@bouncer/core';
import { decideNow, unknownName } from '@bouncer/core/adapter';
import type { Leaf, Options, Tree } from './types';

export interface Policy {
  activity(name: unknown): Leaf;
  assertion(name: unknown): Leaf;
  /** Calls back once, and at once if every assertion does. A null name asks only for a user. */
  decide(name: string | null, params: unknown, callback: (decision: Decision) => void): void;
  assert(rule: unknown, callback: (decision: Decision) => void): void;
}

const OPERATORS = ['AND', 'OR', 'NOT'];
// Names for core's use alone. No assertion or activity of an app can be asked for by these.
export const ANY_USER = '(any user)';
const RULE = '(rule)';
const ownOperator = (name: string) => `(${name})`;

export function createPolicy(
  bouncer: object,
  { activities = {}, assertions = {}, timeoutMs }: Options,
): Policy {
  const activityByName = flatten(activities);
  const assertionByName = flatten(assertions);
  // 0.1 had no NOT, so programs wrote their own. Theirs stays in force, under a name that core takes.
  const ownOperators = OPERATORS.filter((name) => assertionByName.has(name));
  /** Fails the assertion that is running, from within an `assert` that it called. */
  const running = new AsyncLocalStorage<(error: Error) => void>();

  function rename(rule: unknown, depth = 0): unknown {
    if (ownOperators.length === 0 || !Array.isArray(rule) || !OPERATORS.includes(rule[0])) return rule;
    if (depth > 64) throw new RangeError('A rule is nested deeper than 64 operators, or contains itself');
    const [name, ...operands] = rule;
    return ownOperators.includes(name)
      ? [ownOperator(name), ...operands]
      : [name, ...operands.map((operand) => rename(operand, depth + 1))];
  }

  function adapt(assertion: Leaf) {
    return fromCallback((...args: unknown[]) => {
      const callback = args.pop() as Leaf;
      function fail(error: Error): void {
        const failure = Promise.reject(error);
        failure.catch(() => {});
        callback(null, failure);
      }
      // In 0.1 any falsy error allowed, whatever came with it.
      const answer = (error: unknown, result: unknown) => callback(error || null, result !== false);
      return running.run(fail, () => assertion.call(bouncer, ...args, answer));
    });
  }

  const core = createBouncer({
    timeoutMs,
    assertions: Object.fromEntries(
      [...assertionByName].map(([name, leaf]) => [
        OPERATORS.includes(name) ? ownOperator(name) : name,
        adapt(leaf),
      ]),
    ),
    activities: {
      ...Object.fromEntries(
        [...activityByName].map(([name, leaf]) => [
          name,
          (params: unknown) => rename(leaf.call(bouncer, params)),
        ]),
      ),
      [ANY_USER]: () => true,
      [RULE]: ({ rule }: { rule: unknown }) => rename(rule),
    } as Tree,
  });

  function decide(name: string | null, params: unknown, callback: (decision: Decision) => void): void {
    const decision = decideNow(core, name ?? ANY_USER, params);
    if (decision instanceof Promise) decision.then(callback);
    else callback(decision);
  }

  return {
    activity: (name) => find('activity', activityByName, name),
    assertion: (name) => find('assertion', assertionByName, name),
    decide,
    assert(rule, callback) {
      const failCaller = running.getStore();
      decide(RULE, { user: true, rule }, (decision) => {
        // An operator of the app's own sees only an error, and could turn an outage into a yes.
        if (decision.outcome === 'error') failCaller?.(decision.error);
        callback(decision);
      });
    },
  };
}

/** The error for a denial or a failure: where an assertion passed an Error, that very one. */
export function errorOf(decision: Decision): Error {
  if (decision.outcome === 'error') return new EvaluationError(decision.activity, decision.error);
  const reasons = decision.outcome === 'denied' ? decision.reasons : [];
  const cause = reasons.at(-1)?.cause;
  if (cause instanceof Error) return cause;
  // Express would take 'route' for an order.
  return Object.defineProperty(new NotAuthorizedError(decision.activity, reasons), 'cause', { value: cause });
}

function flatten(tree: Tree, prefix = '', ancestors: unknown[] = [tree]): Map<string, Leaf> {
  return new Map(
    Object.entries(tree).flatMap(([key, value]): [string, Leaf][] => {
      if (typeof value === 'function') return [[prefix + key, value]];
      const isGroup = typeof value === 'object' && value !== null && !ancestors.includes(value);
      return isGroup ? [...flatten(value, `${prefix}${key}:`, [...ancestors, value])] : [];
    }),
  );
}

function find(kind: string, leaves: Map<string, Leaf>, name: unknown): Leaf {
  const leaf = leaves.get(name as string);
  if (!leaf) throw unknownName(kind, name, leaves.keys());
  return leaf;
}
