// What makes a rule well-formed, for both walks over rules: the evaluator and the planner.
import { mustBe } from './values';

export const MAX_DEPTH = 64;

export function notARule(value: unknown): Error {
  return mustBe('A rule', '[name, ...args], true or false, and its activity synchronous', value);
}

export function tooDeep(): Error {
  return new RangeError(`A rule is nested deeper than ${MAX_DEPTH} operators, or contains itself`);
}

/** An empty AND would allow everyone, and a second operand of NOT would be ignored. */
export function badOperands(rule: readonly unknown[]): Error {
  return new TypeError(
    rule[0] === 'AND' ? 'AND needs an operand; write true to allow' : 'NOT takes exactly one operand',
  );
}

export function negatedDoubt(cause: unknown): Error {
  return new Error("NOT cannot allow on a callback's error; deny with callback(null, false)", { cause });
}
