// What makes a rule well-formed. The evaluator and the planner both use this.
import { mustBe } from '../support/values';

/** The rule that calls an assertion: `[assertionName, ...args]`. */
export type Call = readonly unknown[];

export const MAX_DEPTH = 64;

export function isOperator(name: unknown): name is 'AND' | 'OR' | 'NOT' {
  return name === 'AND' || name === 'OR' || name === 'NOT';
}

export function notARuleError(value: unknown): Error {
  return mustBe('A rule', '[name, ...args], true or false, and its activity synchronous', value);
}

export function tooDeepError(): Error {
  return new RangeError(`A rule is nested deeper than ${MAX_DEPTH} operators, or contains itself`);
}

/** An empty AND would allow everyone, and a second operand of NOT would be ignored. */
export function operandCountError(rule: readonly unknown[]): Error {
  return new TypeError(
    rule[0] === 'AND' ? 'AND needs an operand; write true to allow' : 'NOT takes exactly one operand',
  );
}

export function negatedCallbackError(cause: unknown): Error {
  return new Error("NOT cannot allow on a callback's error; deny with callback(null, false)", { cause });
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

/** Calls a function with a call's items from `start` on. Copying one or two of them first would slow a simple check by a third. */
export function applyCall(fn: (...args: unknown[]) => unknown, call: Call, start: number): unknown {
  switch (call.length - start) {
    case 0:
      return fn();
    case 1:
      return fn(call[start]);
    case 2:
      return fn(call[start], call[start + 1]);
    default:
      return fn(...call.slice(start));
  }
}
