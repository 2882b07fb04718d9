// A mark is a symbol on a value that tells core what the value is. A process can hold two copies of core
// (ESM and CJS), and registered symbols are the same in both.

/** On the result of `deny()`: its message and options. */
export const DENIAL: unique symbol = Symbol.for('bouncer.denial');
/** On an activity wrapped in `allowGuests`. */
export const GUESTS: unique symbol = Symbol.for('bouncer.guests');
/** On an assertion made by `fromCallback`, whose arguments may be undefined. */
export const TAKES_UNDEFINED: unique symbol = Symbol.for('bouncer.takesUndefined');
/** On the answer of such an assertion, where its callback got an error: that error. */
export const CALLBACK_ERROR: unique symbol = Symbol.for('bouncer.callbackError');
/** On an assertion made by `batched` or `where`: how the evaluator asks it. */
export const ASK: unique symbol = Symbol.for('bouncer.ask');
/** On an assertion made by `where` or `withCondition`: a function that gives the condition of a call. */
export const CONDITION: unique symbol = Symbol.for('bouncer.conditionOfCall');
/** On an `Operand`: a function that gives the condition of a comparison with it. */
export const OPERAND: unique symbol = Symbol.for('bouncer.operand');
/** On the result of `can` and the `via` functions: the function that evaluates it. */
export const RULE: unique symbol = Symbol.for('bouncer.rule');
/** On `anyRow`: the planner. */
export const PLANNER: unique symbol = Symbol.for('bouncer.planner');
/** On the global object: where the code for attached rows is put. */
export const ATTACHED: unique symbol = Symbol.for('bouncer.attached');
/** On a bouncer: its engine, for adapters and test helpers. */
export const ENGINE: unique symbol = Symbol.for('bouncer.engine');
/** On a guard or a public mark: its activity, for the route audit. */
export const ROUTE: unique symbol = Symbol.for('bouncer.route');
/** On Bouncer's errors and their classes: the class's name. */
export const ERROR: unique symbol = Symbol.for('bouncer.error');

/** Reads a mark from a value of any type. */
export function readMark<Mark>(value: unknown, mark: symbol): Mark | undefined {
  return (value as Record<symbol, Mark> | null | undefined)?.[mark];
}
